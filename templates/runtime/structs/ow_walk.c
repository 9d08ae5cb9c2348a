/* Walks from a struct to its children, in the order of its steps. The open elements are a list, so depth needs no stack. */
#include "owgen/structs/ow_writer.h"

const void* ow_next_fed(OwWriter* writer, const void* array) {
  const OwFeed* feed = &writer->options.feed;
  if (feed->array != array || !feed->next) return NULL;
  writer->isFeedFound = true;
  if (!writer->fed && !writer->isFeedOver) writer->isFeedOver = !(writer->fed = feed->next(feed->context));
  return writer->fed;
}

static OwElement* addElement(OwWriter* writer) {
  OwBuffer memory = {NULL, 0, 0};
  OwElement* element = ow_buffer_extend(&writer->heap, &memory, sizeof *element + writer->check.schema->room * sizeof(unsigned));
  if (!element) return ow_refuse_memory(writer), NULL;
  *element = (OwElement){.up = writer->element, .memory = memory};
  element->frame.room = (unsigned*)(element + 1);
  return *(writer->element ? &writer->element->down : &writer->first) = element;
}

OwElement* ow_enter(OwWriter* writer, const OwChild* child) {
  OwElement* parent = writer->element;
  OwElement* element = parent ? parent->down : writer->first;
  if (!element && !(element = addElement(writer))) return NULL;
  element->member = (parent ? parent->frame.type->elements : writer->check.schema->roots) + child->part;
  element->position = child->position;
  element->type = NULL;
  element->value = child->thing;
  element->document = parent ? parent->document : NULL;
  element->step = element->lastStep = NULL;
  element->index = 0;
  element->outerPrefixes = writer->prefixes.length;
  element->isFlat = parent ? parent->isFlat : writer->options.compact;
  writer->element = element;
  if (++writer->depth <= writer->options.max_depth) return element;
  ow_error_set(&writer->error, OW_LIMIT, 0, "elements nest more deeply than options.max_depth allows");
  ow_halt(writer, NULL, NULL);
  return NULL;
}

static void writeAny(OwWriter* writer, const OwChild* child, const OwAny* any) {
  const char* xml = any->xml ? any->xml : "";
  const size_t size = ow_size_of_any(any);
  const bool isNamed = COMMON_HAS(NAMED_XML) && child->part >= 0;
  OwFragment fragment;
  OwError error;
  if (ow_check_fragment(&writer->reader, writer->schema, &writer->options, writer->element ? &writer->element->frame : NULL,
                        writer->depth, child->part, xml, size, &fragment, &error)) {
    ow_emit(writer, xml + fragment.start, fragment.nameEnd - fragment.start);
    if (fragment.needsNoDefault && writer->defaultSpace != 0) ow_emit_string(writer, " xmlns=\"\"");
    ow_emit(writer, xml + fragment.nameEnd, fragment.end - fragment.nameEnd);
  } else if (!writer->isStopped && (!isNamed || ow_enter(writer, child))) {
    /* Of a child with a name of its own, we know the position too. */
    const char* rest = !isNamed || !*error.path ? error.path : error.path + 1 + strcspn(error.path + 1, "/");
    writer->error = error;
    if (error.status == OW_SYNTAX) writer->error.status = OW_INVALID;
    ow_halt(writer, "", rest);
  }
}

static void startStruct(OwWriter* writer, const OwChild* child, const OwStruct* declared, const OwStruct* known) {
  OwElement* element = ow_enter(writer, child);
  const char* value = child->thing;
  if (!element) return;
  const OwStruct* type = element->type = value ? ow_struct_of(known, value) : NULL;
  if (!type) {
    ow_refuse(writer, COMMON_HAS(XSI_TYPE) && value ? "ow_type is that of no %s" : "the %s is NULL", known->name);
    return;
  }
  if (type->hasDocument && ow_document_of(value)) {
    element->document = ow_document_of(value);
    if (element->document->heap.fault != OW_OK) {
      writer->isStopped = !ow_error_set(&writer->error, OW_MEMORY, 0, "the document has lacked memory, so it may not be whole");
      return;
    }
  }
  if (OW_WHOLE(type)) {
    writer->element = element->up;
    writer->depth--;
    writeAny(writer, child, (const OwAny*)(const void*)(value + type->whole->offset));
    return;
  }
  element->note = ow_find_note(element->document, value, OW_OF_STRUCT);
  ow_start_element(writer, child->part, declared, NULL, OW_IS_NIL(value, type->nil));
}

/* A struct stays open, and all else is written whole. */
static void writeChild(OwWriter* writer, const OwChild* child) {
  const OwField* field = child->field;
  if (COMMON_HAS(ITEMS) && child->part == OW_MIXED_TEXT) {
    const char* text = ow_pointer_at(child->thing);
    if (text) ow_write_text(writer, text);
    else ow_refuse(writer, "the text of an item is NULL");
    return;
  }
  ow_start_child(writer);
#ifdef OW_SHORTCUTS
  if (field->holds != OW_HOLDS_ANY && ow_write_quickly(writer, child)) return;
#endif
  if (field->holds == OW_HOLDS_STRUCT) {
    startStruct(writer, child, field->detail, field->detail);
  } else if (OW_HOLDS(field, ANY, OPEN_ELEMENTS)) {
    writeAny(writer, child, (const OwAny*)(const void*)child->thing);
  } else {
    OwElement* element = ow_enter(writer, child);
    if (!element) return;
    element->isFlat = true;
    element->note = ow_find_note(element->document, child->member, child->index);
    ow_start_element(writer, child->part, NULL, field, child->isNil);
    if (!writer->isStopped) ow_end_element(writer);
  }
}

static bool hasStepFor(const OwStruct* type, const OwField* field, size_t kind) {
  for (int i = 0; i < type->stepCount; i++) {
    if (type->steps[i].field == field && type->steps[i].of.parts[kind] != OW_NOT_HERE) return true;
  }
  return false;
}

/* Changes a child from an item to what that holds. Gives false if it is not for this step. */
static bool unpack(OwWriter* writer, OwElement* element, OwChild* child) {
  const OwItems* items = child->field->detail;
  const size_t size = (size_t)items->count * sizeof(unsigned);
  const uint64_t kind = ow_integer_at(child->thing, (size_t)items->tagSize, false);
  if (child->index == 0) {
    element->counts.length = 0;
    if (!ow_buffer_extend(&writer->heap, &element->counts, size)) return ow_refuse_memory(writer);
    memset(element->counts.bytes, 0, size);
  }
  if (kind >= (uint64_t)items->count || (child->part = element->step->of.parts[kind]) == OW_NOT_HERE) {
    if (kind < (uint64_t)items->count && hasStepFor(element->type, child->field, (size_t)kind)) return false;
    return ow_refuse(writer, "a %s has no item of the kind %d", element->type->name, (int)kind);
  }
  child->position = ++((unsigned*)(void*)element->counts.bytes)[kind];
  child->field = &items->choices[kind];
  child->thing += child->field->offset;
  if (child->field->holds == OW_HOLDS_STRUCT) child->thing = ow_pointer_at(child->thing);
  return true;
}

/* The next of an array, and then of its feed. */
static bool nextInArray(OwWriter* writer, OwElement* element, OwChild* child) {
  const OwField* field = child->field;
  const char* array = ow_pointer_at(child->member);
  const size_t count = OW_COUNT(element->value, field);
  while (element->index < count && !writer->isStopped) {
    if (!array) return ow_refuse(writer, "an array is NULL, but its count is not 0");
    child->index = element->index++;
    child->position = (unsigned)element->index;
    child->thing = array + child->index * field->size;
    if (field->holds == OW_HOLDS_STRUCT) child->thing = ow_pointer_at(child->thing);
    if (!OW_HOLDS(field, ITEM, ITEMS) || unpack(writer, element, child)) return true;
  }
  if (writer->options.feed.array != child->member || writer->isStopped || !(child->thing = ow_next_fed(writer, child->member))) return false;
  child->index = element->index++;
  child->position = (unsigned)element->index;
  /* An item for a later step waits for that. */
  if (OW_HOLDS(field, ITEM, ITEMS) && !unpack(writer, element, child)) return false;
  writer->fed = NULL;
  return true;
}

static inline bool hasChildren(const char* value, const OwField* field, const void* fedArray) {
  if (field->shape == OW_REPEATED) return OW_COUNT(value, field) > 0 || value + field->offset == fedArray;
  if (field->holds == OW_HOLDS_STRUCT) return ow_pointer_at(value + field->offset) != NULL;
  return ow_is_present(value, field) || OW_IS_NIL(value, field->nil);
}

static bool nextChild(OwWriter* writer, OwElement* element, OwChild* child) {
  const char* value = element->value;
  const OwStep* const last = element->lastStep;
  for (const OwStep* step = element->step; step != last; step++) {
    while (!hasChildren(value, step->field, writer->options.feed.array)) {
      if (++step == last) return false;
    }
    const OwField* field = step->field;
    const char* member = value + field->offset;
    *child = (OwChild){step->of.part, 1, field, member, member, 0, OW_IS_NIL(value, field->nil)};
    if (field->shape != OW_REPEATED) {
      if (field->holds == OW_HOLDS_STRUCT) child->thing = ow_pointer_at(member);
      element->step = step + 1;
      return true;
    }
    element->step = step;
    if (nextInArray(writer, element, child)) return true;
    element->index = 0;
  }
  return false;
}

static bool hasFedArray(const OwWriter* writer) {
  return (uintptr_t)writer->options.feed.array - (uintptr_t)writer->element->value < writer->element->type->size;
}

void ow_walk(OwWriter* writer, int root, const OwStruct* type, const void* value) {
  OwChild child = {root, 1, NULL, value, NULL, 0, false};
  startStruct(writer, &child, writer->schema->roots[root], type);
  while (writer->element && !writer->isStopped) {
    const bool hasChild = nextChild(writer, writer->element, &child);
    if (writer->isStopped) return;
    if (hasChild) writeChild(writer, &child);
    else if (writer->fed && hasFedArray(writer)) ow_refuse(writer, "options.feed gives an item after those that must follow it");
    else ow_end_element(writer);
  }
}
