#include "rule-content.h"

#include <string.h>

COMMON_API const CommonEdge* common_step(const CommonSchema* schema, int from, unsigned* counters, int number,
                                         const CommonName* name) {
  while (from >= 0) {
    const CommonState* state = &schema->states[from];
    unsigned i, count = COMMON_MAY_TURN(schema, state, counters) ? state->edgeCount : 0;
    for (i = 0; i < count; i++) {
      const CommonEdge* edge = &schema->edges[state->edge + i];
      unsigned starts;
      const int isWild = COMMON_HAS(WILDCARDS) && edge->term < 0;
      if (isWild && name == NULL) return NULL;
      if (isWild ? !common_allows(&schema->wildcards[COMMON_WILD(edge->term)], name) : edge->term != number) continue;
      if (COMMON_IS_LOOP(state)) {
        unsigned* counter = &counters[schema->counts[state->loop].counter];
        if (*counter < COMMON_MANY - 1) ++*counter;
      }
      for (starts = edge->starts; COMMON_HAS(COUNTERS) && starts != 0; starts >>= 1, counters++) {
        if (starts & 1) *counters = 1;
      }
      return edge;
    }
    from = COMMON_OTHERWISE(schema, state, counters);
  }
  return NULL;
}

COMMON_API int common_unfinished(const CommonSchema* schema, int from, const unsigned* counters) {
  while (!schema->states[from].isFinal) {
    const int next = COMMON_OTHERWISE(schema, &schema->states[from], counters);
    if (next < 0) return from;
    from = next;
  }
  return COMMON_NONE;
}

COMMON_API int common_has_wildcard_for(const CommonSchema* schema, const CommonType* type, const CommonName* name) {
  unsigned edge;
  int i;
  for (i = 0; COMMON_HAS(WILDCARDS) && type->flags & COMMON_ORDERED && i < type->count; i++) {
    const CommonState* state = &schema->states[type->first + i];
    for (edge = state->edge; edge < (unsigned)state->edge + state->edgeCount; edge++) {
      const int term = schema->edges[edge].term;
      if (term < 0 && common_allows(&schema->wildcards[COMMON_WILD(term)], name)) return 1;
    }
  }
  return 0;
}

enum { CONTENT_MOST_STATES = 8192 };

/* Gives 1 if the state had no mark yet. */
static int markState(unsigned char* marks, int number) {
  const int isNew = !(marks[number >> 3] >> (number & 7) & 1);
  marks[number >> 3] |= (unsigned char)(1 << (number & 7));
  return isNew;
}

COMMON_API int common_can_precede(const CommonSchema* schema, const CommonType* type, int first, int second) {
  unsigned char after[CONTENT_MOST_STATES / 8]; /* the states that can come after `first` */
  unsigned at;
  int i = type->count, hasGrown = 1;
  if (i > CONTENT_MOST_STATES) return 1;
  memset(after, 0, sizeof after);
  while (hasGrown) {
    for (hasGrown = i = 0; i < type->count; i++) {
      const CommonState* state = &schema->states[type->first + i];
      const int isAfter = after[i >> 3] >> (i & 7) & 1;
      for (at = state->edge; at < (unsigned)state->edge + state->edgeCount; at++) {
        const CommonEdge* edge = &schema->edges[at];
        if (isAfter && edge->term == second) return 1;
        if (isAfter || edge->term == first) hasGrown |= markState(after, (int)edge->target - type->first);
      }
      if (isAfter && state->otherwise >= 0) hasGrown |= markState(after, state->otherwise - type->first);
    }
  }
  return 0;
}
