// The table that a content model becomes, and the walk over it. The engine in C walks the same table.
import { allowsNamespace, type Count, type Wildcard } from '../../model/wrappers/content.js';

/** What an edge takes: the child with this number among the elements of its type, or any that a wildcard allows. */
export type Term = number | Wildcard;

export interface Edge {
  readonly term: Term;
  readonly target: State;
  /** The counters that it sets to 1, one bit each: it starts the first turn of their loops. */
  readonly starts: number;
}

/** Counts the turns of a loop such as `{2,9999}`. */
export interface Counter extends Count {
  /** Below `MAX_COUNTERS`. Loops that do not lie within each other share one. */
  readonly slot: number;
}

/**
 * A place between two children. The first edge that takes the next child is followed; if there is none, the state
 * `otherwise` is tried, and so on. That keeps a run of optional children linear in size.
 */
export interface State {
  readonly edges: readonly Edge[];
  readonly otherwise?: State;
  /** The content may end here. */
  readonly isFinal: boolean;
  /** Its edges start another turn, and so need the count below `max`. `otherwise` needs it at `min` or above. */
  readonly counter?: Counter;
}

export const MAX_COUNTERS = 4;

/** Children in any order. */
export interface Bag {
  /** Each slot counts the children with these numbers together: one name, or those of a choice. */
  readonly slots: readonly (Count & { readonly elements: readonly number[] })[];
  /** It is valid without any child too. */
  readonly isOptional: boolean;
}

/** The states whose edges may be followed from a state, nearest first. */
export function* reachable(from: State, counts: readonly number[]): Generator<State> {
  for (let state: State | undefined = from; state; state = mayLeave(state, counts) ? state.otherwise : undefined) {
    if (mayTurn(state, counts)) yield state;
  }
}

function mayTurn({ counter }: State, counts: readonly number[]): boolean {
  return !counter || (counts[counter.slot] ?? 0) < counter.max;
}

function mayLeave({ counter }: State, counts: readonly number[]): boolean {
  return !counter || (counts[counter.slot] ?? 0) >= counter.min;
}

export function takes(term: Term, element: number, namespace: string): boolean {
  return typeof term === 'number' ? term === element : allowsNamespace(term, namespace);
}

/** Follows the edge that takes a child, and updates the counters. `element` is -1 for a name that the type lacks. */
export function step(from: State, counts: number[], element: number, namespace: string): Edge | undefined {
  for (let state: State | undefined = from; state; state = mayLeave(state, counts) ? state.otherwise : undefined) {
    if (!mayTurn(state, counts)) continue;
    for (const edge of state.edges) {
      if (!takes(edge.term, element, namespace)) continue;
      if (state.counter) counts[state.counter.slot] = (counts[state.counter.slot] ?? 0) + 1;
      for (let slot = 0; edge.starts >> slot !== 0; slot++) if (edge.starts & (1 << slot)) counts[slot] = 1;
      return edge;
    }
  }
  return undefined;
}

/** The state that needs another child before the content may end; undefined if it may end now. */
export function unfinished(from: State, counts: readonly number[]): State | undefined {
  let state = from;
  while (!state.isFinal) {
    if (!state.otherwise || !mayLeave(state, counts)) return state;
    state = state.otherwise;
  }
  return undefined;
}

/** A state and all that can come after it, in the order in which they are first met. */
export function statesFrom(...starts: readonly State[]): Set<State> {
  const states = new Set(starts);
  // The set grows as it is walked.
  for (const { edges, otherwise } of states) {
    for (const { target } of edges) states.add(target);
    if (otherwise) states.add(otherwise);
  }
  return states;
}

/** Each wildcard that can take a child in a state, or after it. */
export function wildcardsFrom(start: State): Wildcard[] {
  const terms = [...statesFrom(start)].flatMap(({ edges }) => edges.map(({ term }) => term));
  return [...new Set(terms)].filter((term) => typeof term !== 'number');
}

/** Whether one child may stand anywhere before another, if counts are left aside. */
export function canPrecede(start: State, first: number, second: number): boolean {
  const edgesOf = (states: Set<State>): Edge[] => [...states].flatMap(({ edges }) => edges);
  const after = edgesOf(statesFrom(start)).flatMap(({ term, target }) => (term === first ? [target] : []));
  return edgesOf(statesFrom(...after)).some(({ term }) => term === second);
}
