/* ---- What the accessors call ---- */

#include <limits.h>
#include <string.h>

#include "binding.h"
#include "tree.h"
#ifdef WRAPPER_FORMERS
#include "formers.h"
#endif

const char* wrapper_getStr(iONode node, const WrapperVar* var, const char* fallback) {
  const char* text = valueOf(node, var);
  return text != NULL ? text : fallback;
}

Boolean wrapper_getBool(iONode node, const WrapperVar* var, Boolean fallback) {
  const char* text = valueOf(node, var);
  int faults;
  if (text == NULL) return fallback;
  return common_read_bool(text, strlen(text), var->type == WRAPPER_NUMERIC_BOOL, &faults) ? True : False;
}

static CommonWhole wholeFor(const WrapperVar* var, const char* text) {
  return common_fit_whole(common_read_whole(text, strlen(text), var->flags & WRAPPER_HEX), WRAPPER_SIZE(var), WRAPPER_KIND(var) == WRAPPER_SIGNED);
}

int wrapper_getInt(iONode node, const WrapperVar* var, int fallback) {
  const char* text = valueOf(node, var);
  const char* digit;
  int value = 0;
  if (text == NULL) return fallback;
  /* Most values are a few plain digits. */
  for (digit = text; *digit >= '0' && *digit <= '9' && value < INT_MAX / 10; digit++) value = value * 10 + (*digit - '0');
  return *digit == '\0' ? value : (int)common_signed_of(wholeFor(var, text));
}

WrapperSigned wrapper_getSigned(iONode node, const WrapperVar* var, WrapperSigned fallback) {
  const char* text = valueOf(node, var);
  return text != NULL ? common_signed_of(wholeFor(var, text)) : fallback;
}

WrapperUnsigned wrapper_getUnsigned(iONode node, const WrapperVar* var, WrapperUnsigned fallback) {
  const char* text = valueOf(node, var);
  return text != NULL ? wholeFor(var, text).magnitude : fallback;
}

double wrapper_getDouble(iONode node, const WrapperVar* var, double fallback) {
  const char* text = valueOf(node, var);
  int faults;
  return text != NULL ? common_read_double(text, strlen(text), &faults) : fallback;
}

iONode wrapper_getChild(iONode node, const WrapperChild* rule) {
  return node != NULL ? firstElement(node, rule->name, rule->flags) : NULL;
}

iONode wrapper_nextChild(iONode node, const WrapperChild* rule, iONode child) {
  return node != NULL && child != NULL ? nextElement(node, child, rule->name, rule->flags) : NULL;
}

Boolean wrapper_has(iONode node, const WrapperVar* var) {
#ifdef WRAPPER_FORMERS
  var = spellingOf(node, var);
#endif
  if (valueOf(node, var) != NULL) return True;
  /* An empty element may stand for its default, but a nil one has no value. */
  if (node == NULL || !(var->flags & WRAPPER_FROM_ELEMENT) || (node = firstElement(node, var->name, var->flags)) == NULL) return False;
#ifdef WRAPPER_SCHEMA
  if (var->flags & WRAPPER_NILLABLE && isNil(node)) return False;
#endif
  return True;
}

static void setSimpleChild(iONode node, const WrapperVar* var, const char* value) {
  iONode child = firstElement(node, var->name, var->flags);
  if (value == NULL) {
    if (child != NULL) deleteChild(node, child);
  } else if (child != NULL || (child = addSimpleChild(node, var)) != NULL) {
    putText(child, value);
  }
}

void wrapper_setStr(iONode node, const WrapperVar* var, const char* value) {
#ifdef WRAPPER_FORMERS
  const WrapperVar* present = var;
  var = rowToSet(node, var);
#endif
  if (node == NULL) return;
  if (var->flags & WRAPPER_FROM_TEXT) putText(node, value);
  else if (var->flags & WRAPPER_FROM_ELEMENT) setSimpleChild(node, var, value);
  else setAttribute(node, var->name, var->flags, value);
#ifdef WRAPPER_FORMERS
  respell(node, present, var);
#endif
}

static int isHexNow(iONode node, const WrapperVar* var) {
  const char* text = var->flags & WRAPPER_HEX ? valueOf(node, var) : NULL;
  return text != NULL && strpbrk(text, "xX") != NULL;
}

void wrapper_setBool(iONode node, const WrapperVar* var, Boolean value) {
  char buffer[COMMON_DECIMAL_SIZE];
  putSpelt(node, var, strcpy(buffer, value ? "true" : "false"));
}

void wrapper_setInt(iONode node, const WrapperVar* var, int value) {
  wrapper_setSigned(node, var, value);
}

void wrapper_setSigned(iONode node, const WrapperVar* var, WrapperSigned value) {
  char buffer[COMMON_DECIMAL_SIZE];
  if (isHexNow(node, var)) common_write_hex(buffer, common_whole_of(value).magnitude, value < 0);
  else common_write_signed(buffer, value);
  putSpelt(node, var, buffer);
}

void wrapper_setUnsigned(iONode node, const WrapperVar* var, WrapperUnsigned value) {
  char buffer[COMMON_DECIMAL_SIZE];
  if (isHexNow(node, var)) common_write_hex(buffer, value, 0);
  else common_write_unsigned(buffer, value);
  putSpelt(node, var, buffer);
}

void wrapper_setDouble(iONode node, const WrapperVar* var, double value) {
  char buffer[COMMON_DECIMAL_SIZE];
  spellDouble(buffer, var, value);
  putSpelt(node, var, buffer);
}

void wrapper_setChild(iONode node, const WrapperChild* rule, iONode child) {
  iONode old = wrapper_getChild(node, rule);
  if (old == NULL) wrapper_addChild(node, rule, child);
  else if (child == NULL) deleteChild(node, old);
  else if (child != old) putChild(node, rule, child, old);
}

void wrapper_addChild(iONode node, const WrapperChild* rule, iONode child) {
  if (node != NULL && child != NULL) putChild(node, rule, child, NULL);
}
