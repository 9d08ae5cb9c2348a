import type { Derived, Field, Method, ObjectType, Variable } from '../model.js';
import { dimensionsOf, valueType } from './holding.js';
import { isCopied } from './storage.js';

export type Role = Extract<Derived, { field: Field }>['role'];

/** One accessor: its result, its parameters after the instance (name and type), and its contract. */
interface Plan {
  readonly role: Role;
  readonly type: string;
  readonly parameters: readonly (readonly [string, string])[];
  readonly remark: string;
}

const WRITERS: readonly Role[] = ['set', 'add', 'remove'];

/** The C function that ogen writes for a member: `Item_getId`. */
export function derivedName({ name }: Pick<ObjectType, 'name'>, member: string): string {
  return `${name}_${member}`;
}

/** Whether the `access` of its field makes an accessor a member. */
export function isPublicAccessor({ derived }: Method): boolean {
  if (!derived || !('field' in derived)) return false;
  return derived.field.access?.includes(WRITERS.includes(derived.role) ? 'write' : 'read') ?? false;
}

/** The accessors of a field, without ids. A collection has all of them, for the object's own file at least. */
export function accessorsOf(type: Pick<ObjectType, 'name'>, field: Field): Method[] {
  if (!field.access && !field.collection) return [];
  const { place, since, deprecated } = field;
  const parameter = ([name, vt]: readonly [string, string]): Variable => ({
    name,
    type: vt,
    isString: false,
    prefix: '',
    suffix: '',
    ids: [],
    remark: '',
    place,
  });
  const all = plansOf(field).map(({ role, parameters, ...rest }): Method => {
    const name = role + field.name.charAt(0).toUpperCase() + field.name.slice(1);
    return {
      ...rest,
      name,
      ids: [],
      place,
      since,
      deprecated,
      parameters: [['inst', 'this'] as const, ...parameters].map(parameter),
      implementation: derivedName(type, name),
      internal: false,
      derived: { role, field },
    };
  });
  return field.collection ? all : all.filter(isPublicAccessor);
}

/** The names of the parameters that index a fixed array. */
export function indexNames(field: Field): string[] {
  const dimensions = dimensionsOf(field);
  return Array.from({ length: dimensions }, (_, index) => (dimensions === 1 ? 'index' : `index${index + 1}`));
}

function plansOf(field: Field): Plan[] {
  const { name, collection, holds, isOwned } = field;
  const type = valueType(field);
  const value = ['value', type] as const;
  const index = ['index', 'int'] as const;
  const key = ['key', 'const char*'] as const;
  const { lent, taken, freed, none } = termsOf(field);
  const plan = (role: Role, result: string, parameters: Plan['parameters'], ...said: string[]): Plan => ({
    role,
    type: result,
    parameters,
    remark: said.filter(Boolean).join(' '),
  });
  const count = plan('count', 'int', [], `How many values ${name} has.`);
  const failure = 'False, with nothing changed or taken over, if';

  if (collection === 'list') {
    return [
      plan('add', 'Boolean', [value], `Appends a value to ${name}.`, taken, `${failure} memory has run out.`),
      count,
      plan('get', type, [index], `The value of ${name} at an index from 0, or ${none} if there is none.`, lent),
      plan('remove', 'Boolean', [index], `Removes the value of ${name} at an index${freed}. False if there is none.`),
    ];
  }
  if (collection === 'map') {
    const replaces = `Adds a value to ${name} under a copy of the key. It replaces any that is there${freed}.`;
    return [
      plan('add', 'Boolean', [key, value], replaces, taken, `${failure} the key is NULL or memory has run out.`),
      count,
      plan('get', type, [key], `The value of ${name} for a key, or ${none} if there is none.`, lent),
      plan('has', 'Boolean', [key], `True if ${name} has the key.`),
      plan(
        'keyOf',
        'const char*',
        [index],
        `The key of ${name} at an index from 0, in strcmp order, or NULL.`,
        'It is borrowed until it is removed.',
      ),
      plan('remove', 'Boolean', [key], `Removes the value of ${name} for a key${freed}. False if there is none.`),
    ];
  }
  const old = isOwned && holds.kind === 'object' ? 'The one before it is deleted.' : '';
  const copies = isCopied(field);
  const indexes = indexNames(field).map((one) => [one, 'int'] as const);
  if (indexes.length === 0) {
    return [
      plan('get', type, [], `The value of ${name}.`, lent),
      plan(
        'set',
        copies ? 'Boolean' : 'void',
        [value],
        `Sets ${name}.`,
        taken,
        old,
        copies ? `${failure} memory has run out.` : '',
      ),
    ];
  }
  const causes = `${failure} there is no such element${copies ? ' or memory has run out' : ''}.`;
  return [
    count,
    plan('get', type, indexes, `An element of ${name}, counted from 0, or ${none} if there is none.`, lent),
    plan('set', 'Boolean', [...indexes, value], `Sets an element of ${name}, counted from 0.`, taken, old, causes),
  ];
}

/** Who frees the values of a field, in the words of its accessors. */
function termsOf({ holds, isOwned }: Field): Record<'lent' | 'taken' | 'freed' | 'none', string> {
  if (holds.kind === 'string') {
    return {
      lent: 'It is borrowed until it changes.',
      taken: 'The string, which may be NULL, is copied.',
      freed: '',
      none: 'NULL',
    };
  }
  if (holds.kind === 'bytes')
    return {
      lent: 'The bytes are borrowed until they change.',
      taken: 'The bytes are copied.',
      freed: '',
      none: 'no bytes',
    };
  if (holds.kind !== 'object')
    return { lent: '', taken: '', freed: '', none: holds.kind === 'boolean' ? 'False' : 'zero' };
  return isOwned
    ? {
        lent: 'It still belongs to the instance.',
        taken: 'The instance takes the object over, and deletes it.',
        freed: ', and deletes it',
        none: 'NULL',
      }
    : {
        lent: 'The instance does not own it.',
        taken: "The object stays the caller's, and must live as long as it is used here.",
        freed: '',
        none: 'NULL',
      };
}
