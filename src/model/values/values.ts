// How a text is held against a type and a range. templates/wrappers/engine/verdict.c does the same in C.
import { asciiLower } from '../../xml/tree.js';
import type { Range, ValueType } from '../wrappers/model.js';
import { NOT_FINITE, readBool, readDouble, readWhole } from './numbers.js';
import { holds, spansOfRange, type Span } from './spans.js';

export { trimXmlSpace } from './numbers.js';

/** Most values are like this, and exact as a double. */
const FEW_DIGITS = /^\d{1,15}$/;

/** The whole number that a text starts with, else 0. */
export function leadingInteger(text: string): bigint {
  return FEW_DIGITS.test(text) ? BigInt(text) : readWhole(text).value;
}

/** The finite number that a text starts with, else 0. */
export function leadingReal(text: string): number {
  const { value, faults } = readDouble(text);
  return faults === NOT_FINITE ? 0 : value;
}

/** What a getter reads from a bool's text, as a word. */
export function boolWord(text: string, type: { readonly numeric?: true }): string {
  return text === 'true' || text === 'false' ? text : String(readBool(text, type).value);
}

/** Whether all of a text is a value of a type. Space around a number or a bool does not count. */
export function isOfType(text: string, type: ValueType): boolean {
  if (type.kind === 'string' || (type.kind === 'bool' && (text === 'true' || text === 'false'))) return true;
  if (type.kind !== 'integer') return (type.kind === 'bool' ? readBool(text, type) : readDouble(text)).faults === 0;
  const { value, faults } = FEW_DIGITS.test(text) ? { value: Number(text), faults: 0 } : readWhole(text);
  return faults === 0 && value >= type.integer.min && value <= type.integer.max;
}

/** A type, for "… is not …". */
export function describeType(type: ValueType): string {
  if (type.kind === 'integer') return `a whole number that fits ${type.integer.name}`;
  if (type.kind === 'bool' && type.numeric) return 'true, false, 1 or 0';
  return { string: 'a string', bool: 'true or false', double: 'a number' }[type.kind];
}

/** Each list is indexed at its first use, since it may be as long as the documents that are held against it. */
const wordIndexes = new WeakMap<readonly string[], { exact: Set<string>; byLower: Map<string, string> }>();
const spanIndexes = new WeakMap<Range, Span[]>();

/** The listed word that a text is: that in the same case, or else the first. */
export function listedWord(text: string, words: readonly string[]): string | undefined {
  const index = wordIndexes.get(words) ?? {
    exact: new Set(words),
    byLower: new Map(words.map((word) => [asciiLower(word), word] as const).reverse()),
  };
  wordIndexes.set(words, index);
  return index.exact.has(text) ? text : index.byLower.get(asciiLower(text));
}

/** Whether a value that is of its type is in a range, which was read for that type. */
export function isInRange(text: string, type: ValueType, range: Range): boolean {
  if (range.kind === 'words')
    return listedWord(type.kind === 'bool' ? boolWord(text, type) : text, range.words) !== undefined;
  const spans = spanIndexes.get(range) ?? spansOfRange(range, type);
  spanIndexes.set(range, spans);
  return holds(spans, type.kind === 'integer' ? leadingInteger(text) : leadingReal(text));
}
