/** A value that an enumeration lists. */
export interface Listed {
  readonly value: string;
  readonly remark?: string;
}

/** What is kept of a simple type. */
export interface SimpleType {
  readonly kind: 'string' | 'bool' | 'integer' | 'double';
  /** The ends are included. They are bigints for an integer. */
  readonly min?: bigint | number;
  readonly max?: bigint | number;
  readonly listed?: readonly Listed[];
  /** Whether space in a value counts. */
  readonly keepsSpace?: boolean;
  readonly remark?: string;
  /** The rules that a definition cannot check, for its readers. */
  readonly unchecked?: readonly string[];
}

export const STRING: SimpleType = { kind: 'string', keepsSpace: true };

const signed = (bits: bigint): SimpleType => ({
  kind: 'integer',
  min: -(1n << (bits - 1n)),
  max: (1n << (bits - 1n)) - 1n,
});
const unsigned = (bits: bigint): SimpleType => ({ kind: 'integer', min: 0n, max: (1n << bits) - 1n });

/** Strings of a form that no range can describe. */
const FORMS = `date time dateTime dateTimeStamp duration dayTimeDuration yearMonthDuration gYear gYearMonth gMonth gMonthDay
  gDay hexBinary base64Binary language Name NCName QName NOTATION NMTOKEN NMTOKENS ID IDREF IDREFS ENTITY ENTITIES`;

export const BUILTINS = new Map<string, SimpleType>([
  ...Object.entries<SimpleType>({
    anyType: STRING,
    anySimpleType: STRING,
    anyAtomicType: STRING,
    string: STRING,
    normalizedString: STRING,
    token: { kind: 'string' },
    anyURI: { kind: 'string' },
    boolean: { kind: 'bool' },
    decimal: { kind: 'double' },
    float: { kind: 'double' },
    double: { kind: 'double' },
    integer: { kind: 'integer' },
    nonNegativeInteger: { kind: 'integer', min: 0n },
    positiveInteger: { kind: 'integer', min: 1n },
    nonPositiveInteger: { kind: 'integer', max: 0n },
    negativeInteger: { kind: 'integer', max: -1n },
    long: signed(64n),
    int: signed(32n),
    short: signed(16n),
    byte: signed(8n),
    unsignedLong: unsigned(64n),
    unsignedInt: unsigned(32n),
    unsignedShort: unsigned(16n),
    unsignedByte: unsigned(8n),
  }),
  ...FORMS.split(/\s+/).map((name): [string, SimpleType] => [name, { kind: 'string', unchecked: [`xs:${name}`] }]),
]);

export const BUILTIN_NAMES: readonly string[] = [...BUILTINS.keys()];
