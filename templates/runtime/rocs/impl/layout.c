#include "rocs/impl/layout.h"

#include <string.h>

/* ---- Loaded white space ---- */

/* "\n\n    " has two bytes of `breaks` and an `indent` of four. Without a line end, `breaks` is 0. */
typedef struct {
  const char* text;
  size_t breaks, indent;
} Space;

static Space spaceOf(const char* text, size_t length) {
  Space space;
  space.text = text;
  space.breaks = length;
  while (space.breaks > 0 && text[space.breaks - 1] != '\n' && text[space.breaks - 1] != '\r') space.breaks--;
  space.indent = length - space.breaks;
  return space;
}

/* What stood before a loaded child. */
static Space leadOf(const rocs_node* child) {
  const char* source = child->parent->source;
  return source ? spaceOf(source + child->sourceAt - child->lead, child->lead) : spaceOf("", 0);
}

/* What stood before an element's end tag. */
static Space tailOf(const rocs_node* node) {
  const char* tail = node->source && !node->text ? node->source + node->tailAt : "";
  return spaceOf(tail, strlen(tail));
}

/* ---- Writing ---- */

/* The room comes first, since making it may move what is to be copied. */
static void repeat(rocs_buffer* out, rocs_span span) {
  if (rocs_buffer_reserve(out, span.length)) rocs_buffer_add(out, out->bytes + span.at, span.length);
}

/* Rule 3. */
static void writeLoadedIndent(const rocs_layout* layout, Space space) {
  size_t skipped = layout->preserve ? 0 : layout->position->oldMargin;
  if (!layout->preserve) repeat(layout->out, layout->position->newMargin);
  if (skipped < space.indent) rocs_buffer_add(layout->out, space.text + space.breaks + skipped, space.indent - skipped);
}

/* What the writers below give for a node that does not start a line. The others give where its indentation starts. */
#define SAME_LINE ((size_t)-1)

/* Rule 1. */
static size_t writeLoaded(const rocs_layout* layout, Space space) {
  size_t lineStart;
  if (space.breaks == 0) {
    rocs_buffer_add(layout->out, space.text, space.indent);
    return SAME_LINE;
  }
  rocs_buffer_add(layout->out, space.text, space.breaks);
  lineStart = layout->out->length;
  writeLoadedIndent(layout, space);
  return lineStart;
}

typedef enum { NO_NEW_LINE, LIKE_LAST_LINE, LIKE_FIRST_LOADED, ONE_LEVEL_IN } Indentation;

/* Rule 2. */
static Indentation indentationOfNew(const rocs_layout* layout) {
  if (layout->preserve) return NO_NEW_LINE;
  if (layout->lastLine.startsLine) return LIKE_LAST_LINE;
  if (!layout->firstLoaded) return layout->position->startsLine ? ONE_LEVEL_IN : NO_NEW_LINE;
  return !layout->isPastFirstLoaded && leadOf(layout->firstLoaded).breaks > 0 ? LIKE_FIRST_LOADED : NO_NEW_LINE;
}

static size_t writeNew(const rocs_layout* layout) {
  Indentation indentation = indentationOfNew(layout);
  const rocs_position* parent = layout->position;
  size_t lineStart;
  if (indentation == NO_NEW_LINE) return SAME_LINE;
  rocs_buffer_add_string(layout->out, layout->newline);
  lineStart = layout->out->length;
  if (indentation == LIKE_LAST_LINE) {
    repeat(layout->out, layout->lastLine.indent);
  } else if (indentation == LIKE_FIRST_LOADED) {
    writeLoadedIndent(layout, leadOf(layout->firstLoaded));
  } else {
    repeat(layout->out, parent->indent);
    if (parent->level.length > 0) repeat(layout->out, parent->level);
    else rocs_buffer_add_string(layout->out, "  ");
  }
  return lineStart;
}

/* ---- Positions ---- */

/* That of a child whose white space has just been written. What it is in from its parent becomes one level. */
static rocs_position positionOfChild(const rocs_layout* layout, size_t lineStart) {
  const rocs_position* parent = layout->position;
  rocs_position position = *parent;
  position.startsLine = lineStart != SAME_LINE;
  if (!position.startsLine) return position;
  position.indent.at = lineStart;
  position.indent.length = layout->out->length - lineStart;
  if (parent->startsLine && position.indent.length > parent->indent.length) {
    position.level.at = lineStart + parent->indent.length;
    position.level.length = position.indent.length - parent->indent.length;
  }
  return position;
}

/* The indentation of a node's end tag tells what its margin was. */
void rocs_layout_move(rocs_position* position, const rocs_node* node) {
  Space tail = tailOf(node);
  Boolean shifts = position->startsLine && tail.breaks > 0;
  position->oldMargin = shifts ? tail.indent : 0;
  position->newMargin.at = position->indent.at;
  position->newMargin.length = shifts ? position->indent.length : 0;
}

/* ---- An element's children ---- */

void rocs_layout_init(rocs_layout* layout, rocs_buffer* out, const char* newline, const rocs_node* element,
                      const rocs_position* position, Boolean preserve) {
  const rocs_node* child = element->first;
  while (child && !child->hasLead) child = child->next;
  memset(layout, 0, sizeof *layout);
  layout->out = out;
  layout->newline = newline;
  layout->element = element;
  layout->position = position;
  layout->preserve = preserve;
  layout->firstLoaded = child;
}

rocs_position rocs_layout_child(rocs_layout* layout, const rocs_node* child) {
  size_t lineStart = child->hasLead ? writeLoaded(layout, leadOf(child)) : writeNew(layout);
  rocs_position position = positionOfChild(layout, lineStart);
  if (child->hasLead) layout->isPastFirstLoaded = True;
  if (position.startsLine) layout->lastLine = position;
  if (child->adopted) rocs_layout_move(&position, child);
  return position;
}

/* If all children are new and have lines of their own, the end tag needs one too. */
void rocs_layout_end(rocs_layout* layout) {
  Space tail = tailOf(layout->element);
  if (!layout->firstLoaded && layout->lastLine.startsLine && tail.breaks == 0) {
    rocs_buffer_add_string(layout->out, layout->newline);
    repeat(layout->out, layout->position->indent);
  } else {
    writeLoaded(layout, tail);
  }
}
