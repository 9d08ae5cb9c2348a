// How text is read as a value and held against a range. templates/wrappers does the same in C.
import { asciiLower } from '../../xml/tree.js';
import type { Range, ValueType } from '../wrappers/model.js';

const WHOLE = /^[+-]?\d+/;
const REAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/;
/** More digits than any C integer has; longer numbers are cut to this, which keeps them too large. */
const MAX_DIGITS = 30;

export function trimXmlSpace(text: string): string {
  if (text.trim() === text) return text;
  const start = text.search(/[^ \t\r\n]/);
  let end = text.length;
  while (end > 0 && ' \t\r\n'.includes(text.charAt(end - 1))) end--;
  return start < 0 ? '' : text.slice(start, end);
}

/** The whole number that a text starts with, else 0. */
export function leadingInteger(text: string): bigint {
  const digits = WHOLE.exec(text)?.[0] ?? '0';
  return BigInt(digits.length <= MAX_DIGITS ? digits : digits.replace(/^([+-]?)0+(?=\d)/, '$1').slice(0, MAX_DIGITS));
}

/** The number that a text starts with, else 0. It is infinite where it is too large for a double. */
export function leadingReal(text: string): number {
  return Number(REAL.exec(text)?.[0] ?? 0);
}

/** A bool's text in lower case, with 1 and 0 as words where its type allows them. */
export function boolWord(text: string, { numeric }: { readonly numeric?: true }): string {
  return numeric && (text === '1' || text === '0') ? String(text === '1') : asciiLower(text);
}

/** Whether all of a text is a value of a type. Space around a number or a bool does not count. */
export function isOfType(text: string, type: ValueType): boolean {
  if (type.kind === 'string') return true;
  const value = trimXmlSpace(text);
  if (type.kind === 'bool') return /^(?:true|false)$/.test(boolWord(value, type));
  if (type.kind !== 'integer') return REAL.exec(value)?.[0] === value && Number.isFinite(Number(value));
  const number = leadingInteger(value);
  return WHOLE.exec(value)?.[0] === value && number >= type.integer.min && number <= type.integer.max;
}

/** A type, for "… is not …". */
export function describeType(type: ValueType): string {
  if (type.kind === 'integer') return `a whole number that fits ${type.integer.name}`;
  if (type.kind === 'bool' && type.numeric) return 'true, false, 1 or 0';
  return { string: 'a string', bool: 'true or false', double: 'a number' }[type.kind];
}

/** The listed word that a text is, preferring one in the same case. */
export function listedWord(text: string, words: readonly string[]): string | undefined {
  return words.includes(text) ? text : words.find((word) => asciiLower(word) === asciiLower(text));
}

/** Whether a value that is of its type is in a range. */
export function isInRange(text: string, type: ValueType, range: Range): boolean {
  const value = type.kind === 'string' ? text : trimXmlSpace(text);
  if (range.kind === 'words')
    return listedWord(type.kind === 'bool' ? boolWord(value, type) : value, range.words) !== undefined;
  const read = type.kind === 'integer' ? leadingInteger : leadingReal;
  const number = read(value);
  return range.intervals.some(
    ({ min, max }) => (min === undefined || number >= read(min)) && (max === undefined || number <= read(max)),
  );
}
