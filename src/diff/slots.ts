// Compiled programs reach a member of an object or a wrapper by its position.
import type { Documented } from '../model/definition/model.js';
import { groupBy } from '../base/group.js';
import { GONE, listOf, type Changes, type Effects, type Versions } from './changes.js';
import { match } from './match.js';

/** A member of a struct. */
export interface Slot {
  readonly name: string;
  /** What the definition has for it. One var has several members, each in a role of its own. */
  readonly item: Documented;
  readonly role: string;
  /** What to blame where it comes or goes, if not the item. */
  readonly cause?: Documented;
  /** Its cause in words, such as "the function". */
  readonly what: string;
}

export interface Layouts {
  readonly slots: Versions<readonly Slot[]>;
  /** The items and causes that both have. */
  readonly pairs: readonly Versions<Documented>[];
  /** What else a new member does, beside moving others. */
  readonly onAdding?: Effects;
}

/** What has become of a struct, as those that start with it need to know. */
export interface Outcome {
  /** A change that moves or removes a member has been reported. */
  readonly isBroken: boolean;
  /** Adds effects to the first change that brought a member; absent if there is none. */
  readonly blame?: (effects: Effects) => void;
}

/** Reports the members that come, go, move or change their name, each cause once. */
export function compareSlots({ slots: [olds, nows], pairs, onAdding }: Layouts, changes: Changes): Outcome {
  const numbers = new Map(pairs.flatMap((pair, number) => pair.map((item) => [item, number] as const)));
  const successors = new Map(pairs);
  const members = match(olds, nows, ({ item, role }) =>
    numbers.has(item) ? `${numbers.get(item) ?? ''} ${role}` : undefined,
  );
  const positions = new Map([olds, nows].flatMap((slots) => slots.map((slot, index) => [slot, index] as const)));
  const at = (slot: Slot): number => positions.get(slot) ?? 0;
  const byCause = (slots: readonly Slot[]): Map<Documented, [Slot, ...Slot[]]> =>
    groupBy(slots, ({ item, cause = item }) => successors.get(cause) ?? cause);

  const later = new Moves(
    members.pairs.flatMap(([old, now]) => (at(now) > at(old) ? [now] : [])),
    at,
  );
  let blame: Outcome['blame'];
  for (const [cause, slots] of byCause(members.added)) {
    const [first] = slots;
    const moved = later.after(first);
    const binary = moved && `${moved} to a later slot, so compiled programs use the wrong member`;
    const report = (effects: Effects): void => {
      if (numbers.has(cause)) changes.add(cause, 'members-changed', `it gains ${namesOf(slots)}`, effects);
      else changes.add(cause, 'added', `${first.what} is new`, effects);
    };
    report({ safe: 'no member moves', ...onAdding, binary });
    blame ??= report;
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
    if (numbers.has(cause)) changes.add(cause, 'members-changed', `it loses ${namesOf(slots)}`, effects);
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
    changes.add(
      ahead.cause ?? ahead.item,
      'moved',
      `${ahead.what} now stands before ${(behind.cause ?? behind.item).name}`,
      {
        binary: `the slot of ${listOf(moved)} changes, so compiled programs use the wrong member`,
      },
    );
  }
  return { isBroken: members.removed.length > 0 || members.pairs.some(([old, now]) => at(old) !== at(now)), blame };
}

function namesOf(slots: readonly Slot[]): string {
  return `the member${slots.length > 1 ? 's' : ''} ${listOf(slots.map(({ name }) => name))}`;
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
