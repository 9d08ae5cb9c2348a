// Whether taking the first edge that fits is always right, and the cure where it is not.
import { allowsNamespace, wildcardsOverlap, partsOf, type Particle } from '../../model/wrappers/content.js';
import { statesFrom, takes, type Edge, type State, type Term } from './automaton.js';

/** The namespace of each element, by its number. */
type Namespaces = readonly string[];

const MAX_STATES = 2000;

function overlap(a: Term, b: Term, namespaces: Namespaces): boolean {
  if (typeof a === 'number') return takes(b, a, namespaces[a] ?? '');
  if (typeof b === 'number') return allowsNamespace(a, namespaces[b] ?? '');
  return wildcardsOverlap(a, b);
}

/** The terms that may be at stake: those that another one overlaps, or all where a loop needs several turns. */
function suspects(model: Particle<number>, namespaces: Namespaces): Set<Term> {
  const parts = partsOf(model);
  const terms = parts.flatMap((part): Term[] =>
    part.kind === 'element' ? [part.member] : part.kind === 'any' ? [part.wildcard] : [],
  );
  if (parts.some(({ min }) => min > 1)) return new Set(terms);
  const wildcards = terms.filter((term) => typeof term !== 'number');
  const seen = new Set<Term>();
  const found = new Set<Term>(wildcards);
  for (const term of terms) {
    if (seen.has(term) || wildcards.some((wildcard) => overlap(term, wildcard, namespaces))) found.add(term);
    seen.add(term);
  }
  return found;
}

/** An edge, with what lies between its state and the one that is being looked at. */
interface Met {
  readonly edge: Edge;
  readonly state: State;
  /** How many loops that need several turns were passed before its state. */
  readonly passed: number;
}

/**
 * Whether some child may fit two edges, of which the first is not always the right one. It is right where both lead
 * to the same state and no loop between them needs several turns, since staying in the inner loop then loses nothing;
 * and where a count such as `{3}` lets only one of them be followed.
 */
export function isAmbiguous(start: State, model: Particle<number>, namespaces: Namespaces): boolean {
  const atStake = suspects(model, namespaces);
  if (atStake.size === 0) return false;
  for (const from of statesFrom(start)) {
    const elements = new Map<Term, Met[]>();
    const wildcards: Met[] = [];
    let passed = 0;
    for (let state: State | undefined = from; state; state = state.otherwise) {
      const here = state;
      const after = passed + Number((state.counter?.min ?? 0) > 1);
      for (const edge of state.edges.filter(({ term }) => atStake.has(term))) {
        const { term } = edge;
        const rivals = typeof term === 'number' ? (elements.get(term) ?? []) : [...elements.values()].flat();
        const isHarmless = ({ edge: first, state: own, passed: before }: Met): boolean =>
          !overlap(first.term, term, namespaces) ||
          (own !== here && own.counter !== undefined && own.counter.min === own.counter.max) ||
          (first.target === edge.target && (own === here || before === after));
        if (!rivals.every(isHarmless) || !wildcards.every(isHarmless)) return true;
        if (typeof term === 'number') elements.set(term, [...rivals, { edge, state, passed }]);
        else wildcards.push({ edge, state, passed });
      }
      passed = after;
    }
  }
  return false;
}

/**
 * The same language without ambiguity, from states that have no counters: each new state stands for a set of the old.
 * Undefined if there are too many, or if different wildcards compete for a name.
 */
export function determinize(start: State, namespaces: Namespaces): State | undefined {
  const numbers = new Map([...statesFrom(start)].map((state, index) => [state, index]));
  const made = new Map<string, { state: State & { edges: Edge[] }; edges: Edge[] }>();
  const stateFor = (targets: readonly State[]): State => {
    const set = new Set(targets);
    for (const { otherwise } of set) if (otherwise) set.add(otherwise);
    const key = [...set]
      .flatMap((one) => (one.edges.length > 0 || one.isFinal ? [numbers.get(one) ?? 0] : []))
      .sort()
      .join();
    const known = made.get(key) ?? {
      state: { edges: [], isFinal: [...set].some(({ isFinal }) => isFinal) },
      edges: [...set].flatMap(({ edges }) => edges),
    };
    made.set(key, known);
    return known.state;
  };
  const first = stateFor([start]);
  // The map grows as it is walked.
  for (const { state, edges } of made.values()) {
    if (made.size > MAX_STATES) return undefined;
    const terms = new Map(edges.map(({ term }) => [JSON.stringify(term), term]));
    const wildcards = [...terms.values()].filter((term) => typeof term !== 'number');
    if (wildcards.some((a) => wildcards.some((b) => a !== b && overlap(a, b, namespaces)))) return undefined;
    // A name comes before a wildcard that allows it too, and leads to where either does.
    for (const term of [...[...terms.values()].filter((one) => typeof one === 'number'), ...wildcards]) {
      const fits = (edge: Edge): boolean =>
        (typeof term === 'number' || typeof edge.term !== 'number') && overlap(term, edge.term, namespaces);
      state.edges.push({ term, target: stateFor(edges.filter(fits).map(({ target }) => target)), starts: 0 });
    }
  }
  return first;
}
