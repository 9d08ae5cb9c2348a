// Compiled programs reach a member of an object or a wrapper by its position.
import type { Documented } from '../../definition/model.js';
import { GONE, listOf, type Changes, type Effects, type Versions } from './changes.js';
import { match } from './match.js';

/** A member of a struct. */
export interface Slot {
  readonly name: string;
  /** What the definition has for it. One var has several members, each in a role of its own. */
  readonly item: Documented;
  readonly role: string;
  /** Such as "the function". */
  readonly what: string;
  /** What to blame where it comes or goes while its item stays, if not the item. */
  readonly cause?: Documented;
}

export interface Structs {
  readonly slots: Versions<readonly Slot[]>;
  /** The items that both have. */
  readonly pairs: readonly Versions<Documented>[];
  /** What else a new member does, beside moving others. */
  readonly onAdding?: Effects;
}

/** Reports the members that come, go, move or change their name, each cause once. True if a compiled use breaks. */
export function compareSlots({ slots: [olds, nows], pairs, onAdding }: Structs, changes: Changes): boolean {
  const numbers = new Map(pairs.flatMap((pair, number) => pair.map((item) => [item, number] as const)));
  const successors = new Map(pairs);
  const members = match(olds, nows, ({ item, role }) =>
    numbers.has(item) ? `${numbers.get(item) ?? ''} ${role}` : undefined,
  );
  const positions = new Map([olds, nows].flatMap((slots) => slots.map((slot, index) => [slot, index] as const)));
  const at = (slot: Slot): number => positions.get(slot) ?? 0;
  const stays = ({ item }: Slot): boolean => numbers.has(item);
  const byCause = (slots: readonly Slot[]): Map<Documented, [Slot, ...Slot[]]> =>
    groupBy(slots, (slot) => (stays(slot) ? (slot.cause ?? successors.get(slot.item) ?? slot.item) : slot.item));

  const later = new Moves(
    members.pairs.flatMap(([old, now]) => (at(now) > at(old) ? [now] : [])),
    at,
  );
  for (const [cause, slots] of byCause(members.added)) {
    const [first] = slots;
    const moved = later.after(first);
    const binary = moved && `${moved} to a later slot, so compiled programs use the wrong member`;
    const effects = { safe: 'no member moves', ...onAdding, binary };
    if (stays(first)) changes.add(cause, 'members-changed', `it gains ${namesOf(slots)}`, effects);
    else changes.add(cause, 'added', `${first.what} is new`, effects);
  }

  const earlier = new Moves(
    members.pairs.flatMap(([old, now]) => (at(now) < at(old) ? [old] : [])),
    at,
  );
  for (const [cause, slots] of byCause(members.removed)) {
    const [first] = slots;
    const moved = earlier.after(first);
    const binary = moved && `${moved} to an earlier slot, so compiled programs use the wrong member`;
    const effects = { ...GONE, ...(binary && { binary }) };
    if (stays(first)) changes.add(cause, 'members-changed', `it loses ${namesOf(slots)}`, effects);
    else changes.add(cause, 'removed', `${first.what} is gone`, effects);
  }

  for (const [item, [[old, now]]] of groupBy(
    members.pairs.filter(([a, b]) => a.name !== b.name),
    ([, b]) => b.item,
  )) {
    changes.compare(item, 'renamed', 'its member', [old.name, now.name], { source: GONE.source });
  }

  const swap = members.pairs.findIndex(([old], index) => at(old) > at(members.pairs[index + 1]?.[0] ?? old));
  const [ahead, behind] = swap < 0 ? [] : members.pairs.slice(swap, swap + 2).map(([, now]) => now);
  if (ahead && behind) {
    const moved = members.pairs.filter(([old, now]) => at(old) !== at(now)).map(([, { name }]) => name);
    changes.add(ahead.item, 'moved', `${ahead.what} now stands before ${behind.item.name}`, {
      binary: `the slot of ${listOf(moved)} changes, so compiled programs use the wrong member`,
    });
  }
  return members.removed.length > 0 || members.pairs.some(([old, now]) => at(old) !== at(now));
}

function namesOf(slots: readonly Slot[]): string {
  return `the member${slots.length > 1 ? 's' : ''} ${listOf(slots.map(({ name }) => name))}`;
}

function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, [T, ...T[]]> {
  const groups = new Map<Key, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** The members of one struct that move in one direction. Ask it of slots in rising order. */
class Moves {
  #next = 0;

  constructor(
    private readonly moved: Slot[],
    private readonly at: (slot: Slot) => number,
  ) {
    moved.sort((a, b) => at(a) - at(b));
  }

  /** "a and b move", for those that stand after a slot; false where there are none. */
  after(slot: Slot): string | false {
    const { moved, at } = this;
    while (at(moved[this.#next] ?? slot) < at(slot)) this.#next++;
    const count = moved.length - this.#next;
    const first = moved.slice(this.#next, this.#next + 3).map(({ name }) => name);
    return count > 0 && `${listOf(first, count)} ${count > 1 ? 'move' : 'moves'}`;
  }
}
