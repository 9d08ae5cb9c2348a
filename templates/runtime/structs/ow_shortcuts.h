/* What the short cuts of reading and of writing share. They are left out where size matters more than speed. */
#ifndef OW_SHORTCUTS_H
#define OW_SHORTCUTS_H

#include <stdbool.h>
#include <string.h>

#include "owgen/structs/rule-content.h"

#if !defined(OW_NO_SHORTCUTS) && !defined(__OPTIMIZE_SIZE__)
#define OW_SHORTCUTS
#endif

/* Takes a child into a frame, unless that needs more than counting. The frame has then not changed. */
static inline bool ow_admit(const CommonSchema* rules, CommonFrame* frame, int number) {
  const CommonType* type = frame->type;
  if (frame->state >= 0) {
    const CommonEdge* edge = ows_step(rules, frame->state, frame->counters, number, NULL);
    if (!edge) return false;
    frame->state = (int)edge->target;
  } else {
    const int slot = type->elements[number].slot;
    if (type->flags & COMMON_ORDERED || slot < 0) return false;
    if (!frame->hasChildren) memset(frame->room, 0, (size_t)type->count * sizeof(unsigned));
    if (frame->room[slot] >= rules->counts[type->first + slot].max) return false;
    frame->room[slot]++;
  }
  frame->hasChildren = 1;
  frame->previous = number;
  return true;
}

#endif
