/* A node's own text, and the white space that lays out its children. tree.h says how they are kept. */
#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/memory.h"
#include "rocs/impl/tree.h"

const char* rocs_node_getText(iONode inst) {
  const char* text = inst ? ROCS_NODE(inst)->text : NULL;
  return text && *text ? text : NULL;
}

static void placeAtEnd(rocs_node* child) {
  child->textAt = child->sourceAt = ROCS_AT_END;
  child->hasLead = False;
}

/* Takes over `text`, which may be NULL. */
static void replaceContent(rocs_node* node, char* text) {
  rocs_node* child;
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
  /* The white space in an element that was loaded empty becomes the layout of its end tag. */
  if (parent->first == child && parent->text && parent->source &&
      !parent->source[strspn(parent->source, ROCS_SPACES)]) {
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
