import type { Automaton } from './determinize.js';

/** Hopcroft's method: gives each state the number of its block of states that behave alike. */
function blocksOf({ rows, accepting }: Automaton): number[] {
  const sources = rows.map((): [column: number, state: number][] => []);
  rows.forEach((row, state) => row.forEach((target, column) => sources[target]?.push([column, state])));
  const blockOf = accepting.map(Number);
  const blocks = [new Set<number>(), new Set<number>()];
  blockOf.forEach((block, state) => blocks[block]?.add(state));

  // The block of the dead end never has to split others, which spares most of the table.
  const waiting = new Set([1]);
  for (const splitter of waiting) {
    waiting.delete(splitter);
    const byColumn: number[][] = [];
    for (const target of blocks[splitter] ?? []) {
      for (const [column, state] of sources[target] ?? []) (byColumn[column] ??= []).push(state);
    }
    byColumn.forEach((states) => {
      const touched = new Map<number, number[]>();
      for (const state of states) {
        const block = blockOf[state] ?? 0;
        if (!touched.get(block)?.push(state)) touched.set(block, [state]);
      }
      for (const [block, moved] of touched) {
        const rest = blocks[block];
        if (!rest || rest.size === moved.length) continue;
        const added = blocks.push(new Set(moved)) - 1;
        for (const state of moved) {
          rest.delete(state);
          blockOf[state] = added;
        }
        waiting.add(block === 0 || waiting.has(block) || moved.length <= rest.size ? added : block);
      }
    });
  }
  return blockOf;
}

/** The automaton with the fewest states, numbered in the order in which they are reached from the start, which is 1. */
export function minimize(automaton: Automaton): Automaton {
  const blockOf = blocksOf(automaton);
  const chosen = [0, automaton.start];
  const numbers = new Map([
    [blockOf[automaton.start], 1],
    [blockOf[0], 0],
  ]);
  const rows: number[][] = [];
  for (const state of chosen) {
    const row = (automaton.rows[state] ?? []).map((target) => {
      const number = numbers.get(blockOf[target]) ?? chosen.push(target) - 1;
      numbers.set(blockOf[target], number);
      return number;
    });
    rows.push(row);
  }
  return { start: 1, rows, accepting: chosen.map((state) => automaton.accepting[state] === true) };
}
