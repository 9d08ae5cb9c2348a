// Numbers and truth values as text. templates/common/number.c is the same in C; test/model/values holds both to one table.

/** There is no value, or something follows it. */
export const MALFORMED = 1;
/** It does not fit a double, or 64 bits and a sign. The nearest value that fits stands in for it. */
export const TOO_LARGE = 2;
/** It is inf, infinity or nan, in any case and with any sign. */
export const NOT_FINITE = 4;

/** The value that a text starts with, or else zero. White space around it does not count. */
export interface Reading<Value> {
  readonly value: Value;
  /** What is amiss with the text as a whole, as a set of bits. */
  readonly faults: number;
}

const DECIMAL = /^([+-]?)()0*(\d+)/;
const HEX = /^([+-]?)(0x)0*([\da-f]+)/i;
const REAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/;
const MOST = 2n ** 64n - 1n;
/** More than `MOST` has. */
const MAX_DIGITS = 21;

export function trimXmlSpace(text: string): string {
  if (text.trim() === text) return text;
  const start = text.search(/[^ \t\r\n]/);
  let end = text.length;
  while (end > 0 && ' \t\r\n'.includes(text.charAt(end - 1))) end--;
  return start < 0 ? '' : text.slice(start, end);
}

/** Reads a sign and decimal digits; with `hex`, also `0x1F`. */
export function readWhole(text: string, { hex = false }: { readonly hex?: boolean } = {}): Reading<bigint> {
  const trimmed = trimXmlSpace(text);
  const [number, sign, base = '', digits = '0'] = (hex ? HEX.exec(trimmed) : null) ?? DECIMAL.exec(trimmed) ?? [];
  const exact = BigInt(base + digits.slice(0, MAX_DIGITS));
  const magnitude = exact > MOST ? MOST : exact;
  return {
    value: sign === '-' ? -magnitude : magnitude,
    faults: (number === trimmed ? 0 : MALFORMED) | (exact > MOST ? TOO_LARGE : 0),
  };
}

/** Reads `12`, `-1.5`, `.5`, `5.` or `1e-3` as the nearest double. */
export function readDouble(text: string): Reading<number> {
  const trimmed = trimXmlSpace(text);
  const number = REAL.exec(trimmed)?.[0];
  if (number === undefined) {
    if (/^[+-]?nan$/i.test(trimmed)) return { value: NaN, faults: NOT_FINITE };
    if (!/^[+-]?inf(?:inity)?$/i.test(trimmed)) return { value: 0, faults: MALFORMED };
    return { value: trimmed.startsWith('-') ? -Infinity : Infinity, faults: NOT_FINITE };
  }
  const [value, faults] = [Number(number), number === trimmed ? 0 : MALFORMED];
  return Number.isFinite(value)
    ? { value, faults }
    : { value: Math.sign(value) * Number.MAX_VALUE, faults: faults | TOO_LARGE };
}

/** Reads `true` or `false` in any case; with `numeric`, also `1` or `0`. */
export function readBool(text: string, { numeric = false }: { readonly numeric?: boolean } = {}): Reading<boolean> {
  const trimmed = trimXmlSpace(text);
  const value = /^true$/i.test(trimmed) || (numeric && trimmed === '1');
  return { value, faults: value || /^false$/i.test(trimmed) || (numeric && trimmed === '0') ? 0 : MALFORMED };
}

/** `1.5e-3` is `0.0015`. Any other text stays. */
export function withoutExponent(text: string): string {
  const [, sign = '', whole = '', fraction = '', exponent] = /^([+-]?)(\d*)\.?(\d*)e([+-]?\d{1,3})$/i.exec(text) ?? [];
  if (exponent === undefined) return text;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(1 - point, 0)) + (whole + fraction).padEnd(point, '0');
  const at = Math.max(point, 1);
  return sign + (at < digits.length ? `${digits.slice(0, at)}.${digits.slice(at)}` : digits);
}
