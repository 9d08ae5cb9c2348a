import type { Var } from '../model/wrappers/model.js';
import { isInRange, isOfType, trimXmlSpace } from '../model/values/values.js';
import { neighbour, spansOf, type Span } from '../model/values/spans.js';

/** What decides which texts a var takes. */
export type Values = Pick<Var, 'type' | 'range' | 'allowEmpty'>;

/** A text that `old` takes and `now` refuses, if there is any. */
export function refusedValue(old: Values, now: Values): string | undefined {
  return candidates(old, now).find((text) => takes(old, text) && !takes(now, text));
}

/** A word of the old list that the new one does not have in that case. */
export function respeltWord(old: Values, now: Values): string | undefined {
  const words = new Set(now.type.kind === 'string' ? wordsOf(now) : []);
  return words.size > 0 ? wordsOf(old).find((word) => !words.has(word)) : undefined;
}

function numbersOf(values: Values): Span[] {
  return values.type.kind === 'integer' || values.type.kind === 'double' ? spansOf(values) : [];
}

function wordsOf({ range }: Values): readonly string[] {
  return range?.kind === 'words' ? range.words : [];
}

/** The verdict of `owgen validate`. */
function takes({ type, range, allowEmpty }: Values, text: string): boolean {
  if (allowEmpty && trimXmlSpace(text) === '') return true;
  return isOfType(text, type) && (!range || isInRange(text, type, range));
}

/**
 * If any text is lost, one of these is: the least lost number is where an old span starts or just after a new one
 * ends. The plainest come first.
 */
export function candidates(old: Values, now: Values): string[] {
  const [olds, nows] = [numbersOf(old), numbersOf(now)];
  const ends = olds.flatMap(({ min, max }) => [String(min), String(max)]);
  const beyond = nows.flatMap(({ min, max }) => [wholeStep(max, 1n), wholeStep(min, -1n)]);
  const justAfter = nows.map(({ max }) => String(neighbour(Number(max), 1)));
  // No list of words has every spelling of a value.
  const longest = wordsOf(now).reduce((length, word) => Math.max(length, word.length), 0);
  const [some = 'true'] = ends.length > 0 ? ends : wordsOf(old);
  const spellings = [`${some}.0`, `${some}e0`, some.replace(/\d/, `${'0'.repeat(longest + 1)}$&`), ` ${some}`];
  const plain = ['x', 'true', 'false', '0', '1', '0.5', 'x'.repeat(longest + 1), ''];
  return [...wordsOf(old), ...(olds.length > 0 ? beyond : []), ...plain, ...ends, ...justAfter, ...spellings];
}

function wholeStep(end: bigint | number, step: bigint): string {
  if (typeof end === 'number' && Math.abs(end) > 2 ** 64) return String(end);
  return String(BigInt(typeof end === 'bigint' ? end : step > 0 ? Math.floor(end) : Math.ceil(end)) + step);
}
