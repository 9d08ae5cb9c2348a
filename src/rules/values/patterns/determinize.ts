// From the tree of a pattern to a deterministic automaton, by way of a nondeterministic one.
import { type Alphabet, alphabetOf, type CodeSet } from './code-sets.js';
import type { Expression } from './parse.js';

/** State 0 is the dead end. */
export interface Automaton {
  readonly start: number;
  /** For each state, the next one by class. */
  readonly rows: readonly (readonly number[])[];
  readonly accepting: readonly boolean[];
}

export class PatternSizeError extends Error {}

/** These keep the work for any pattern to about a second. */
const MAX_NODES = 100_000;
const MAX_STATES = 30_000;
const MAX_STEPS = 3_000_000;
const MAX_SETS = 2000;

interface Node {
  /** The index of the set that it reads; absent where it leads on without reading. */
  readonly set?: number;
  readonly next: number[];
  /**
   * For each count that it is an optional round of, a number that it shares with the same place in the other rounds.
   * Of such twins the last made has the most rounds left, and so matches all that the others do.
   */
  readonly twins: number[];
}

const FINAL = 0;

class Graph {
  readonly nodes: Node[] = [{ next: [], twins: [] }];
  readonly sets: CodeSet[] = [];
  readonly #indexes = new Map<CodeSet | string, number>();
  twinCount = 0;

  private add(next: number[], set?: number): number {
    if (this.nodes.length >= MAX_NODES) throw new PatternSizeError();
    return this.nodes.push({ set, next, twins: [] }) - 1;
  }

  private indexOf(set: CodeSet): number {
    let index = this.#indexes.get(set);
    if (index !== undefined) return index;
    const key = set.join();
    index = this.#indexes.get(key) ?? this.sets.push(set) - 1;
    if (index >= MAX_SETS) throw new PatternSizeError();
    this.#indexes.set(set, index).set(key, index);
    return index;
  }

  /** Adds the nodes of an expression that leads on to `after`, and gives the first. */
  build(expression: Expression, after: number): number {
    if (expression.kind === 'set') return this.add([after], this.indexOf(expression.set));
    if (expression.kind === 'repeat') return this.repeat(expression.item, expression.min, expression.max, after);
    if (expression.kind === 'choice') return this.add(expression.items.map((item) => this.build(item, after)));
    return expression.items.reduceRight((next, item) => this.build(item, next), this.add([after]));
  }

  private repeat(item: Expression, min: number, max: number, after: number): number {
    let first = after;
    let needed = min;
    if (max === Infinity) {
      const loop = this.add([after]);
      const body = this.build(item, loop);
      this.nodes[loop]?.next.push(body);
      first = needed-- > 0 ? body : loop;
    } else {
      let twins = 0;
      for (let round = min; round < max; round++) {
        const from = this.nodes.length;
        first = this.add([this.build(item, first), after]);
        if (round === min) {
          twins = this.twinCount;
          this.twinCount += first - from + 1;
        }
        if (max - min > 1) for (let id = from; id <= first; id++) this.nodes[id]?.twins.push(twins + id - from);
      }
    }
    for (; needed > 0; needed--) first = this.build(item, first);
    return first;
  }
}

/** Throws a `PatternSizeError`. */
export function determinize(expression: Expression): { automaton: Automaton; alphabet: Alphabet } {
  const graph = new Graph();
  const first = graph.build(expression, FINAL);
  const { nodes } = graph;
  const alphabet = alphabetOf(graph.sets);
  const states: number[][] = [[]];
  const numbers = new Map([['', 0]]);
  const seen = new Int32Array(nodes.length);
  const taken = new Int32Array(graph.twinCount);
  let visit = 0;
  let steps = 0;

  /** The state for all that some nodes lead to without reading. */
  const stateOf = (waiting: number[]): number => {
    const reached: number[] = [];
    visit++;
    for (let id = waiting.pop(); id !== undefined; id = waiting.pop(), steps++) {
      if (seen[id] === visit) continue;
      seen[id] = visit;
      if (id === FINAL || nodes[id]?.set !== undefined) reached.push(id);
      else for (const next of nodes[id]?.next ?? []) waiting.push(next);
    }
    const kept = reached
      .sort((a, b) => b - a)
      .filter((id) => {
        const twins = nodes[id]?.twins ?? [];
        const isFirst = !twins.some((twin) => taken[twin] === visit);
        for (const twin of twins) taken[twin] = visit;
        return isFirst;
      });
    const key = kept.join();
    const state = numbers.get(key) ?? states.push(kept) - 1;
    numbers.set(key, state);
    if (state > MAX_STATES || steps > MAX_STEPS) throw new PatternSizeError();
    return state;
  };

  const start = stateOf([first]);
  const rows: number[][] = [];
  for (const state of states) {
    const targets: (number[] | undefined)[] = Array<undefined>(alphabet.count).fill(undefined);
    for (const id of state) {
      const node = nodes[id];
      if (node?.set === undefined) continue;
      for (const number of alphabet.members[node.set] ?? []) (targets[number] ??= []).push(node.next[0] ?? FINAL);
    }
    steps += alphabet.count;
    rows.push(targets.map((target) => (target ? stateOf(target) : 0)));
  }
  return { automaton: { start, rows, accepting: states.map((state) => state.at(-1) === FINAL) }, alphabet };
}
