// Two ways to keep a large count from taking a state for each round.
import type { Automaton } from './determinize.js';
import type { Expression } from './parse.js';

/** Smaller counts are cheap as states. */
const LARGE_COUNT = 16;
const SHORTEST_RUN = 4;

/** The one length of all that an expression matches; NaN if there are several. */
function fixedLength(expression: Expression): number {
  if (expression.kind === 'set') return 1;
  if (expression.kind === 'repeat') {
    return expression.min === expression.max ? expression.min * fixedLength(expression.item) : NaN;
  }
  const lengths = expression.items.map(fixedLength);
  if (expression.kind === 'sequence') return lengths.reduce((sum, length) => sum + length, 0);
  return lengths.reduce((one, length) => (one === length ? one : NaN));
}

/** Where all else has a fixed length, a count is a limit on the length: `a.{0,9999}` is `a.*` of up to 10,000. */
export function countAsLength(expression: Expression): { rest: Expression; minLength: number; maxLength: number } {
  const items = expression.kind === 'sequence' ? expression.items : [expression];
  const size = (item: Expression): number =>
    item.kind === 'repeat' ? (item.max === Infinity ? item.min : item.max) : 0;
  const largest = items.reduce((most, item) => (size(item) > size(most) ? item : most), expression);
  if (largest.kind === 'repeat' && size(largest) >= LARGE_COUNT) {
    const round = fixedLength(largest.item);
    const others = fixedLength({ kind: 'sequence', items: items.filter((item) => item !== largest) });
    if (round > 0 && others >= 0) {
      const open = items.map((item) => (item === largest ? { ...largest, min: 0, max: Infinity } : item));
      const [minLength, maxLength] = [others + round * largest.min, others + round * largest.max];
      return { rest: { kind: 'sequence', items: open }, minLength, maxLength };
    }
  }
  return { rest: expression, minLength: 0, maxLength: Infinity };
}

/** Folds each row of states that differ only in how far they have counted into its first, as `Pattern.runs` says. */
export function foldRuns({ rows, accepting }: Automaton): Automaton & { readonly runs: readonly number[] } {
  /** The one state that leads to each; -1 if there are several. */
  const parents = [-1, -1];
  rows.forEach((row, state) => {
    for (const target of row) parents[target] = (parents[target] ?? state) === state ? state : -1;
  });

  /** The states that follow `head` on a column. All but the last are like it, and nothing else leads to any. */
  const runFrom = (head: number, column: number): number[] => {
    const model = rows[head] ?? [];
    const run: number[] = [];
    for (let state = head; accepting[state] === accepting[head];) {
      const row = rows[state] ?? [];
      const next = row[column] ?? 0;
      const isAlike = model.every((target, index) => row[index] === (target === model[column] ? next : target));
      if (parents[next] !== state || !isAlike) break;
      run.push((state = next));
    }
    return run;
  };

  const kept: number[] = [];
  const runs: number[] = [];
  const numbers: number[] = [];
  for (let first = 0; first < rows.length; first++) {
    for (let state: number | undefined = first; state !== undefined && numbers[state] === undefined;) {
      const head: number = state;
      const row = rows[head] ?? [];
      const candidates = row.includes(head) ? [] : [...new Set(row)].filter((target) => parents[target] === head);
      const run: number[] =
        candidates.map((target) => runFrom(head, row.indexOf(target))).find(({ length }) => length >= SHORTEST_RUN) ??
        [];
      runs.push(run.length);
      state = run.pop();
      for (const member of [head, ...run]) numbers[member] = kept.length;
      kept.push(head);
    }
  }
  return {
    start: 1,
    rows: kept.map((state) => (rows[state] ?? []).map((target) => numbers[target] ?? 0)),
    accepting: kept.map((state) => accepting[state] === true),
    runs,
  };
}
