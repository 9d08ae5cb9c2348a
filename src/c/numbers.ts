/** A standard integer type. The sizes are those of 64-bit Linux and macOS. */
export interface IntegerType {
  /** As C spells it. */
  readonly name: string;
  readonly signed: boolean;
  readonly min: bigint;
  readonly max: bigint;
  /** The standard header that declares it, if it needs one. */
  readonly header?: string;
}

function integer(name: string, bits: number, header?: string): [string, IntegerType] {
  const signed = !/^(?:u|size_t|byte)/.test(name);
  const limit = 1n << BigInt(signed ? bits - 1 : bits);
  return [name, { name, signed, min: signed ? -limit : 0n, max: limit - 1n, header }];
}

const BASIC_BITS = { char: 8, short: 16, int: 32, long: 64, 'long long': 64 };

const INTEGER_TYPES = new Map([
  ...Object.entries(BASIC_BITS).flatMap(([name, bits]) => [integer(name, bits), integer(`unsigned ${name}`, bits)]),
  ...[8, 16, 32, 64].flatMap((bits) =>
    ['int', 'uint', 'int_least', 'uint_least', 'int_fast', 'uint_fast'].map((kind) =>
      integer(`${kind}${bits}_t`, kind.endsWith('fast') && bits > 8 ? 64 : bits, 'stdint.h'),
    ),
  ),
  ...['intmax_t', 'uintmax_t', 'intptr_t', 'uintptr_t'].map((name) => integer(name, 64, 'stdint.h')),
  ...['size_t', 'ptrdiff_t'].map((name) => integer(name, 64, 'stddef.h')),
  ...['time_t', 'clock_t'].map((name) => integer(name, 64, 'time.h')),
  ...['ssize_t', 'off_t'].map((name) => integer(name, 64, 'sys/types.h')),
  integer('signed char', 8),
  integer('byte', 8),
]);

export const INTEGER_TYPE_NAMES: readonly string[] = [...INTEGER_TYPES.keys()];

/** The integer type that `text` names, in any case and any of C's spellings (`unsigned`, `short int`). */
export function integerType(text: string): IntegerType | undefined {
  const known = INTEGER_TYPES.get(text);
  if (known) return known;
  const name = text
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^(?:un)?signed$/, '$& int')
    .replace(/^signed (?!char)/, '')
    .replace(/(short|long) int$/, '$1');
  return INTEGER_TYPES.get(name);
}

export function clamp(value: bigint, { min, max }: IntegerType): bigint {
  return value < min ? min : value > max ? max : value;
}

/**
 * A decimal C constant for any 64-bit value. `wide` gives the digits of a number past 32 bits their type.
 * C has no negative literals, so the least value of a type is written as a difference.
 */
export function integerLiteral(value: bigint, wide = (digits: string): string => `${digits}L`): string {
  if (value === -(2n ** 31n) || value === -(2n ** 63n)) return `(${integerLiteral(value + 1n, wide)} - 1)`;
  if (value < 0n) return `-${integerLiteral(-value, wide)}`;
  if (value < 2n ** 31n) return String(value);
  return wide(value < 2n ** 63n ? String(value) : `${String(value)}U`);
}

/** The shortest C constant that gives this finite double. */
export function doubleLiteral(value: number): string {
  const text = Object.is(value, -0) ? '-0' : String(value);
  return /[.e]/.test(text) ? text : `${text}.0`;
}
