import { isConstField, passedType } from '../c-types.js';
import { Scope } from '../../definition/scope.js';
import { badDerive, underivableField, unfreedField, unknownFieldType } from '../../../base/diagnostics/codes/derive.js';
import type { Cause } from '../../../base/diagnostics/entry.js';
import type { Reporter } from '../../../base/diagnostics/reporter.js';
import { parseType } from '../../../c/parse.js';
import { typedefName, typedefShape } from '../../../c/typedefs.js';
import {
  fieldsOf,
  isWritten,
  lineage,
  type Derivation,
  type Field,
  type ObjectType,
  type Project,
  type Variable,
} from '../model.js';
import { cType, handleOf, implementedSlots, isInstanceType, normalType } from '../signatures.js';
import { describedTypes, heldType } from './family.js';
import { targetOf } from './functions.js';
import { isCopied, isNode } from './storage.js';

const READERS: readonly Derivation[] = ['clone', 'equals', 'toString', 'serialize'];

type FieldFault = Cause<'underivable-field'> | undefined;

/** Reports whatever keeps the derived code of an object from compiling, or from being right. */
export function checkDerived(type: ObjectType, project: Project, reporter: Reporter): void {
  const own = fieldsOf(type);
  if (!type.hasBase) {
    if (type.derives.length === 0 && !own.some(({ access, collection }) => access ?? collection)) return;
    reporter.report('bad-derive', type.place, { name: type.name, cause: badDerive.nobase });
    return;
  }
  const refuse = ({ name, place }: Field, cause: FieldFault): void => {
    if (cause) reporter.report('underivable-field', place, { name, cause });
  };
  const barred = own.some(({ access }) => access) ? barredTypes(type) : undefined;
  for (const field of own) refuse(field, declarationFault(field, project) ?? (barred && accessFault(field, barred)));
  const isKeyed = type.derives.length > 0 && hasKey(type);
  const taken = checkInst(type, reporter);
  for (const home of lineage(type)) {
    for (const field of fieldsOf(home)) {
      refuse(field, useFault(field, type, isKeyed, project));
      const what = home.derives.includes('del') ? undefined : burdenOf(field, type, taken);
      if (what) reporter.report('unfreed-field', field.place, { name: field.name, what, owner: home.name });
    }
  }
  if (type.derives.includes('serialize')) checkStoredNames(type, reporter);
}

/** Attributes that do not go with each other, or with the type. */
function declarationFault(field: Field, project: Project): FieldFault {
  const { holds, collection, isOwned } = field;
  if (field.isKey && field.isTransient) return underivableField.transientKey;
  if (collection && field.suffix) return underivableField.boundedCollection({ collection });
  if (collection && holds.kind === 'other')
    return underivableField.unknownElement({ collection, type: unknownType(field) });
  if (isOwned && holds.kind !== 'object' && !isCopied(field)) return underivableField.ownedValue;
  const held = isOwned ? heldType(field, project) : undefined;
  return held?.hasBase === false ? underivableField.ownedNobase({ held: held.name }) : undefined;
}

export function unknownType({ type, prefix, suffix }: Field): Cause<'unknown-field-type'> {
  if (suffix.startsWith(':')) return unknownFieldType.bitField;
  const spelt = type + prefix.trim() + suffix.replace(/\[[^\]]+\]/g, '');
  const parsed = parseType(spelt);
  if (parsed.kind === 'pointer' && parsed.to.kind === 'named' && parsed.to.name === 'char')
    return unknownFieldType.charPointer({ type: spelt });
  if (/^_?bool$/i.test(spelt)) return unknownFieldType.bool({ type: spelt });
  return unknownFieldType.other({ type: spelt });
}

/** The types of an object that an accessor cannot give, each with the reason. */
function barredTypes(type: ObjectType): Map<string, 'private' | 'array' | 'function' | undefined> {
  return new Map(
    lineage(type).flatMap(({ typedefs, parts }) => [
      ...typedefs.map(({ code, isPublic }) => [typedefName(code), isPublic ? typedefShape(code) : 'private'] as const),
      ...parts
        .flatMap((part) => {
          if (part.kind === 'def') return [part.name];
          return part.kind === 'struct' && !part.isPublic ? [part.name, typedefName(part.typedef ?? '')] : [];
        })
        .map((name) => [name, 'private'] as const),
    ]),
  );
}

function accessFault(field: Field, barred: ReturnType<typeof barredTypes>): FieldFault {
  const { access, prefix, suffix } = field;
  if (!access) return undefined;
  if (prefix.startsWith('(')) return underivableField.unnamedType;
  if (/\[\s*\]/.test(suffix)) return underivableField.noBounds;
  if (access !== 'read' && isConstField(field)) return underivableField.constant;
  if (!prefix && barred.get(field.type) === 'array') return underivableField.arrayType({ type: field.type });
  const word = field.type.match(/\w+/g)?.find((one) => barred.get(one) === 'private');
  return word === undefined ? undefined : underivableField.privateType({ type: word });
}

/** Why the derived functions of `type` cannot handle a field, of its own or of a parent. */
function useFault(field: Field, type: ObjectType, isKeyed: boolean, project: Project): FieldFault {
  const { holds } = field;
  const reader = READERS.find((one) => type.derives.includes(one));
  if (field.isTransient || reader === undefined) return undefined;
  if (holds.kind === 'other') {
    if (field.collection) return undefined;
    const isIdle = type.derives.every((one) => one === 'equals' || !READERS.includes(one)) && !field.isKey && isKeyed;
    return isIdle ? undefined : underivableField.unknownType({ derivation: reader, type: unknownType(field) });
  }
  if (holds.kind !== 'object' || !field.isOwned || isNode(field) || !type.derives.includes('serialize'))
    return undefined;
  if (describedTypes(project, holds.tag).some(({ derives }) => derives.includes('serialize'))) return undefined;
  const held = heldType(field, project);
  const handle = `i${holds.tag}`;
  return held?.kind === 'object'
    ? underivableField.unstoredObject({ handle, held: held.name })
    : underivableField.foreignObject({ handle });
}

function hasKey(type: ObjectType): boolean {
  return lineage(type).some((one) => fieldsOf(one).some(({ isKey }) => isKey));
}

/** What the derived code of `type` allocates for a field, or takes over, if anything. */
function burdenOf(
  field: Field,
  { derives }: ObjectType,
  taken: ReadonlySet<Field>,
): Cause<'unfreed-field'> | undefined {
  if (field.collection) return unfreedField[field.collection];
  if (field.holds.kind === 'object' && field.isOwned) return unfreedField.object;
  if (field.holds.kind !== 'string' && field.holds.kind !== 'bytes') return undefined;
  const isRead = !field.isTransient && (derives.includes('clone') || derives.includes('serialize'));
  const isParsed = field.json !== undefined && derives.includes('json');
  const isSet =
    field.access?.includes('write') === true || taken.has(field) || (derives.includes('inst') && field.defval);
  return field.isOwned || isRead || isParsed || isSet ? unfreedField[field.holds.kind] : undefined;
}

/** Gives the fields that a derived `inst` takes its parameters into. */
function checkInst(type: ObjectType, reporter: Reporter): Set<Field> {
  const taken = new Set<Field>();
  const slot =
    type.derives.includes('inst') && implementedSlots(type).find(({ method }) => method.derived?.role === 'inst');
  if (!slot) return taken;
  const { method, owner } = slot;
  const refuse = ({ place }: Pick<Variable, 'place'>, cause: Cause<'bad-derive'>): void => {
    reporter.report('bad-derive', place, { name: type.name, cause });
  };
  if (!isInstanceType(cType(method.type, handleOf(owner)), type)) refuse(method, badDerive.result);
  if (method.variadic !== undefined) refuse(method, badDerive.variadic);
  for (const parameter of method.parameters) {
    const target = targetOf(parameter, type);
    if (!target) {
      refuse(parameter, badDerive.noField({ parameter: parameter.name }));
      continue;
    }
    const { field, home } = target;
    const spelt = (one: Variable, self: ObjectType): string => passedType(one, self, type);
    const given = spelt(parameter, owner);
    taken.add(field);
    if (field.collection !== undefined || field.suffix.startsWith('[')) {
      refuse(parameter, badDerive.manyValues({ shape: field.collection ?? 'array', field: field.name }));
    } else if (isConstField(field)) {
      refuse(parameter, badDerive.constField({ field: field.name }));
    } else if (given !== spelt(field, home) && !(field.holds.kind === 'string' && given === normalType('char*'))) {
      refuse(parameter, badDerive.otherType({ parameter: parameter.name, vt: field.isString ? 'string' : field.type }));
    }
  }
  return taken;
}

/** Attributes and elements are found without regard to case. */
function checkStoredNames(type: ObjectType, reporter: Reporter): void {
  const names = new Scope(
    reporter,
    (name) => `"${name}" in serialized XML, where case is ignored`,
    (name) => name.toLowerCase(),
  );
  const seen = new Set<string>();
  for (const home of lineage(type)) {
    for (const { name, place } of fieldsOf(home).filter(isWritten)) {
      // Two fields of one name in one struct are reported as a clash in C.
      if (seen.has(`${home.name}.${name}`)) continue;
      seen.add(`${home.name}.${name}`);
      names.claim(name, `the field "${name}" of ${home.name}`, place);
    }
  }
}
