#include "schema.h"

#include "rule-types.h"

COMMON_API CommonName nameAt(iONode node, const char* typed, Boolean isAttribute) {
  CommonName name;
  name.prefix = typed;
  name.local = *typed == ':' ? typed : localOf(typed);
  name.prefixLength = name.local > typed ? (size_t)(name.local - typed) - 1 : 0;
  name.localLength = strlen(name.local);
  name.uri = isAttribute && name.local == typed ? NULL : rocs_node_namespace_of(node, typed, name.prefixLength);
  if (name.uri == NULL && name.local == typed) name.uri = "";
  name.uriLength = name.uri != NULL ? strlen(name.uri) : 0;
  return name;
}

COMMON_API CommonName nameOfRule(const char* name, int flags) {
  CommonName parts = nameAt(NULL, name, True);
  parts.uri = flags & WRAPPER_QUALIFIED ? uriOf(name) : "";
  parts.uriLength = strlen(parts.uri);
  return parts;
}

COMMON_API const char* namespaceAt(void* node, const char* prefix, size_t length) {
  return rocs_node_namespace_of((iONode)node, prefix, length);
}

COMMON_API const CommonType* typeOfNode(iONode node, const CommonType* declared) {
  const char* text = rocs_node_attribute_ns(node, COMMON_XSI, "type");
  CommonScope scope = { namespaceAt, NULL };
  CommonCheck check = { &SCHEMA, NULL, NULL, NULL, 0 };
  const CommonMember* named;
  const CommonType* type;
  scope.context = node;
  check.scope = &scope;
  named = text != NULL ? common_named_type(&check, text, strlen(text)) : NULL;
  type = named != NULL && named->type >= 0 ? &SCHEMA.types[named->type] : declared;
  return type->identity != declared->identity && common_is_derived(&SCHEMA, type, declared, 0) ? type : declared;
}

COMMON_API const CommonMember* memberOf(const CommonType* type, CommonName name, Boolean isAttribute) {
  const CommonMember* members = isAttribute ? type->attributes : type->elements;
  const int number = common_find_member(&SCHEMA, members, isAttribute ? type->attributeCount : type->elementCount, 0, &name);
  return number >= 0 ? &members[number] : NULL;
}
