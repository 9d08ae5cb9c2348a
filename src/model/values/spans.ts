import type { Range, ValueType, Var } from '../wrappers/model.js';

/** An interval of numbers, ends included: of bigints for an integer type, else of doubles. */
export interface Span {
  readonly min: bigint | number;
  readonly max: bigint | number;
}

const ALL: Span = { min: -Infinity, max: Infinity };

/** The numbers that a numeric var may have, within its type: in rising order, none empty, and no two touching. */
export function spansOf({ type, range }: Pick<Var, 'type' | 'range'>): Span[] {
  return spansOfRange(
    range,
    type,
    type.kind === 'integer' ? type.integer : { min: -Number.MAX_VALUE, max: Number.MAX_VALUE },
  );
}

/** As `spansOf`, within any limits. Without them, an open end is infinite. */
export function spansOfRange(range: Range | undefined, type: ValueType, limits = ALL): Span[] {
  const read = type.kind === 'integer' ? BigInt : Number;
  const spans = (range?.kind === 'numbers' ? range.intervals : [{}])
    .map(({ min, max }) => ({
      min: min === undefined || read(min) < limits.min ? limits.min : read(min),
      max: max === undefined || read(max) > limits.max ? limits.max : read(max),
    }))
    .filter(({ min, max }) => min <= max)
    .sort((a, b) => (a.min < b.min ? -1 : a.min > b.min ? 1 : 0));
  return joinSpans(spans);
}

/** Whether a number is in one of some spans that are in rising order. */
export function holds(spans: readonly Span[], number: bigint | number): boolean {
  for (let low = 0, high = spans.length; low < high;) {
    const middle = (low + high) >> 1;
    const { min = 0, max = 0 } = spans[middle] ?? {};
    if (number < min) high = middle;
    else if (number > max) low = middle + 1;
    else return true;
  }
  return false;
}

/** Joins those of sorted spans that overlap, or that leave out no whole number between them. */
function joinSpans(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    if (!last || span.min > (typeof last.max === 'bigint' ? last.max + 1n : last.max)) joined.push(span);
    else if (span.max > last.max) joined[joined.length - 1] = { min: last.min, max: span.max };
  }
  return joined;
}

/** The next integer after a bigint, or the next double after a number. */
export function neighbour(number: bigint | number, direction: 1 | -1): bigint | number {
  if (typeof number === 'bigint') return number + BigInt(direction);
  if (number === 0) return direction * Number.MIN_VALUE;
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, number);
  bits.setBigInt64(0, bits.getBigInt64(0) + BigInt(direction * Math.sign(number)));
  return bits.getFloat64(0);
}
