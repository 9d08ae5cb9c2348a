// A pattern as a table, and the walk through it. templates/common/value-pattern.c has the same walk.

/**
 * A minimal deterministic automaton over classes of code points. State 0 is the dead end, and state 1 the start.
 * A row of states that only count, as those of `\w{1,255}` do, is folded into one.
 */
export interface Pattern {
  readonly source: string;
  /** The first code point of each stretch that has one class, rising from 128. */
  readonly starts: readonly number[];
  /** The class of each stretch. */
  readonly classes: readonly number[];
  /** The class of each code point below 128. */
  readonly ascii: readonly number[];
  readonly classCount: number;
  /** The next state, at `state * classCount + class`. */
  readonly next: readonly number[];
  readonly accepting: readonly boolean[];
  /** For each state: if not 0, the step to itself that is the one of this number in a row goes to `state + 1`. */
  readonly runs: readonly number[];
  /** In characters. */
  readonly minLength: number;
  readonly maxLength: number;
}

/** The index of the last of some rising numbers that is not above a code point. */
export function stretchOf(starts: readonly number[], code: number): number {
  let low = 0;
  for (let high = starts.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if ((starts[middle] ?? 0) <= code) low = middle;
    else high = middle;
  }
  return low;
}

export function matches(pattern: Pattern, text: string): boolean {
  const { starts, classes, ascii, classCount, next, runs } = pattern;
  let state = 1;
  let run = 0;
  let length = 0;
  for (let index = 0; index < text.length && state !== 0; index++, length++) {
    const code = text.codePointAt(index) ?? 0;
    if (code > 0xffff) index++;
    const target = next[state * classCount + ((code < 128 ? ascii[code] : classes[stretchOf(starts, code)]) ?? 0)] ?? 0;
    if (target === state && ++run !== runs[state]) continue;
    state = target === state ? state + 1 : target;
    run = 0;
  }
  return pattern.accepting[state] === true && length >= pattern.minLength && length <= pattern.maxLength;
}
