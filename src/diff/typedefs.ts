import { EnumNumbers, type EnumNumber } from '../c/enumerators.js';
import { plainMacros } from '../c/macros.js';
import { parseTypedef } from '../c/typedefs.js';
import { baseOf, mapNames, resolved, typeKey, type CType, type Declarator } from '../c/types.js';
import { typedefsOf } from '../model/objects/c-types.js';
import type { ObjectType } from '../model/objects/model.js';
import { GONE, type Changes, type Effects, type Subject, type Versions } from './changes.js';
import { byName, match } from './match.js';

/** One name of a public typedef. */
interface Typedef extends Subject, Declarator {
  readonly name: string;
  readonly code: string;
  readonly owner: ObjectType;
  /** Those of the enum that it defines, by name. */
  readonly numbers?: ReadonlyMap<string, EnumNumber>;
}

const SOURCE = 'code for the old type may no longer compile';

export function compareTypedefs([old, now]: Versions<ObjectType>, changes: Changes): void {
  const { pairs, removed, added } = match(publicTypedefs(old), publicTypedefs(now), byName);
  for (const one of removed) changes.add(one, 'removed', 'the typedef is gone', { source: GONE.source });
  for (const one of added) changes.add(one, 'added', 'the typedef is new');
  for (const [was, is] of pairs) {
    const effects = judge([was, is]);
    if (effects) changes.compare(is, 'type-changed', 'the typedef', [was.code, is.code], effects);
  }
}

function publicTypedefs(owner: ObjectType): Typedef[] {
  const enums = new EnumNumbers(plainMacros(owner.macros.map(({ code }) => code)));
  return owner.typedefs
    .filter(({ isPublic }) => isPublic)
    .flatMap(({ code, place }) =>
      parseTypedef(code).map(({ name, type }) => {
        const enumerators = baseOf(type).body?.enumerators;
        const numbers = enumerators && enums.of(enumerators);
        return { name, type, ids: [`${owner.name}.${name}`], place, code, owner, numbers };
      }),
    );
}

/** Undefined where only the spelling differs. */
function judge([old, now]: Versions<Typedef>): Effects | undefined {
  const isSame = (isNamed: boolean): boolean =>
    [(one: Typedef) => one.type, (one: Typedef) => resolved(one.type, typedefsOf(one.owner))].some(
      (typeOf) => layoutOf(typeOf(old), isNamed) === layoutOf(typeOf(now), isNamed),
    );
  if (!isSame(false)) return { binary: 'compiled programs have the old type', source: SOURCE };
  const effects = old.numbers && now.numbers && judgeNumbers([old.numbers, now.numbers]);
  if (isSame(true)) return effects;
  // A tag that is new takes nothing away.
  const [oldBase, base] = [baseOf(old.type), baseOf(now.type)];
  const tagged = mapNames(old.type, (named) => (named === oldBase ? { ...named, name: base.name } : named));
  const gainsTag = isTagless(oldBase.name) && layoutOf(tagged, true) === layoutOf(now.type, true);
  return gainsTag ? { safe: 'it is the same type in C', ...effects } : { ...effects, source: SOURCE };
}

function isTagless(name: string): boolean {
  return /^(?:struct|union|enum) \(/.test(name);
}

/** As `typeKey`, with the members of each struct, and with or without their names and its tag. */
function layoutOf(type: CType, isNamed: boolean, depth = 0): string {
  const spelt = mapNames(type, (named) => {
    if (!named.body || depth > 8) return named;
    const { members = [], enumerators = [] } = named.body;
    const parts = [
      ...members.map((one) => `${isNamed ? one.name : ''}:${layoutOf(resolved(one.type), isNamed, depth + 1)}`),
      // `judgeNumbers` has the typedef's own enum, but not one inside a struct.
      ...(depth > 0 ? enumerators.map(({ name, value = [] }) => `${name}=${value.join(' ')}`) : []),
    ];
    const head = isNamed && !isTagless(named.name) ? named.name : named.name.replace(/ .*/, '');
    return { ...named, name: `${head}{${parts.join(';')}}` };
  });
  return typeKey(spelt);
}

function judgeNumbers([old, now]: Versions<ReadonlyMap<string, EnumNumber>>): Effects | undefined {
  const keyOf = ({ base = '', offset }: EnumNumber): string => `${base}+${String(offset)}`;
  const taken = new Set([...now.values()].map(keyOf));
  const isMoved = [...old].some(([name, number]) => {
    const kept = now.get(name);
    // A value that is only renamed leaves its number in use.
    return kept ? keyOf(kept) !== keyOf(number) : !taken.has(keyOf(number));
  });
  const isLost = [...old.keys()].some((name) => !now.has(name));
  if (!isMoved && !isLost && old.size === now.size) return undefined;
  return {
    safe: 'the old values keep their numbers',
    binary:
      (isMoved && 'compiled programs have the old numbers') ||
      (isWide(old) !== isWide(now) && 'compiled programs have the old size of the enum'),
    source: isLost && GONE.source,
  };
}

/** Whether the numbers need more than 32 bits. */
function isWide(numbers: ReadonlyMap<string, EnumNumber>): boolean {
  const values = [...numbers.values()].map(({ offset }) => offset);
  const fits = (cut: (bits: number, value: bigint) => bigint): boolean => values.every((one) => cut(32, one) === one);
  return !fits((bits, value) => BigInt.asIntN(bits, value)) && !fits((bits, value) => BigInt.asUintN(bits, value));
}
