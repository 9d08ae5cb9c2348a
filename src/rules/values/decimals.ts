// Decimals of any size, kept as their digits.

/** -1, 0 or 1; NaN for two values that have no order. So each of `<`, `<=`, `>` and `>=` with 0 fails for those. */
export type Order = number;

export function order<T extends number | string>(a: T, b: T): Order {
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : NaN;
}

export interface Digits {
  /** Never set for zero. */
  readonly negative: boolean;
  /** Without leading zeros. */
  readonly whole: string;
  /** Without trailing zeros. */
  readonly fraction: string;
}

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/** The digits of a text that is a decimal. */
export function digitsOf(text: string): Digits {
  const [before = '', after = ''] = text.split('.');
  const whole = before.replace(/^[+-]?0*/, '');
  const fraction = withoutTrailingZeros(after);
  return { negative: text.startsWith('-') && whole + fraction !== '', whole, fraction };
}

export function decimalKey(text: string): string {
  const { negative, whole, fraction } = digitsOf(text);
  return `${negative ? '-' : ''}${whole}.${fraction}`;
}

export function compareDecimals(first: string, second: string): Order {
  // Rounding never swaps two numbers, so the digits matter only where it makes them equal.
  const rounded = order(Number(first), Number(second));
  if (rounded !== 0) return rounded;
  const a = digitsOf(first);
  const b = digitsOf(second);
  if (a.negative !== b.negative) return a.negative ? -1 : 1;
  const size = order(a.whole.length, b.whole.length) || order(a.whole + a.fraction, b.whole + b.fraction);
  return a.negative ? 0 - size : size;
}
