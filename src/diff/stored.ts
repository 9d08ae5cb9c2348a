// The fields of `data` are private, so they matter only through derived code: above all, to stored instances.
import type { IntegerType } from '../c/numbers.js';
import { dimensionsOf, valueType } from '../model/objects/derive/holding.js';
import { fieldsOf, isWritten, type Enum, type Field, type ObjectType, type Project } from '../model/objects/model.js';
import { retyped } from './c-types.js';
import type { Changes, Effects, Versions } from './changes.js';
import { CALLS, typeOf } from './functions.js';
import { byName, match } from './match.js';

const PRIVATE = "it is private, so only the object's own file must follow";

/** What the derived `serialize` of a project writes. */
export class Storage {
  /** The types whose own fields are written: those that derive `serialize`, and those that these extend. */
  readonly #types = new Map<ObjectType, Map<string, Field>>();
  readonly enums = new Set<Enum>();

  constructor({ types }: Project) {
    for (const first of types.filter(({ derives }) => derives.includes('serialize'))) {
      for (let type: ObjectType | undefined = first; type && !this.#types.has(type); type = type.parent) {
        const fields = fieldsOf(type).filter(isWritten);
        this.#types.set(type, new Map(fields.map((field) => [field.name, field])));
        for (const { holds } of fields) if (holds.kind === 'enum') this.enums.add(holds.enum);
      }
    }
  }

  /** The field, a type's own or an inherited one, that is stored under a name. */
  find(type: ObjectType | undefined, name: string): Field | undefined {
    return type && (this.#types.get(type)?.get(name) ?? this.find(type.parent, name));
  }
}

export function compareData([old, now]: Versions<ObjectType>, storage: Versions<Storage>, changes: Changes): void {
  const losesAll = old.derives.includes('serialize') && !now.derives.includes('serialize');
  changes.compare(now, 'behaviour-changed', 'its derive', [old.derives.join(), now.derives.join()], {
    documents: losesAll && 'nothing derived reads stored instances any more',
    safe: "only the object's own file must follow",
  });
  if (old.derives.includes('serialize') && !losesAll && old.parent && old.parent.name !== now.parent?.name) {
    changes.compare(now, 'base-changed', 'its parent', [old.parent.name, now.parent?.name], {
      documents: losesInherited(old.parent, now, storage) && 'stored instances lose fields that it had from there',
    });
  }

  const isStored = (field: Field): boolean => !losesAll && storage[0].find(old, field.name) === field;
  const lost = 'its value in a stored instance is skipped, and lost';
  const { pairs, removed, added } = match(fieldsOf(old), fieldsOf(now), byName);
  for (const field of removed) {
    const heir = storage[1].find(now, field.name);
    const documents = isStored(field) && (heir ? whyUnreadable([field, heir]) : lost);
    changes.add(field, 'removed', 'the field is gone', { documents, safe: PRIVATE });
  }
  for (const field of added) changes.add(field, 'added', 'the field is new', { safe: PRIVATE });
  for (const [was, is] of pairs) {
    if (isStored(was) && !isWritten(is))
      changes.add(is, 'behaviour-changed', 'it is no longer stored', { documents: lost });
    compareFields([was, is], now, isStored(was) && isWritten(is), changes);
  }
}

function losesInherited(parent: ObjectType | undefined, now: ObjectType, storage: Versions<Storage>): boolean {
  if (!parent) return false;
  const isLost = (field: Field): boolean => isWritten(field) && !storage[1].find(now, field.name);
  return fieldsOf(parent).some(isLost) || losesInherited(parent.parent, now, storage);
}

function compareFields([old, now]: Versions<Field>, owner: ObjectType, isStored: boolean, changes: Changes): void {
  changes.compare(now, 'type-changed', 'its type', [fieldType(old, owner), fieldType(now, owner)], {
    documents: isStored && whyUnreadable([old, now]),
    ...(old.access && now.access ? ofAccessors([old, now]) : { safe: PRIVATE }),
  });
  const documents = isStored && 'a stored instance that leaves it out now means something else';
  compareDefaults([old, now], { documents, safe: 'new instances start with it' }, changes);
  changes.compare(now, 'unit-changed', 'its unit', [old.unit, now.unit], {
    documents:
      isStored && old.unit !== undefined && now.unit !== undefined && 'a stored number now means another amount',
  });
  if (old.holds.kind === 'object' && now.holds.kind === 'object' && old.isOwned !== now.isOwned) {
    const fault = now.isOwned ? 'free the object a second time' : 'leak the object';
    changes.add(now, 'behaviour-changed', `it is ${now.isOwned ? 'now' : 'no longer'} owned`, {
      binary: `compiled programs ${fault}`,
      source: `callers still compile, and ${fault}`,
    });
  }
  if (old.isKey !== now.isKey) {
    changes.add(now, 'behaviour-changed', `it is ${now.isKey ? 'now' : 'no longer'} a key`, {
      safe: 'equals compares other fields, and no declaration changes',
    });
  }
  changes.notes(old, now);
}

export function fieldType(field: Field, owner: ObjectType): string {
  return (field.collection ? `${field.collection} of ` : '') + typeOf(field, owner);
}

export function compareDefaults([old, now]: Versions<Field>, effects: Effects, changes: Changes): void {
  const [was, is] = [defaultOf(old), defaultOf(now)];
  // Where the value of an enum is renamed or gone, that is reported with the enum.
  const isGone =
    !old.defval && !now.defval && !(now.holds.kind === 'enum' && now.holds.constants.has(was?.value ?? ''));
  if (was?.literal !== is?.literal && !isGone) {
    changes.compare(now, 'default-changed', 'its default', [was?.value, is?.value], effects);
  }
}

/** Without `defval`, an enum starts as its first value. */
function defaultOf({ defval, holds, collection }: Field): Field['defval'] {
  const first = holds.kind === 'enum' && !collection ? holds.enum.values[0] : undefined;
  return defval ?? (first && { value: first.name, literal: first.constant });
}

/** What another type of a field does to the callers of its accessors. */
function ofAccessors([old, now]: Versions<Field>): Effects | undefined {
  const isReshaped = old.collection !== now.collection || dimensionsOf(old) !== dimensionsOf(now);
  return isReshaped ? CALLS : retyped([valueType(old), valueType(now)]);
}

/** False where every value that `old` wrote comes back in `now`. */
function whyUnreadable([old, now]: Versions<Field>): string | false {
  const isKept = old.collection === now.collection && fitsInto(old.suffix, now.suffix) && holdsAll([old, now]);
  return !isKept && 'stored values may no longer be read, or may be read as others';
}

/** Whether an array keeps each element at its index. */
function fitsInto(old: string, now: string): boolean {
  const [from, to] = [old, now].map((suffix) => /^\[(\d+)\](.*)$/.exec(suffix.replace(/\s/g, '')));
  return from && to
    ? Number(from[1]) <= Number(to[1]) && from[2] === to[2]
    : old.replace(/\s/g, '') === now.replace(/\s/g, '');
}

/** A plain char is stored without a sign. */
function storedBounds(type: IntegerType): Pick<IntegerType, 'min' | 'max'> {
  return type.name === 'char' ? { min: 0n, max: 255n } : type;
}

function holdsAll([{ holds: from, type: oldType }, { holds: to, type }]: Versions<Field>): boolean {
  if (from.kind === 'integer' && to.kind === 'integer') {
    const [was, is] = [storedBounds(from.integer), storedBounds(to.integer)];
    return is.min <= was.min && is.max >= was.max;
  }
  if (from.kind === 'integer' && to.kind === 'real') return from.integer.max < 2 ** (type === 'double' ? 53 : 24);
  if (from.kind === 'real' && to.kind === 'real') return type === 'double' || oldType === type;
  if (from.kind === 'enum' && to.kind === 'enum') {
    if (from.enum.name === to.enum.name) return true;
    return match(from.enum.values, to.enum.values, byName).removed.length === 0;
  }
  if (from.kind === 'object' && to.kind === 'object') return from.tag === to.tag;
  return from.kind === to.kind && (from.kind !== 'other' || oldType === type);
}
