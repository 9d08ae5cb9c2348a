import type { Constant } from '../model/definition/model.js';
import type { Changes, Effects, Versions } from './changes.js';
import { retyped } from './c-types.js';
import type { Slot } from './slots.js';

export function constantSlot(constant: Constant): Slot {
  return { name: constant.name, item: constant, role: '', what: 'the constant' };
}

/** A constant is a member, so a compiled program reads its new value. `ofValue` is what else that does. */
export function compareConstant([old, now]: Versions<Constant>, changes: Changes, ofValue: Effects = {}): void {
  const effects = retyped([old.type, now.type]);
  if (effects) changes.compare(now, 'type-changed', 'its type', [old.type, now.type], effects);
  if (old.literal !== now.literal) {
    const safe = 'programs read the new value, also without being compiled again';
    changes.compare(now, 'value-changed', 'its value', [old.value, now.value], { safe, ...ofValue });
  }
  changes.notes(old, now);
}
