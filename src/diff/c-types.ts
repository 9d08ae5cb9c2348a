import { parseType } from '../c/parse.js';
import { asParameter, integerOf, qualified, resolved, typeKey, unqualified, type CType } from '../c/types.js';
import { typeIn } from '../model/objects/c-types.js';
import type { ObjectType } from '../model/objects/model.js';
import type { Effects, Versions } from './changes.js';

/** Whether callers only give a value, only get it, or do both. */
type Flow = 'give' | 'get' | 'both';

/** What two spellings mean, each in its version of an object. A typedef that has changed is reported by itself. */
export function typesIn([oldOwner, owner]: Versions<ObjectType>, [old, now]: Versions<string>): Versions<CType> {
  const types = [typeIn(oldOwner, old), typeIn(owner, now)] as const;
  return typeKey(parseType(old)) === typeKey(parseType(now)) ? [types[1], types[1]] : types;
}

/** As `compareTypes`, for types that use no typedef of the definition. */
export function retyped([old, now]: Versions<string>): Effects | undefined {
  const valueOf = (code: string): CType => unqualified(resolved(parseType(code)));
  return compareTypes([valueOf(old), valueOf(now)]);
}

/** What it does to programs that a value has another type; undefined where the type is the same. */
export function compareTypes(types: Versions<CType>, flow: Flow = 'both'): Effects | undefined {
  const adjusted = (type: CType): CType =>
    flow === 'give' ? asParameter(type) : flow === 'get' ? unqualified(type) : type;
  const [old, now] = [adjusted(types[0]), adjusted(types[1])];
  if (typeKey(old) === typeKey(now)) return undefined;
  const binary = 'compiled programs pass or read it as the old type';
  const source = 'code that is written for the old type no longer compiles, or loses values';
  if (typeKey(withoutQualifiers(old)) === typeKey(withoutQualifiers(now))) {
    const isSafe =
      flow === 'both'
        ? converts(now, old, 'itself')
        : flow === 'give'
          ? converts(old, now, 'target')
          : converts(now, old, 'target');
    return isSafe ? { safe: 'callers may do all that they did' } : { source };
  }
  const [from, to] = [integerOf(old), integerOf(now)];
  if (!from || !to) return { binary, source };
  // Types of 64 bits differ from each other on 32-bit systems.
  if (from.min === to.min && from.max === to.max && to.max < 2n ** 32n) return { safe: 'it is the same type in C' };
  return { binary, source: (to.min > from.min || to.max < from.max) && source };
}

/** Whether `to` is `from` with more qualifiers on the value itself, or on what it points to. C allows no others. */
function converts(from: CType, to: CType, where: 'itself' | 'target'): boolean {
  if (where === 'target') return from.kind === 'pointer' && to.kind === 'pointer' && converts(from.to, to.to, 'itself');
  return 'qualifiers' in to && typeKey(qualified(from, to.qualifiers)) === typeKey(to);
}

/** Qualifiers change nothing in memory, at any level. */
function withoutQualifiers(type: CType): CType {
  if (type.kind === 'function') {
    return { ...type, result: withoutQualifiers(type.result), parameters: type.parameters.map(withoutQualifiers) };
  }
  if ('of' in type) return { ...type, of: withoutQualifiers(type.of) };
  const qualifiers = type.qualifiers.filter((word) => !['const', 'volatile', 'restrict'].includes(word));
  return type.kind === 'pointer' ? { ...type, to: withoutQualifiers(type.to), qualifiers } : { ...type, qualifiers };
}
