/* A node's own text, and the white space that lays out its children. tree.h says how they are kept. */
#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/normalized.h"
#include "rocs/impl/siblings.h"

const char* rocs_node_getText(iONode inst) {
  const char* text = inst ? ROCS_NODE(inst)->text : NULL;
  return text && *text ? text : NULL;
}

const char* rocs_node_text_before(iONode inst, iONode child, size_t* length) {
  const char* text = rocs_node_getText(inst);
  const rocs_node* previous;
  unsigned start, end;
  *length = 0;
  if (!text || (child && !rocs_is_child_of(child, inst))) return "";
  previous = ROCS_NODE(child ? rocs_node_previous_sibling(child) : rocs_node_last_child(inst));
  start = previous ? previous->textAt : 0;
  end = child ? ROCS_NODE(child)->textAt : ROCS_AT_END;
  if (start == ROCS_AT_END) return "";
  *length = end == ROCS_AT_END ? strlen(text + start) : end - start;
  return text + start;
}

static void placeAtEnd(rocs_node* child) {
  child->textAt = child->sourceAt = ROCS_AT_END;
  child->hasLead = False;
}

/* Takes over `text`, which may be NULL. */
static void replaceContent(rocs_node* node, char* text) {
  rocs_node* child;
  if (node->text) rocs_normalized_forget(node, node->text);
  rocs_free(node->content);
  node->text = node->content = text;
  node->source = NULL;
  for (child = node->first; child; child = child->next) placeAtEnd(child);
}

void rocs_node_setText(iONode inst, const char* text) {
  const char* old = rocs_node_getText(inst);
  char* copy = NULL;
  if (!text) text = "";
  if (!inst || strcmp(old ? old : "", text) == 0) return;
  if (*text && (copy = rocs_str_dup(text)) == NULL) return;
  replaceContent(ROCS_NODE(inst), copy);
}

void rocs_text_after_add(rocs_node* parent, rocs_node* child) {
  placeAtEnd(child);
  if (child->next) {
    child->textAt = child->next->textAt;
    child->sourceAt = child->next->sourceAt;
    return;
  }
  /* The white space in an element that was loaded empty becomes the layout of its end tag. */
  if (parent->first == child && parent->text && parent->source &&
      !parent->source[strspn(parent->source, ROCS_SPACES)]) {
    rocs_normalized_forget(parent, parent->text);
    parent->text = NULL;
    parent->tailAt = 0;
  }
}

/* True if the two sides of a place in a source may mean something else with nothing between them. */
static Boolean wouldFuse(const char* source, unsigned at) {
  if (at == 0 || at == ROCS_AT_END) return False;
  if (source[at - 1] == ']') return source[at] == ']' || source[at] == '>';
  return source[at - 1] == '\r' && source[at] == '\n';
}

void rocs_text_after_remove(rocs_node* parent, const rocs_node* child) {
  if (!parent->text && !parent->first) replaceContent(parent, NULL); /* or the layout would load as text */
  else if (parent->text && parent->source && wouldFuse(parent->source, child->sourceAt)) parent->source = NULL;
}
