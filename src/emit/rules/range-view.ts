import { stringLiteral } from '../../c/strings.js';
import { spansOfRange } from '../../model/values/spans.js';
import type { Range, ValueType } from '../../model/wrappers/model.js';
import { asciiLower } from '../../xml/tree.js';

/** A `WrapperRange`, in C. */
export interface RangeView {
  readonly text: string;
  readonly count: number;
  /** With its braces. */
  readonly items: string;
}

/** More characters than a message of the engine quotes. */
const QUOTED = /^[^]{0,81}/u;
const ITEMS_A_LINE = 8;

/** A name as the C compares it: a character for each byte of its UTF-8, with A to Z lowered. */
export function loweredBytes(name: string): string {
  const lower = asciiLower(name);
  return /[^ -~]/.test(lower) ? Buffer.from(lower).toString('latin1') : lower;
}

/** Many vars share a range. */
const known = new WeakMap<Range, RangeView>();

/** For a range that was read for that type. The items are in the order that the engine's binary search needs. */
export function rangeView(range: Range, type: ValueType): RangeView {
  let view = known.get(range);
  if (!view) known.set(range, (view = viewOf(range, type)));
  return view;
}

function viewOf(range: Range, type: ValueType): RangeView {
  const items =
    range.kind === 'words'
      ? sortedWords(range.words)
      : spansOfRange(range, type).flatMap(({ min, max }) => [endOf(min), endOf(max)]);
  const text = stringLiteral(QUOTED.exec(range.text)?.[0] ?? '');
  return { text, count: items.length, items: initializer(items.map(stringLiteral)) };
}

function sortedWords(words: readonly string[]): string[] {
  return words
    .map((word) => ({ word, key: loweredBytes(word) }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ word }) => word);
}

function endOf(end: bigint | number): string {
  return end === Infinity || end === -Infinity ? '*' : String(end);
}

function initializer(items: readonly string[]): string {
  if (items.length <= ITEMS_A_LINE) return `{ ${items.join(', ')} }`;
  return `{${items.map((item, index) => (index % ITEMS_A_LINE === 0 ? '\n  ' : ' ') + item).join(',')}\n}`;
}
