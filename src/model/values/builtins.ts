// The built-in simple types of XML Schema 1.0, and what any type inherits down its chain of restrictions.
import { XSD_NAMESPACE } from '../../xml/namespaces.js';
import type { Facets, SimpleType } from './simple-type.js';

export type WhiteSpace = 'preserve' | 'replace' | 'collapse';

const PRIMITIVES =
  `string boolean decimal float double duration dateTime time date gYearMonth gYear gMonthDay gDay gMonth
  hexBinary base64Binary anyURI QName NOTATION`.split(/\s+/);

const between = (min: bigint, max: bigint): Facets => ({ minInclusive: String(min), maxInclusive: String(max) });
const signed = (bits: bigint): Facets => between(-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n);
const unsigned = (bits: bigint): Facets => between(0n, (1n << bits) - 1n);

/** Each type after its base. */
const DERIVED: readonly (readonly [name: string, base: string, facets?: Facets])[] = [
  ...PRIMITIVES.map((name) => [name, 'anySimpleType'] as const),
  ['normalizedString', 'string', { whiteSpace: 'replace' }],
  ['token', 'normalizedString', { whiteSpace: 'collapse' }],
  ['language', 'token'],
  ['NMTOKEN', 'token'],
  ['Name', 'token'],
  ['NCName', 'Name'],
  ['ID', 'NCName'],
  ['IDREF', 'NCName'],
  ['ENTITY', 'NCName'],
  ['NMTOKENS', 'anySimpleType', { minLength: '1' }],
  ['IDREFS', 'anySimpleType', { minLength: '1' }],
  ['ENTITIES', 'anySimpleType', { minLength: '1' }],
  ['integer', 'decimal'],
  ['nonPositiveInteger', 'integer', { maxInclusive: '0' }],
  ['negativeInteger', 'nonPositiveInteger', { maxInclusive: '-1' }],
  ['long', 'integer', signed(64n)],
  ['int', 'long', signed(32n)],
  ['short', 'int', signed(16n)],
  ['byte', 'short', signed(8n)],
  ['nonNegativeInteger', 'integer', { minInclusive: '0' }],
  ['positiveInteger', 'nonNegativeInteger', { minInclusive: '1' }],
  ['unsignedLong', 'nonNegativeInteger', unsigned(64n)],
  ['unsignedInt', 'unsignedLong', unsigned(32n)],
  ['unsignedShort', 'unsignedInt', unsigned(16n)],
  ['unsignedByte', 'unsignedShort', unsigned(8n)],
];

const ITEMS = new Map(Object.entries({ NMTOKENS: 'NMTOKEN', IDREFS: 'IDREF', ENTITIES: 'ENTITY' }));
const FACETS = new Map(DERIVED.map(([name, , facets]) => [name, facets]));
const BUILTINS = new Map<string, SimpleType>();
for (const [name, base = ''] of [['anySimpleType'] as const, ...DERIVED]) {
  const typeName = { namespace: XSD_NAMESPACE, local: name };
  BUILTINS.set(name, { kind: 'builtin', name, typeName, base: BUILTINS.get(base) });
}

export const BUILTIN_NAMES: readonly string[] = [...BUILTINS.keys()];

export function builtinType(name: string): SimpleType | undefined {
  return BUILTINS.get(name);
}

/** What a type restricts, if anything. */
export function baseOf(type: SimpleType): SimpleType | undefined {
  return type.kind === 'builtin' || type.kind === 'restriction' ? type.base : undefined;
}

/** The facets that this one step adds. */
export function ownFacets(type: SimpleType): Facets {
  return (type.kind === 'restriction' ? type.facets : type.kind === 'builtin' && FACETS.get(type.name)) || {};
}

/** The built-in type, list or union at which a chain of restrictions starts. */
export function originOf(type: SimpleType): Exclude<SimpleType, { kind: 'restriction' }> {
  let step = type;
  while (step.kind === 'restriction') step = step.base;
  return step;
}

/** The name of a type's primitive; or `integer` for that family, `list`, `union` or `anySimpleType`. */
export function primitiveOf(type: SimpleType): string {
  let step = originOf(type);
  if (step.kind !== 'builtin') return step.kind;
  if (ITEMS.has(step.name)) return 'list';
  while (step.name !== 'integer' && step.base?.kind === 'builtin' && step.base.base) step = step.base;
  return step.name;
}

export function itemTypeOf(type: SimpleType): SimpleType | undefined {
  const origin = originOf(type);
  if (origin.kind === 'builtin') return builtinType(ITEMS.get(origin.name) ?? '');
  return origin.kind === 'list' ? origin.item : undefined;
}

export function unionMembersOf(type: SimpleType): readonly SimpleType[] | undefined {
  const origin = originOf(type);
  return origin.kind === 'union' ? origin.members : undefined;
}

/** Whether the values of a type are names with a prefix, or lists of such. */
export function holdsNames(type: SimpleType): boolean {
  return /^(?:QName|NOTATION)$/.test(primitiveOf(itemTypeOf(type) ?? type));
}

const RIVALS = [
  ['minInclusive', 'minExclusive'],
  ['maxInclusive', 'maxExclusive'],
] as const;

/**
 * The nearest of each facet down the chain, with the bounds of the built-in integers. A bound hides those further
 * down on its side, inclusive or not. `pattern` is the nearest too, though a value must match that of every step.
 */
export function effectiveFacets(type: SimpleType): Facets {
  const found = new Map<string, unknown>();
  for (let step: SimpleType | undefined = type; step; step = baseOf(step)) {
    const hidden: string[] = RIVALS.filter((side) => side.some((name) => found.has(name))).flat();
    for (const [name, value] of Object.entries<unknown>(ownFacets(step))) {
      if (value !== undefined && !found.has(name) && !hidden.includes(name)) found.set(name, value);
    }
  }
  return Object.fromEntries(found);
}

/** A union preserves white space, and leaves it to each of its members. */
export function whiteSpaceOf(type: SimpleType): WhiteSpace {
  const primitive = primitiveOf(type);
  if (primitive === 'union') return 'preserve';
  if (primitive !== 'string' && primitive !== 'anySimpleType') return 'collapse';
  const mode = effectiveFacets(type).whiteSpace?.trim();
  return mode === 'replace' || mode === 'collapse' ? mode : 'preserve';
}

export function normalizeSpace(text: string, mode: WhiteSpace): string {
  if (mode === 'preserve' || !/[ \t\n\r]/.test(text)) return text;
  return mode === 'replace' ? text.replace(/[\t\n\r]/g, ' ') : text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');
}
