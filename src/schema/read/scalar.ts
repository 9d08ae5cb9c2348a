// What C makes of a simple type: which type its accessors have, and which values get a constant.
import { integerType, type IntegerType } from '../../c/numbers.js';
import {
  builtinType,
  effectiveFacets,
  normalizeSpace,
  primitiveOf,
  whiteSpaceOf,
} from '../../model/values/builtins.js';
import type { Facets, SimpleType } from '../../model/values/simple-type.js';
import { isOfType, trimXmlSpace } from '../../model/values/values.js';
import type { Listed } from '../../model/wrappers/build/assembler.js';
import type { ValueType } from '../../model/wrappers/model.js';

/** A simple type of a schema, with what is known of its values. */
export interface Scalar {
  readonly type: SimpleType;
  readonly kind: ValueType['kind'];
  /** For an integer. The ends are included. */
  readonly min?: bigint;
  readonly max?: bigint;
  readonly listed?: readonly Listed[];
  readonly remark?: string;
}

const KINDS = new Map<string, Scalar['kind']>(
  Object.entries({
    boolean: 'bool',
    integer: 'integer',
    decimal: 'double',
    float: 'double',
    double: 'double',
  } as const),
);

/** Undefined if XML Schema 1.0 has no such type. */
export function builtinScalar(name: string): Scalar | undefined {
  const type = builtinType(name);
  return type && bounded({ type, kind: KINDS.get(primitiveOf(type)) ?? 'string' }, effectiveFacets(type));
}

export const STRING = builtinScalar('string') as Scalar;
export const ANY_VALUE = builtinScalar('anySimpleType') as Scalar;

/** An integer type, held within the bounds that some facets give. */
export function bounded(scalar: Scalar, facets: Facets): Scalar {
  if (scalar.kind !== 'integer') return scalar;
  const read = (text: string | undefined, step = 0n): bigint | undefined => {
    const value = text === undefined ? undefined : canonical(text, scalar);
    return value === undefined ? undefined : BigInt(value) + step;
  };
  const most = /^\s*\d{1,2}\s*$/.test(facets.totalDigits ?? '')
    ? 10n ** BigInt(facets.totalDigits ?? 0) - 1n
    : undefined;
  const tightest = (sign: bigint, ends: (bigint | undefined)[]): bigint | undefined =>
    ends.reduce((a, b) => (a === undefined || (b !== undefined && b * sign > a * sign) ? b : a));
  return {
    ...scalar,
    min: tightest(1n, [scalar.min, read(facets.minInclusive), read(facets.minExclusive, 1n), most && -most]),
    max: tightest(-1n, [scalar.max, read(facets.maxInclusive), read(facets.maxExclusive, -1n), most]),
  };
}

/** A value as a definition spells it for C. Undefined where it is not of the type. */
export function canonical(text: string, { kind, type }: Scalar): string | undefined {
  const value = trimXmlSpace(text);
  switch (kind) {
    case 'string':
      return normalizeSpace(text, primitiveOf(type) === 'union' ? 'collapse' : whiteSpaceOf(type));
    case 'bool':
      return /^(?:true|1)$/.test(value) ? 'true' : /^(?:false|0)$/.test(value) ? 'false' : undefined;
    case 'integer':
      return /^[+-]?\d{1,400}$/.test(value) ? String(BigInt(value)) : undefined;
    case 'double':
      return isOfType(value, { kind }) && Number.isFinite(Number(value)) ? String(Number(value)) : undefined;
  }
}

const [INT, LONG, UNSIGNED_LONG] = ['int', 'long', 'unsigned long'].map(integerType) as [
  IntegerType,
  IntegerType,
  IntegerType,
];

/** The narrowest of `int`, `long` and `unsigned long` that holds an integer type; `long` if none does. */
export function valueTypeOf({ kind, listed, min, max }: Scalar): ValueType {
  if (kind !== 'integer') return kind === 'bool' ? { kind, numeric: true } : { kind };
  const ends = listed?.map(({ value }) => BigInt(value)) ?? [min ?? -Infinity, max ?? Infinity];
  const fits = (integer: IntegerType): boolean => ends.every((end) => end >= integer.min && end <= integer.max);
  return { kind, integer: [INT, LONG, UNSIGNED_LONG].find(fits) ?? LONG };
}

/** Whether C can hold a value that `canonical` gave. */
export function holds(scalar: Scalar, value: string): boolean {
  const { kind, min, max } = scalar;
  if (kind !== 'integer') return true;
  const number = BigInt(value);
  return (
    isOfType(value, valueTypeOf({ ...scalar, listed: undefined })) &&
    number >= (min ?? number) &&
    number <= (max ?? number)
  );
}
