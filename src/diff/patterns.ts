// Whether one pattern takes all that some others take together, decided on their automata.
import { stretchOf, type Pattern } from '../rules/values/patterns/automaton.js';

const MAX_STEPS = 100_000;
/** One character of each class is tried, and these are the first choice. */
const PLAIN = Array.from('ax01A-. ', (character) => character.charCodeAt(0));
const ASCII = [...Array.from({ length: 96 }, (_, index) => 32 + index), 9, 10, 13];

function classOf({ ascii, classes, starts }: Pattern, code: number): number {
  return (code < 128 ? ascii[code] : classes[stretchOf(starts, code)]) ?? 0;
}

/** The pattern of all texts of some lengths. */
export function ofLength(minLength = 0, maxLength = Infinity): Pattern {
  const table = { starts: [128], classes: [0], ascii: [], classCount: 1, next: [0, 1], runs: [0, 0] };
  return { source: '', ...table, accepting: [false, true], minLength, maxLength };
}

/** A shortest text that all of `olds` match and `now` does not. Undefined if there is none; null if too many were tried. */
export function escapingText(olds: readonly Pattern[], now: Pattern): string | undefined | null {
  const all = [now, ...olds];
  const letters = new Map<string, number>();
  for (const start of [...PLAIN, ...ASCII, ...all.flatMap(({ starts }) => starts)]) {
    const code = start >= 0xd800 && start < 0xe000 ? 0xe000 : start;
    const key = all.map((pattern) => classOf(pattern, code)).join();
    if (!letters.has(key)) letters.set(key, code);
  }
  const longest = Math.min(...olds.map(({ maxLength }) => maxLength));
  const lastLength = Math.max(
    ...all.flatMap(({ minLength, maxLength }) => [minLength, maxLength + 1]).filter(Number.isFinite),
  );
  const queue = [{ text: '', length: 0, places: all.map(() => ({ state: 1, run: 0 })) }];
  const seen = new Set<string>();
  let steps = 0;
  for (const { text, length, places } of queue) {
    const [isTaken, ...wasTaken] = all.map(
      ({ accepting, minLength, maxLength }, at) =>
        accepting[places[at]?.state ?? 0] === true && length >= minLength && length <= maxLength,
    );
    if (!isTaken && wasTaken.every(Boolean)) return text;
    for (const code of length < longest ? letters.values() : []) {
      if (++steps > MAX_STEPS) return null;
      const after = all.map((pattern, at) => {
        const { state = 0, run = 0 } = places[at] ?? {};
        const target = pattern.next[state * pattern.classCount + classOf(pattern, code)] ?? 0;
        const limit = pattern.runs[state] ?? 0;
        if (target !== state || limit === 0) return { state: target, run: 0 };
        return run + 1 === limit ? { state: state + 1, run: 0 } : { state, run: run + 1 };
      });
      const key = `${Math.min(length + 1, lastLength)} ${after.map(({ state, run }) => `${state}.${run}`).join()}`;
      if (seen.has(key) || after.some(({ state }, at) => at > 0 && state === 0)) continue;
      seen.add(key);
      queue.push({ text: text + String.fromCodePoint(code), length: length + 1, places: after });
    }
  }
  return undefined;
}
