#include "rocs/impl/layout.h"

#include <string.h>

/* How many bytes of some white space come up to its last line end; 0 if it has none. */
static size_t throughLastBreak(const char* space, size_t length) {
  while (length > 0 && space[length - 1] != '\n' && space[length - 1] != '\r') length--;
  return length;
}

static const char* tailOf(const rocs_node* node) {
  return node->source && !node->text ? node->source + node->tailAt : "";
}

static void repeat(rocs_buffer* out, rocs_span span) {
  if (rocs_buffer_reserve(out, span.length)) rocs_buffer_add(out, out->bytes + span.at, span.length);
}

static void endIndent(const rocs_buffer* out, size_t start, rocs_position* position) {
  position->startsLine = True;
  position->indent.at = start;
  position->indent.length = out->length - start;
}

/* Writes loaded white space, and notes in `position` whether it starts a line. */
static void writeLoaded(const rocs_layout* layout, const char* space, size_t length, rocs_position* position) {
  rocs_buffer* out = layout->out;
  size_t done = throughLastBreak(space, length), start;
  position->startsLine = False;
  rocs_buffer_add(out, space, done ? done : length);
  if (!done) return;
  start = out->length;
  if (layout->mayIndent) {
    repeat(out, position->margin);
    done += position->oldMargin;
  }
  if (done < length) rocs_buffer_add(out, space + done, length - done);
  endIndent(out, start, position);
}

static void writeNew(rocs_layout* layout, rocs_position* position) {
  const rocs_position* parent = layout->position;
  rocs_buffer* out = layout->out;
  size_t start;
  position->startsLine = False;
  if (!layout->mayIndent || !(layout->sibling.startsLine || (parent->startsLine && !layout->hasLoaded))) return;
  rocs_buffer_add_string(out, layout->newline);
  start = out->length;
  if (layout->sibling.startsLine) {
    repeat(out, layout->sibling.indent);
  } else {
    repeat(out, parent->indent);
    if (parent->unit.length > 0) repeat(out, parent->unit);
    else rocs_buffer_add_string(out, "  ");
  }
  endIndent(out, start, position);
  layout->hasIndented = True;
}

void rocs_layout_init(rocs_layout* layout, rocs_buffer* out, const char* newline, const rocs_node* element,
                      const rocs_position* position, Boolean preserve) {
  memset(layout, 0, sizeof *layout);
  layout->out = out;
  layout->newline = newline;
  layout->element = element;
  layout->position = position;
  layout->mayIndent = !preserve;
}

void rocs_layout_move(rocs_position* position, const rocs_node* node) {
  const char* tail = tailOf(node);
  size_t length = strlen(tail), done = throughLastBreak(tail, length);
  Boolean shifts = position->startsLine && done > 0;
  position->oldMargin = shifts ? length - done : 0;
  position->margin.at = position->indent.at;
  position->margin.length = shifts ? position->indent.length : 0;
}

rocs_position rocs_layout_child(rocs_layout* layout, const rocs_node* child) {
  const rocs_position* parent = layout->position;
  rocs_position position = *parent;
  if (child->hasLead) {
    const char* source = layout->element->source;
    writeLoaded(layout, source ? source + child->sourceAt - child->lead : "", source ? child->lead : 0, &position);
    layout->hasLoaded = True;
  } else {
    writeNew(layout, &position);
  }
  if (position.startsLine) {
    if (parent->startsLine && position.indent.length > parent->indent.length) {
      position.unit.at = position.indent.at + parent->indent.length;
      position.unit.length = position.indent.length - parent->indent.length;
    }
    layout->sibling = position;
  }
  if (child->adopted) rocs_layout_move(&position, child);
  return position;
}

void rocs_layout_end(rocs_layout* layout) {
  const char* tail = tailOf(layout->element);
  rocs_position position = *layout->position;
  if (layout->hasIndented && !layout->hasLoaded && !throughLastBreak(tail, strlen(tail))) {
    rocs_buffer_add_string(layout->out, layout->newline);
    repeat(layout->out, position.indent);
  } else {
    writeLoaded(layout, tail, strlen(tail), &position);
  }
}
