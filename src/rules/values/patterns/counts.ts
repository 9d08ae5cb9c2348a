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

function longest(expression: Expression): number {
  if (expression.kind === 'set') return 1;
  // Without the `|| 0`, no rounds of an endless item would be NaN.
  if (expression.kind === 'repeat') return expression.max * longest(expression.item) || 0;
  const isSum = expression.kind === 'sequence';
  return expression.items.map(longest).reduce((all, length) => (isSum ? all + length : Math.max(all, length)), 0);
}

/** An expression with a large count taken out. It matches what `rest` does, within these lengths. */
interface Limited {
  readonly rest: Expression;
  readonly minLength: number;
  readonly maxLength: number;
}

/** Where other texts bypass the count, as in `a|.{3,99}`, only its upper end can be a length. */
function limited(expression: Expression, isBypassed: boolean): Limited | undefined {
  if (expression.kind === 'set') return undefined;
  if (expression.kind === 'repeat') {
    const { item, min, max } = expression;
    if (max === 1) {
      const inner = limited(item, isBypassed || min === 0);
      return inner && { ...inner, rest: { ...expression, item: inner.rest } };
    }
    const round = (max === Infinity ? min : max) >= LARGE_COUNT ? fixedLength(item) : NaN;
    if (!(round > 0)) return undefined;
    const rest = { ...expression, min: isBypassed ? min : 0, max: Infinity };
    return { rest, minLength: isBypassed ? 0 : round * min, maxLength: round * max };
  }
  const { kind, items } = expression;
  const lengths = items.map(longest);
  const most = lengths.reduce((a, b) => Math.max(a, b), 0);
  const index = lengths.indexOf(most);
  // The other branches of a choice are no longer than this one, so its limit takes nothing from them.
  const inner = items[index] && limited(items[index], isBypassed || kind === 'choice');
  const others = kind === 'choice' ? 0 : fixedLength({ kind, items: items.toSpliced(index, 1) });
  if (!inner || Number.isNaN(others)) return undefined;
  const minLength = isBypassed ? 0 : inner.minLength + others;
  return { rest: { kind, items: items.with(index, inner.rest) }, minLength, maxLength: inner.maxLength + others };
}

/** Where all else has a fixed length, a count is a limit on the length: `a.{0,9999}` is `a.*` of up to 10,000. */
export function countAsLength(expression: Expression): Limited {
  return limited(expression, false) ?? { rest: expression, minLength: 0, maxLength: Infinity };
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
