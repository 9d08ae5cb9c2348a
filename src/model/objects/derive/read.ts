import { ownC, readConstant } from '../../../c/constants.js';
import type { FieldsOf } from '../../definition/read.js';
import { badDefault, noEffect } from '../../../base/diagnostics/codes/derive.js';
import type { Cause } from '../../../base/diagnostics/entry.js';
import type { Reporter } from '../../../base/diagnostics/reporter.js';
import type { Place } from '../../../base/place.js';
import { suggest } from '../../../base/diagnostics/suggest.js';
import { isCopied } from './storage.js';
import { derivationOf } from '../base.js';
import {
  DERIVATIONS,
  DERIVE_ALL,
  type Derivation,
  type Field,
  type Holding,
  type ObjectType,
  type Variable,
} from '../model.js';
import type { Reading, VarFields } from '../read-members.js';
import { badValue } from '../../../base/diagnostics/codes/expected.js';

export type FieldOwner = Pick<ObjectType, 'name' | 'derives' | 'parent' | 'isExtended'>;

export const FIELD_ATTRIBUTES = ['access', 'collection', 'defval', 'key', 'owned', 'transient'] as const;
const OTHER: Holding = { kind: 'other' };
const STRING: Holding = { kind: 'string' };

/** Whether derived code makes or handles the instances of an object, and so needs a table of its fields. */
export function isDescribed({ derives, parent, isExtended }: FieldOwner): boolean {
  return derives.length > 0 || parent !== undefined || isExtended;
}

export function readDerivations(fields: FieldsOf<{ derive: unknown }>, reporter: Reporter): Derivation[] {
  const known = [...DERIVATIONS, 'all'];
  const words = fields.text('derive').match(/[^\s,]+/g) ?? [];
  for (const value of words.filter((word) => !known.some((one) => one.toLowerCase() === word.toLowerCase()))) {
    const suggestion = (): string | undefined => derivationOf(value) ?? suggest(value, known);
    const expected = badValue.listOf({ words: DERIVATIONS });
    reporter.report('bad-value', fields.place('derive'), { name: 'derive', value, expected, suggestion });
  }
  const given = [...words, ...(words.some((word) => /^all$/i.test(word)) ? DERIVE_ALL : [])].map((word) =>
    word.toLowerCase(),
  );
  return DERIVATIONS.filter((one) => given.includes(one.toLowerCase()));
}

/** Warns of each of these attributes that an element has. */
export function reportIdle<Name extends string>(
  fields: { has(name: Name): boolean; place(name: Name): Place },
  names: readonly NoInfer<Name>[],
  cause: Cause<'no-effect'>,
  reporter: Reporter,
): void {
  for (const name of names) if (fields.has(name)) reporter.report('no-effect', fields.place(name), { name, cause });
}

/** Reads what a `var` of `data` has beyond a plain variable. */
export function readField(variable: Variable, fields: VarFields, owner: FieldOwner, reading: Reading): Field {
  const { reporter } = reading;
  const holds = holdingOf(variable, owner, reading);
  const field: Field = {
    holds,
    access: fields.optional('access') as Field['access'],
    collection: fields.optional('collection') as Field['collection'],
    isKey: fields.flag('key'),
    isTransient: fields.flag('transient'),
    isOwned: fields.flag('owned') || (isCopied({ holds }) && owner.derives.includes('del')),
    ...variable,
  };
  if (field.isKey && !owner.derives.includes('equals') && !owner.isExtended) {
    reporter.report('no-effect', fields.place('key'), {
      name: 'key',
      cause: noEffect.notDerived({ owner: owner.name, derivation: 'equals' }),
    });
  }
  const value = fields.optional('defval');
  if (value === undefined) return field;
  if (isDescribed(owner)) return { ...field, defval: { value, literal: readDefault(value, field, fields, reading) } };
  reporter.report('no-effect', fields.place('defval'), {
    name: 'defval',
    cause: noEffect.notDerived({ owner: owner.name, derivation: 'inst' }),
  });
  return field;
}

function holdingOf({ type, isString, prefix, suffix }: Variable, owner: FieldOwner, reading: Reading): Holding {
  if (suffix.startsWith(':') || /\[\s*\]/.test(suffix)) return OTHER;
  if (isString) return prefix ? OTHER : STRING;
  return reading.holding((type === 'this' ? `iO${owner.name}` : type) + prefix.trim());
}

/** A `defval` as C. */
function readDefault(value: string, field: Field, fields: VarFields, { reporter, declares }: Reading): string {
  const { holds, type } = field;
  const site = { place: fields.place('defval'), reporter, declares };
  const refuse = (what: string, cause: Cause<'bad-constant'>): string => {
    reporter.report('bad-constant', site.place, { value, type: what, cause });
    return '0';
  };
  const word = value.trim();
  if (field.collection) return refuse(`a ${field.collection}`, badDefault.collection);
  if (holds.kind === 'string') return word === 'NULL' ? word : readConstant('string', value, site).literal;
  if (holds.kind === 'object') return word === 'NULL' ? word : refuse(type, badDefault.object);
  if (holds.kind === 'time' || holds.kind === 'bytes') return refuse(type, badDefault.collection);
  const own = ownC(word);
  if (own !== undefined) return own;
  if (holds.kind === 'enum') {
    const { values } = holds.enum;
    return holds.constants.get(word) ?? refuse(type, badDefault.enumValue({ names: values.map(({ name }) => name) }));
  }
  if (holds.kind === 'other') return refuse(type, badDefault.unknownType);
  if (type === 'char' && field.suffix && value.length > 1 && !value.startsWith('\\')) {
    return refuse(type, badDefault.charArray);
  }
  const { literal } = readConstant(holds.kind === 'boolean' ? 'bool' : type.replace(/\s+/g, ' '), value, site);
  const number = Number(literal);
  const single = Math.fround(number);
  if (type === 'float' && !Number.isNaN(number) && (!Number.isFinite(single) || (single === 0 && number !== 0))) {
    return refuse(type, single === 0 ? badDefault.tooSmall : badDefault.tooLarge);
  }
  return literal;
}
