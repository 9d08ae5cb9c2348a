/* What the short cuts of reading and of writing share. They are left out where size matters more than speed. */
#ifndef OW_SHORTCUTS_H
#define OW_SHORTCUTS_H

#include <stdbool.h>
#include <string.h>

#include "owgen/structs/rule-content.h"

#if COMMON_HAS(ALL) && !defined(OW_NO_SHORTCUTS) && !defined(__OPTIMIZE_SIZE__)
#define OW_SHORTCUTS
#endif

/* Keeps a function out of its caller, whose other ways then need not save its registers. */
#ifdef __GNUC__
#define OW_APART __attribute__((noinline))
#else
#define OW_APART
#endif

/* Notes a child that the rules allow, and the state that it leads to. */
static inline void ow_follow(CommonFrame* frame, int number, int state) {
  frame->state = state;
  frame->hasChildren = 1;
  frame->previous = number;
}

/* Takes a child into a frame, unless that needs more than counting. The frame has then not changed. */
static inline bool ow_admit(const CommonSchema* rules, CommonFrame* frame, int number) {
  const CommonType* type = frame->type;
  if (frame->state >= 0) {
    const CommonEdge* edge = ows_step(rules, frame->state, frame->counters, number, NULL);
    if (!edge) return false;
    ow_follow(frame, number, (int)edge->target);
  } else {
    const int slot = type->elements[number].slot;
    if (type->flags & COMMON_ORDERED || slot < 0) return false;
    if (!frame->hasChildren) memset(frame->room, 0, (size_t)type->count * sizeof(unsigned));
    if (frame->room[slot] >= rules->counts[type->first + slot].max) return false;
    frame->room[slot]++;
    ow_follow(frame, number, COMMON_NONE);
  }
  return true;
}

#endif
