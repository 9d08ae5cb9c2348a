import { badJson, idleOnWire } from '../../../base/diagnostics/codes/services.js';
import type { Cause } from '../../../base/diagnostics/entry.js';
import type { Reporter } from '../../../base/diagnostics/reporter.js';
import { Scope } from '../../definition/scope.js';
import { unknownType } from '../derive/check.js';
import { heldType } from '../derive/family.js';
import { isNode, storedType } from '../derive/storage.js';
import { ancestorOf, fieldsOf, type Field, type ObjectType, type Project } from '../model.js';
import { normalType } from '../signatures.js';
import { derivesJson, discriminatorOf, jsonFamily, jsonFieldsOf, type JsonField } from './model.js';
import { convertedFields } from './names.js';

/** Reports whatever keeps an object from coming back whole from JSON. */
export function checkJson(type: ObjectType, project: Project, reporter: Reporter): void {
  const { name, place, parent } = type;
  checkDiscriminator(type, project, reporter);
  if (!derivesJson(type) || !type.hasBase) return;
  if (!type.derives.includes('del')) reporter.report('bad-json', place, { name, cause: badJson.noDel });
  const keys = new Scope(reporter, (key) => `the key "${key}" in JSON`);
  const discriminator = discriminatorOf(type);
  if (discriminator !== undefined) keys.reserve('the discriminator', discriminator);
  const unchecked = new Set<Field>(parent && derivesJson(parent) ? fieldsOf(type) : jsonFieldsOf(type));
  for (const field of jsonFieldsOf(type)) {
    keys.claim(field.json.key, `the field "${field.name}"`, field.place);
    const cause = unchecked.has(field) ? fieldFault(field, project, reporter) : undefined;
    if (cause) reporter.report('bad-json', field.place, { name: field.name, cause });
  }
}

/** A converter is one pair of C functions, and so takes one type. */
export function checkConverters({ types }: Project, reporter: Reporter): void {
  const first = new Map<string, { other: string; type: string }>();
  for (const { convert, field, home } of convertedFields(types)) {
    const { name, holds, place } = field;
    const type = holds.kind === 'object' ? `i${holds.tag}` : storedType(field, home);
    const before = first.get(convert) ?? { other: name, type };
    first.set(convert, before);
    if (normalType(before.type) !== normalType(type)) {
      reporter.report('bad-json', place, { name, cause: badJson.secondType({ convert, ...before }) });
    }
  }
}

function checkDiscriminator(type: ObjectType, project: Project, reporter: Reporter): void {
  const { name, place } = type;
  if (type.jsonName !== name && discriminatorOf(type) === undefined) {
    reporter.report('no-effect', place, { name: 'json', cause: idleOnWire.noDiscriminator });
  }
  if (type.discriminator === undefined) return;
  const ancestor = ancestorOf(type);
  if (ancestor && discriminatorOf(ancestor) !== undefined) {
    reporter.report('bad-json', place, { name, cause: badJson.secondDiscriminator({ ancestor: ancestor.name }) });
    return;
  }
  const names = new Scope(reporter, (value) => `the name "${value}" in JSON`);
  for (const one of jsonFamily(type, project)) names.claim(one.jsonName, `the object "${one.name}"`, one.place);
}

function fieldFault(field: JsonField, project: Project, reporter: Reporter): Cause<'bad-json'> | undefined {
  const { holds, json, prefix, suffix } = field;
  if (json.convert !== undefined) {
    return prefix.startsWith('(') || /^:|\[\s*\]/.test(suffix) ? badJson.unconvertible : undefined;
  }
  if (holds.kind === 'other') return field.collection ? undefined : badJson.unknownType({ type: unknownType(field) });
  if (holds.kind !== 'object' || isNode(field)) return undefined;
  const lack = checkHeldObject(field, project, reporter);
  return lack && (lack.kind === 'foreign' ? badJson.foreign({ handle: field.type }) : badJson[lack.kind](lack));
}

type Lack = { readonly kind: 'foreign' } | { readonly kind: 'underived' | 'undiscriminated'; readonly held: string };

/** Why the object in a field, a parameter or a result cannot be read from JSON. It warns where only its subclasses cannot. */
export function checkHeldObject(
  holder: Pick<Field, 'name' | 'holds' | 'place'>,
  project: Project,
  reporter: Reporter,
): Lack | undefined {
  const held = heldType(holder, project);
  if (!held?.generated) return { kind: 'foreign' };
  const subclass = jsonFamily(held, project).find((one) => one !== held);
  if (discriminatorOf(held) !== undefined && subclass) return undefined;
  if (held.kind === 'interface') return subclass ? { kind: 'undiscriminated', held: held.name } : { kind: 'foreign' };
  if (!derivesJson(held)) return { kind: 'underived', held: held.name };
  if (subclass)
    reporter.report('lost-subclass', holder.place, { name: holder.name, parent: held.name, subclass: subclass.name });
  return undefined;
}
