// Content models as the states, edges, counts and wildcards of templates/common/rules.h.
import { groupBy } from '../../base/group.js';
import { stringLiteral } from '../../c/strings.js';
import type { Count, Wildcard } from '../../model/wrappers/content.js';
import { statesFrom, type Bag, type Edge, type State } from '../../rules/content/automaton.js';
import { isBag } from '../../rules/tables.js';
import { constant, row, type TableSet } from './table-set.js';

/** Where the states or the slots of a type lie. */
export interface Stretch {
  readonly first: number;
  readonly count: number;
}

/** Rows of which each run is kept once. */
class Runs {
  readonly rows: string[] = [];
  readonly #starts = new Map<string, number>();

  /** The number of the run's first row. */
  add(run: readonly string[]): number {
    const key = run.join();
    const start = this.#starts.get(key) ?? this.rows.length;
    if (!this.#starts.has(key)) for (const one of run) this.rows.push(one);
    this.#starts.set(key, start);
    return run.length > 0 ? start : 0;
  }
}

const countRow = ({ min, max }: Count, counter = 0): string =>
  row(min, max === Infinity ? 'COMMON_MANY' : max, counter);

/** Also those from which only optional children lead to the end, so that no engine need walk there. */
function finalStates(states: readonly State[]): Set<State> {
  const leadingTo = groupBy(
    states.filter(({ counter }) => !counter?.min),
    ({ otherwise }) => otherwise,
  );
  const finals = new Set(states.filter(({ isFinal }) => isFinal));
  for (const state of finals) for (const earlier of leadingTo.get(state) ?? []) finals.add(earlier);
  return finals;
}

/** Collects the content models of a schema. Equal ones share their rows. */
export class ContentTables {
  readonly #states: string[] = [];
  readonly #edges = new Runs();
  readonly #counts = new Runs();
  readonly #wildcards = new Runs();
  readonly #automata = new Map<string, Stretch>();

  constructor(private readonly tables: TableSet) {}

  /** `name` is for the reader. */
  add(content: State | Bag, name: string): Stretch {
    if (isBag(content)) {
      return { first: this.#counts.add(content.slots.map((slot) => countRow(slot))), count: content.slots.length };
    }
    const states = [...statesFrom(content)];
    const numbers = new Map(states.map((state, index) => [state, index]));
    const edgesOf = (edges: readonly Edge[], first: number): string[] =>
      edges.map(({ term, target, starts }) =>
        row(
          typeof term === 'number' ? term : `COMMON_WILD(${this.wildcard(term)})`,
          first + (numbers.get(target) ?? 0),
          starts,
        ),
      );
    const finals = finalStates(states);
    const restOf = (state: State, first: number): number[] => [
      Number(finals.has(state)),
      state.otherwise ? first + (numbers.get(state.otherwise) ?? 0) : -1,
      state.counter ? this.#counts.add([countRow(state.counter, state.counter.slot)]) : -1,
    ];
    const key = states.map((state) => [...edgesOf(state.edges, 0), ...restOf(state, 0)].join()).join(';');
    const known = this.#automata.get(key);
    if (known) return known;
    const first = this.#states.length;
    for (const state of states) {
      const line = row(this.#edges.add(edgesOf(state.edges, first)), state.edges.length, ...restOf(state, first));
      this.#states.push(state === content ? `/* ${first}: ${name} */ ${line}` : line);
    }
    this.#automata.set(key, { first, count: states.length });
    return { first, count: states.length };
  }

  /** The number of a wildcard. */
  wildcard({ process, isNegated, namespaces }: Wildcard): number {
    const listed = this.tables.pointers('char', 'SPACES', namespaces.map(stringLiteral));
    return this.#wildcards.add([row(constant(process), Number(isNegated), listed)]);
  }

  /** The most rows that one of the four arrays has. */
  get largest(): number {
    return Math.max(
      this.#states.length,
      ...[this.#edges, this.#counts, this.#wildcards].map(({ rows }) => rows.length),
    );
  }

  /** Defines the four arrays, and gives their addresses in the order of a `CommonSchema`. */
  finish(): string[] {
    const { tables } = this;
    return [
      tables.array('CommonState', 'STATES', packed(this.#states)),
      tables.array('CommonEdge', 'EDGES', packed(this.#edges.rows)),
      tables.array('CommonCount', 'COUNTS', packed(this.#counts.rows)),
      tables.array('CommonWildcard', 'WILDCARDS', this.#wildcards.rows),
    ];
  }
}

/** Puts short rows side by side. One with a comment starts a line. */
function packed(items: readonly string[]): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last === undefined || item.startsWith('/*') || last.length + item.length > 115) lines.push(item);
    else lines[lines.length - 1] = `${last}, ${item}`;
  }
  return lines;
}
