/* The walk over the states of a content model. `counters` are COMMON_COUNTERS numbers, which start as 0. */
#ifndef COMMON_RULE_CONTENT_H
#define COMMON_RULE_CONTENT_H

#include "rule-names.h"

#define COMMON_IS_LOOP(state) (COMMON_HAS(COUNTERS) && (state)->loop >= 0)

/* Whether the edges of a state may be followed. */
#define COMMON_MAY_TURN(schema, state, counters) \
  (!COMMON_IS_LOOP(state) || (counters)[(schema)->counts[(state)->loop].counter] < (schema)->counts[(state)->loop].max)

/* The state to try after one, or COMMON_NONE. */
#define COMMON_OTHERWISE(schema, state, counters) \
  (!COMMON_IS_LOOP(state) || (counters)[(schema)->counts[(state)->loop].counter] >= (schema)->counts[(state)->loop].min \
     ? (state)->otherwise : COMMON_NONE)

/*
 * Follows the edge that takes a child, and updates the counters; or gives NULL. `number` is COMMON_NONE for a name that
 * the type lacks. Only wildcards look at `name`; without one, the walk gives up at the first of them.
 */
COMMON_API const CommonEdge* common_step(const CommonSchema* schema, int from, unsigned* counters, int number,
                                         const CommonName* name);

/* The state that needs another child before the content may end; COMMON_NONE if it may end now. */
COMMON_API int common_unfinished(const CommonSchema* schema, int from, const unsigned* counters);

/* Whether a wildcard anywhere in the content of a type allows a name. */
COMMON_API int common_has_wildcard_for(const CommonSchema* schema, const CommonType* type, const CommonName* name);

/*
 * Whether one element may stand anywhere before another, if counts are left aside. For content of more than some
 * thousand states it says yes.
 */
COMMON_API int common_can_precede(const CommonSchema* schema, const CommonType* type, int first, int second);

#endif
