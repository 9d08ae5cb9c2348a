import { stretchOf, type Pattern } from '../../../rules/values/patterns/automaton.js';

/** The characters that a sample is made of, the most readable first. */
const FAVOURITES =
  'Aa10BCDEFGHIJKLMNOPQRSTUVWXYZbcdefghijklmnopqrstuvwxyz23456789-._:/+#,;=@*%!?$~^|()[]{}\\\'`"&<> \t\n';
/** The search gives up after this many steps. */
const MAX_STEPS = 20_000;

/** Where each pattern stands after a text. */
interface Reached {
  readonly text: string;
  readonly length: number;
  readonly states: readonly number[];
  readonly runs: readonly number[];
}

/** Texts of `least` to `most` characters that match all the patterns, the shortest first. */
export function* matchingTexts(patterns: readonly Pattern[], least: number, most: number): Generator<string> {
  const min = Math.max(least, ...patterns.map(({ minLength }) => minLength));
  const max = Math.min(most, ...patterns.map(({ maxLength }) => maxLength));
  const letters = alphabetOf(patterns);
  const queue: Reached[] = [{ text: '', length: 0, states: patterns.map(() => 1), runs: patterns.map(() => 0) }];
  const seen = new Set<string>();
  let steps = 0;
  for (const from of queue) {
    if (from.length >= min && patterns.every(({ accepting }, at) => accepting[from.states[at] ?? 0])) yield from.text;
    if ((steps += letters.length) > MAX_STEPS) return;
    for (const { letter, classes } of from.length < max ? letters : []) {
      const to = advance(patterns, from, letter, classes);
      const key = `${Math.min(to.length, min)} ${to.states.join()} ${to.runs.join()}`;
      if (to.states.includes(0) || seen.has(key)) continue;
      seen.add(key);
      queue.push(to);
    }
  }
}

/** One character for each way in which the patterns tell characters apart. */
function alphabetOf(patterns: readonly Pattern[]): { letter: string; classes: number[] }[] {
  const beyond = patterns
    .flatMap(({ starts }) => starts)
    .filter((code) => code > 0xa0 && (code < 0xd800 || code > 0xffff));
  const found = new Map<string, { letter: string; classes: number[] }>();
  for (const code of [...Buffer.from(FAVOURITES), 0xe9, ...beyond]) {
    const classes = patterns.map(
      (one) => (code < 128 ? one.ascii[code] : one.classes[stretchOf(one.starts, code)]) ?? 0,
    );
    if (!found.has(classes.join())) found.set(classes.join(), { letter: String.fromCodePoint(code), classes });
  }
  return [...found.values()];
}

function advance(patterns: readonly Pattern[], from: Reached, letter: string, classes: readonly number[]): Reached {
  const [states, runs]: [number[], number[]] = [[], []];
  for (const [at, pattern] of patterns.entries()) {
    const state = from.states[at] ?? 0;
    const target = pattern.next[state * pattern.classCount + (classes[at] ?? 0)] ?? 0;
    const run = target === state && pattern.runs[state] ? (from.runs[at] ?? 0) + 1 : 0;
    const isFull = run > 0 && run === pattern.runs[state];
    states.push(isFull ? state + 1 : target);
    runs.push(isFull ? 0 : run);
  }
  return { text: from.text + letter, length: from.length + 1, states, runs };
}
