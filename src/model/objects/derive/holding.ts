import { isRuntimeObject } from '../../../c/identifiers.js';
import { parseType } from '../../../c/parse.js';
import { integerOf, type CType } from '../../../c/types.js';
import type { Enum, Field, Holding } from '../model.js';

/** Tells what a C type is, within one definition. `isOwnTag` knows the structs of its objects and interfaces. */
export function holdingsOf(
  enums: readonly Enum[],
  isOwnTag: (tag: string) => boolean,
  declares: (name: string) => boolean,
): (type: string) => Holding {
  const known = new Map<string, Holding>([
    ['Boolean', { kind: 'boolean' }],
    ['float', { kind: 'real' }],
    ['double', { kind: 'real' }],
    ['OwTime', { kind: 'time' }],
    ['OwBytes', { kind: 'bytes' }],
    ['obj', { kind: 'object', tag: 'OBase', home: 'runtime' }],
  ]);
  for (const one of enums) {
    const holding = enumHolding(one);
    known.set(one.name, holding).set(`enum ${one.name}`, holding);
  }

  const classify = (type: string): Holding => {
    const parsed = parseType(type);
    const tag = objectTag(parsed);
    if (tag === undefined) {
      if (parsed.kind === 'pointer' && type.endsWith('*'))
        return { kind: 'other', pointsTo: classify(withoutStars(type)) };
      const integer = isPlain(parsed) ? integerOf(parsed) : undefined;
      return integer ? { kind: 'integer', integer } : { kind: 'other' };
    }
    if (isOwnTag(tag)) return { kind: 'object', tag, home: 'definition' };
    if (tag.startsWith('O') && isRuntimeObject(tag.slice(1))) return { kind: 'object', tag, home: 'runtime' };
    const isForeign = /^.[A-Z]/.test(tag) && !declares(`i${tag}`);
    return isForeign ? { kind: 'object', tag, home: 'elsewhere' } : { kind: 'other' };
  };
  return (type) => {
    const holding = known.get(type) ?? classify(type);
    known.set(type, holding);
    return holding;
  };
}

function isPlain(type: CType): boolean {
  return 'qualifiers' in type && type.qualifiers.length === 0;
}

/** `OItem`, for `iOItem` and for `struct OItem*`. */
function objectTag(type: CType): string | undefined {
  const named = type.kind === 'pointer' ? type.to : type;
  if (named.kind !== 'named' || !isPlain(type) || !isPlain(named)) return undefined;
  return (named === type ? /^i([OI]\w+)$/ : /^struct ([OI]\w+)$/).exec(named.name)?.[1];
}

function enumHolding(type: Enum): Holding {
  // Where two values can be written alike, the first counts.
  const spellings = type.values
    .toReversed()
    .flatMap(({ name, constant, value }) => [name, constant, String(value)].map((word) => [word, constant] as const));
  return {
    kind: 'enum',
    enum: type,
    isSigned: type.values.some(({ value }) => value < 0),
    constants: new Map(spellings),
  };
}

function withoutStars(type: string): string {
  return type.replace(/(?<![\s*])[\s*]+$/, '');
}

/** How many dimensions a field has as a fixed array: 0 if it is none. */
export function dimensionsOf({ prefix, suffix }: Pick<Field, 'prefix' | 'suffix'>): number {
  return prefix.startsWith('(') ? 0 : suffix.split('[').length - 1;
}

/** The C type of one value of a field, as a public header can spell it with no include. */
export function valueType({ holds, type, prefix }: Field): string {
  const written = type + prefix.trim();
  const held = holds.kind === 'other' ? holds.pointsTo : holds;
  if (held?.kind !== 'object' || held.home === 'elsewhere') return written;
  const stars = held === holds ? '' : written.slice(withoutStars(written).length).replace(/\s/g, '');
  return (held.tag === 'OBase' ? 'obj' : `struct ${held.tag}*`) + stars;
}
