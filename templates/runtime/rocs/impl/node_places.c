/* Where a node and its attributes stood in the source. An attribute's place costs no memory: its tag is replayed. */
#include <string.h>

#include "rocs/impl/ascii.h"
#include "rocs/impl/attributes.h"

typedef struct {
  long line, column;
} Place;

static void pass(Place* place, const char* text, size_t length) {
  const char *end = text + length, *c;
  for (c = text; c < end; c++) {
    if (*c != '\n' && *c != '\r') continue;
    place->line += *c == '\r' || c == text || c[-1] != '\r';
    place->column = 1;
  }
  for (c = end; c > text && c[-1] != '\n' && c[-1] != '\r';) c--;
  place->column += (long)rocs_columns(c, (size_t)(end - c));
}

static void passAll(Place* place, const char* text) { pass(place, text, strlen(text)); }

static void passAttribute(Place* place, const rocs_node* node, unsigned position) {
  const rocs_key* key = &ROCS_KEYS(node->shape)[position];
  const char *opening = rocs_key_opening(key), *source = rocs_attribute_source(node, position);
  passAll(place, opening ? opening : key->name);
  if (!opening) passAll(place, " =\"");
  passAll(place, *source ? source : rocs_attribute_value(node, position));
  passAll(place, "\"");
}

long rocs_node_column(iONode inst) { return inst ? (long)ROCS_NODE(inst)->column : 0; }

void rocs_node_attribute_place(iONode inst, int position, long* line, long* column) {
  const rocs_node* node = ROCS_NODE(inst);
  Place place;
  place.line = node ? node->line : 0;
  place.column = rocs_node_column(inst);
  if (rocs_node_attribute_name(inst, position) && ROCS_KEYS(node->shape)[position].loaded) {
    const char* opening = rocs_key_opening(&ROCS_KEYS(node->shape)[position]);
    int before;
    passAll(&place, "<");
    passAll(&place, node->name);
    for (before = 0; before < position; before++) passAttribute(&place, node, (unsigned)before);
    if (opening) pass(&place, opening, strspn(opening, ROCS_SPACES));
    else passAll(&place, " ");
  }
  *line = place.line;
  *column = place.column;
}
