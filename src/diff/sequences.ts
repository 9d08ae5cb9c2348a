// Whether a node takes all the sequences of children that it took, decided on the tables that validation walks.
import {
  allowsNamespace,
  countsOf,
  mapMembers,
  ONCE,
  partsOf,
  type Particle,
  type Wildcard,
} from '../model/wrappers/content.js';
import type { Member } from '../model/wrappers/model.js';
import { statesFrom, step, unfinished, type Bag, type State } from '../rules/content/automaton.js';
import { isBag, type TypeRule } from '../rules/tables.js';
import type { Versions } from './changes.js';

const MAX_STEPS = 300_000;
/** Stands for every namespace that neither side names. */
const ELSEWHERE = 'urn:other';

/** A child, with its number among the elements of each side, or -1. */
interface Letter {
  readonly name: string;
  readonly numbers: Versions<number>;
  readonly namespaces: Versions<string>;
}

interface Position {
  readonly state?: State;
  readonly counts: readonly number[];
}

export interface SequenceLoss {
  /** The children of a node that is no longer valid; null where the search was given up. */
  readonly children?: readonly string[] | null;
  /** A child that a wildcard took, and that is now checked more closely. */
  readonly checked?: string;
}

export function wildcardsOf({ node }: TypeRule): Wildcard[] {
  return (node?.content ? partsOf(node.content) : []).flatMap((part) => (part.kind === 'any' ? part.wildcard : []));
}

export function isStricter(old: Wildcard, now: Wildcard): boolean {
  const order = ['skip', 'lax', 'strict'];
  return order.indexOf(now.process) > order.indexOf(old.process);
}

/** Walks the content of one side. Positions that have the same future are mostly equal. */
class Machine {
  readonly start: Position;
  /** For each state, the counters that are read before they are set again, one bit each. */
  readonly #live = new Map<State, number>();
  readonly #numbers = new Map<State | undefined, number>();
  /** For each counter: from here on, all counts are alike. */
  readonly #caps: number[] = [];
  readonly #wildcards: readonly Wildcard[];

  constructor(
    private readonly type: TypeRule,
    private readonly side: 0 | 1,
  ) {
    const { content } = type;
    this.#wildcards = wildcardsOf(type);
    this.start = isBag(content) ? { counts: content.slots.map(() => 0) } : { state: content, counts: [] };
    const states = isBag(content) ? [] : [...statesFrom(content)].reverse();
    for (const state of states) {
      this.#numbers.set(state, this.#numbers.size);
      const { slot = 0, min = 0, max = 0 } = state.counter ?? {};
      this.#caps[slot] = Math.max(this.#caps[slot] ?? 0, max === Infinity ? min : max);
    }
    const live = (state: State | undefined): number => (state && this.#live.get(state)) ?? 0;
    for (let isGrowing = states.some(({ counter }) => counter); isGrowing;) {
      isGrowing = false;
      for (const state of states) {
        const own = (state.counter ? 1 << state.counter.slot : 0) | live(state.otherwise);
        const bits = state.edges.reduce((sum, { target, starts }) => sum | (live(target) & ~starts), own);
        isGrowing ||= bits !== live(state);
        this.#live.set(state, bits);
      }
    }
  }

  /** Undefined where the child is refused. */
  next(from: Position, letter: Letter): (Position & { wildcard?: Wildcard }) | undefined {
    const { content, allowsOtherChildren } = this.type;
    const [number, namespace] = [letter.numbers[this.side], letter.namespaces[this.side]];
    const counts = [...from.counts];
    const edge = from.state && step(from.state, counts, number, namespace);
    if (edge) {
      const live = this.#live.get(edge.target) ?? 0;
      const kept = this.#caps.map((cap, slot) => (live & (1 << slot) ? Math.min(counts[slot] ?? 0, cap) : 0));
      return { state: edge.target, counts: kept, wildcard: typeof edge.term === 'number' ? undefined : edge.term };
    }
    if (number < 0 && allowsOtherChildren && !this.#wildcards.some((one) => allowsNamespace(one, namespace))) {
      return { state: from.state, counts, wildcard: { process: 'skip', namespaces: [], isNegated: true } };
    }
    const slots = isBag(content) ? content.slots : [];
    const at = slots.findIndex(({ elements }) => elements.includes(number));
    const [slot, count] = [slots[at], (counts[at] ?? 0) + 1];
    if (!slot || count > slot.max) return undefined;
    counts[at] = slot.max === Infinity ? Math.min(count, Math.max(slot.min, 1)) : count;
    return { counts };
  }

  mayEnd({ state, counts }: Position): boolean {
    const { content } = this.type;
    if (!isBag(content)) return state !== undefined && !unfinished(state, counts);
    return (content.isOptional && !counts.some(Boolean)) || this.lacking({ counts }).length === 0;
  }

  /** For children in any order: the numbers of those that are still needed. */
  lacking({ counts }: Position): number[] {
    const { content } = this.type;
    return (isBag(content) ? content.slots : []).flatMap(({ min, elements: [first = -1] }, at) =>
      new Array<number>(Math.min(MAX_STEPS, Math.max(0, min - (counts[at] ?? 0)))).fill(first),
    );
  }

  keyOf(position: Position | undefined): string {
    return position ? `${this.#numbers.get(position.state) ?? ''}:${position.counts.join()}` : '';
  }
}

/** `successors` pairs the members, whose new names are reported elsewhere. So is a new namespace of the definition. */
export function lostSequence(
  types: Versions<TypeRule>,
  successors: ReadonlyMap<Member, Member>,
  own: Versions<string>,
): SequenceLoss {
  const [old, now] = types;
  const letters = lettersOf(types, successors, own);
  if (isBag(now.content) && fitsBag(old, now.content, letters)) return {};
  const [was, is] = [new Machine(old, 0), new Machine(now, 1)];
  interface Visit {
    readonly at: readonly [Position, Position | undefined];
    readonly via?: { readonly letter: Letter; readonly from: Visit };
  }
  const advance = (from: Visit, letter: Letter): Visit | undefined => {
    const before = was.next(from.at[0], letter);
    const after = before && from.at[1] && is.next(from.at[1], letter);
    if (before?.wildcard && after && (!after.wildcard || isStricter(before.wildcard, after.wildcard)))
      checked ??= letter.name;
    return before && { at: [before, after], via: { letter, from } };
  };
  let checked: string | undefined;
  let steps = 0;
  const queue: Visit[] = [{ at: [was.start, is.start] }];
  const seen = new Set<string>();
  for (const visit of queue) {
    // Many required children in any order have more orders than could be tried.
    const lacking = was.mayEnd(visit.at[0]) ? [] : was.lacking(visit.at[0]);
    let end: Visit | undefined = visit;
    for (const number of lacking) end = end && letters[number] && advance(end, letters[number]);
    if (end && was.mayEnd(end.at[0]) && !(end.at[1] && is.mayEnd(end.at[1]))) {
      const children: string[] = [];
      for (let via = end.via; via; via = via.from.via) children.push(via.letter.name);
      return { children: children.reverse(), checked };
    }
    steps += letters.length + lacking.length;
    if (steps > MAX_STEPS) return { children: null, checked };
    for (const letter of letters) {
      const next = advance(visit, letter);
      const key = next ? `${was.keyOf(next.at[0])} ${is.keyOf(next.at[1])}` : '';
      if (next && !seen.has(key)) queue.push(next);
      seen.add(key);
    }
  }
  return { checked };
}

/** The old elements first, by their numbers. */
function lettersOf(
  [old, now]: Versions<TypeRule>,
  successors: ReadonlyMap<Member, Member>,
  own: Versions<string>,
): Letter[] {
  const numbers = new Map(now.elements.map(({ member }, number) => [member as Member | undefined, number]));
  const moved = (namespace: string): string => (namespace === own[0] ? own[1] : namespace);
  const kept = old.elements.map(({ member, xmlName, qname: { namespace } }, was): Letter => {
    const is = numbers.get(successors.get(member)) ?? -1;
    return {
      name: `<${xmlName}>`,
      numbers: [was, is],
      namespaces: [namespace, now.elements[is]?.qname.namespace ?? moved(namespace)],
    };
  });
  const taken = new Set(kept.map((letter) => letter.numbers[1]));
  const added = now.elements.flatMap(({ xmlName, qname: { namespace } }, is): Letter[] =>
    taken.has(is) ? [] : [{ name: `<${xmlName}>`, numbers: [-1, is], namespaces: [namespace, namespace] }],
  );
  const named = new Set([ELSEWHERE, '', ...[old, now].flatMap(wildcardsOf).flatMap(({ namespaces }) => namespaces)]);
  const others = [...named].map((namespace): Letter => ({
    name: `<other xmlns="${namespace}">`,
    numbers: [-1, -1],
    namespaces: [namespace, namespace],
  }));
  return [...kept, ...added, ...others];
}

/** Where the new children come in any order, their counts settle it without a search. */
function fitsBag(old: TypeRule, { slots, isOptional }: Bag, letters: readonly Letter[]): boolean {
  if (old.allowsOtherChildren || wildcardsOf(old).length > 0) return false;
  const slotOf = (number: number): number =>
    slots.findIndex(({ elements }) => elements.includes(letters[number]?.numbers[1] ?? -1));
  const numbers = new Map(old.elements.map(({ member }, number) => [member, number]));
  const particles = (isBag(old.content) ? old.content.slots : []).map(({ min, max, elements }): Particle<number> => ({
    kind: 'element',
    member: slotOf(elements[0] ?? -1),
    min,
    max,
  }));
  const content = old.node?.content;
  const model: Particle<number> = content
    ? mapMembers(content, (member) => slotOf(numbers.get(member) ?? -1))
    : { kind: 'all', particles, ...ONCE };
  const counts = countsOf(isOptional ? { ...model, min: Math.max(model.min, 1) } : model);
  return (
    !counts.has(-1) &&
    slots.every(({ min, max }, at) => (counts.get(at)?.min ?? 0) >= min && (counts.get(at)?.max ?? 0) <= max)
  );
}
