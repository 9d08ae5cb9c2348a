import { unreadableRange as why } from '../../base/diagnostics/codes/expected.js';
import type { Cause } from '../../base/diagnostics/entry.js';
import type { Interval, Range, ValueType } from '../wrappers/model.js';

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?`;
const SINGLE = new RegExp(`^${NUMBER}$`);
const INTERVAL = new RegExp(String.raw`^(\*|${NUMBER})\s*(?:\.{2,3}|[-\u2013\u2026])\s*(\*|${NUMBER})$`);

/** Why a range or a cardinality cannot be read. */
export interface Unreadable {
  readonly kind: 'unreadable';
  readonly cause: Cause<'unreadable-range'>;
}

const unreadable = (cause: Unreadable['cause']): Unreadable => ({ kind: 'unreadable', cause });

/** Reads a `range`. Undefined where it allows anything. */
export function readRange(text: string, type: ValueType): Range | Unreadable | undefined {
  const entries = text
    .split(',')
    .map((entry) => entry.trim())
    .filter((entry) => entry !== '');
  if (entries.length === 0 || entries.includes('*')) return undefined;
  if (type.kind === 'string') return readWords(text, entries);
  if (type.kind !== 'bool') return readIntervals(text, entries, type.kind === 'integer');
  const words = [...new Set(entries.map((entry) => entry.toLowerCase()))];
  if (words.some((word) => word !== 'true' && word !== 'false')) return unreadable(why.bool);
  return words.length === 1 ? { kind: 'words', text, words } : undefined;
}

function readWords(text: string, words: readonly string[]): Range | Unreadable {
  if (text.endsWith('.') && words.some((word) => words.length === 1 || word.includes(' '))) {
    return unreadable(why.sentence);
  }
  const isInterval = (word: string): boolean => INTERVAL.test(word.replace(/(?<=\d)\*$/, ''));
  return words.some(isInterval) ? unreadable(why.string) : { kind: 'words', text, words };
}

function readIntervals(text: string, entries: readonly string[], isWhole: boolean): Range | Unreadable | undefined {
  const intervals: Interval[] = [];
  for (const entry of entries) {
    const [, from, to] = INTERVAL.exec(entry) ?? (SINGLE.test(entry) ? [entry, entry, entry] : []);
    if (from === undefined || to === undefined) return unreadable(why.entry({ entry }));
    if ([from, to].some((end) => Math.abs(Number(end)) === Infinity)) return unreadable(why.tooLarge({ entry }));
    if (Number(from) > Number(to)) return unreadable(why.backwards({ entry }));
    if (from === '*' && to === '*') return undefined;
    const end = (number: string, round: (x: number) => number): string | undefined => {
      if (number === '*') return undefined;
      if (!isWhole) return String(Number(number));
      return String(BigInt(/^[+-]?\d+$/.test(number) ? number : round(Number(number))));
    };
    intervals.push({ min: end(from, Math.ceil), max: end(to, Math.floor) });
  }
  return { kind: 'numbers', text, intervals };
}

export interface Cardinality {
  readonly kind: 'bounds';
  readonly min: number;
  readonly max: number;
}

/** Reads a `cardinality`; the empty string is any number. */
export function readCardinality(text: string): Cardinality | Unreadable {
  const [whole, from = '0', to = 'n'] = /^(?:(\d{1,9})\s*(?:-|\.{2,3})\s*)?(\d{1,9}|[nN*])$|^$/.exec(text) ?? [];
  if (whole === undefined) return unreadable(why.count);
  const [min, max] = [Number(from), /\d/.test(to) ? Number(to) : Infinity];
  return min > max ? unreadable(why.backwardCount) : { kind: 'bounds', min, max };
}
