import { isConstField, passedType } from '../c-types.js';
import { Scope } from '../../definition/scope.js';
import type { Reporter } from '../../../base/diagnostics/reporter.js';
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
import { isNode } from './storage.js';

const READERS: readonly Derivation[] = ['clone', 'equals', 'toString', 'serialize'];
const LEAVE_OUT = 'leave it out with transient="true"';

/** Reports whatever keeps the derived code of an object from compiling, or from being right. */
export function checkDerived(type: ObjectType, project: Project, reporter: Reporter): void {
  const own = fieldsOf(type);
  if (!type.hasBase) {
    if (type.derives.length === 0 && !own.some(({ access, collection }) => access ?? collection)) return;
    const cause = 'it is nobase, so its instances have no data; remove nobase';
    reporter.report('bad-derive', type.place, { name: type.name, cause });
    return;
  }
  const refuse = ({ name, place }: Field, cause: string | undefined): void => {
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
function declarationFault(field: Field, project: Project): string | undefined {
  const { holds, collection, isOwned } = field;
  if (field.isKey && field.isTransient) return 'a key is compared, and a transient field is not; keep one of the two';
  if (collection && field.suffix) return `a ${collection} has no array bounds; keep one of the two`;
  if (collection && holds.kind === 'other') return `a ${collection} cannot hold ${unknownType(field)}`;
  if (isOwned && holds.kind !== 'object' && holds.kind !== 'string') return 'only an object can be owned; remove owned';
  const held = isOwned ? heldType(field, project) : undefined;
  return held?.hasBase === false ? `${held.name} is nobase, so it has no del; remove owned` : undefined;
}

function unknownType({ type, prefix, suffix }: Field): string {
  if (suffix.startsWith(':')) return 'a bit-field; make it a whole field';
  const spelt = type + prefix.trim() + suffix.replace(/\[[^\]]+\]/g, '');
  if (/^(?:const)?char(?:const)?\*$/.test(spelt.replace(/\s/g, '')))
    return `${spelt}; write vt="string" for an owned copy`;
  if (/^_?bool$/i.test(spelt)) return `${spelt}; write vt="Boolean"`;
  return `the type ${spelt}; use a number, Boolean, string, an <enum> or an object`;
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

function accessFault(field: Field, barred: ReturnType<typeof barredTypes>): string | undefined {
  const { access, prefix, suffix } = field;
  if (!access) return undefined;
  if (prefix.startsWith('(')) return 'an accessor needs a name for its type; give it a public typedef';
  if (/\[\s*\]/.test(suffix)) return 'an accessor needs the bounds of an array; give them, or remove access';
  if (access !== 'read' && isConstField(field)) return 'it is const; write access="read"';
  if (!prefix && barred.get(field.type) === 'array')
    return `${field.type} is an array; put the bounds after the field's name`;
  const word = field.type.match(/\w+/g)?.find((one) => barred.get(one) === 'private');
  return word && `its accessors are public, and ${word} is not; make that public, or remove access`;
}

/** Why the derived functions of `type` cannot handle a field, of its own or of a parent. */
function useFault(field: Field, type: ObjectType, isKeyed: boolean, project: Project): string | undefined {
  const { holds } = field;
  const reader = READERS.find((one) => type.derives.includes(one));
  if (field.isTransient || reader === undefined) return undefined;
  if (holds.kind === 'other') {
    if (field.collection) return undefined;
    const isIdle = type.derives.every((one) => one === 'equals' || !READERS.includes(one)) && !field.isKey && isKeyed;
    return isIdle ? undefined : `${reader} cannot handle ${unknownType(field)}, or ${LEAVE_OUT}`;
  }
  if (holds.kind !== 'object' || !field.isOwned || isNode(field) || !type.derives.includes('serialize'))
    return undefined;
  if (describedTypes(project, holds.tag).some(({ derives }) => derives.includes('serialize'))) return undefined;
  const held = heldType(field, project);
  const cure =
    held?.kind === 'object'
      ? `add serialize to the derive of ${held.name}`
      : 'use an object of this definition that derives serialize';
  return `deserialize cannot make an i${holds.tag}; ${cure}, or ${LEAVE_OUT}`;
}

function hasKey(type: ObjectType): boolean {
  return lineage(type).some((one) => fieldsOf(one).some(({ isKey }) => isKey));
}

/** What the derived code of `type` allocates for a field, or takes over, if anything. */
function burdenOf(field: Field, { derives }: ObjectType, taken: ReadonlySet<Field>): string | undefined {
  if (field.collection) return `a ${field.collection}`;
  if (field.holds.kind === 'object' && field.isOwned) return 'an owned object';
  if (field.holds.kind !== 'string') return undefined;
  const isCopied = !field.isTransient && (derives.includes('clone') || derives.includes('serialize'));
  const isSet =
    field.access?.includes('write') === true || taken.has(field) || (derives.includes('inst') && field.defval);
  return field.isOwned || isCopied || isSet ? 'a copy of a string' : undefined;
}

/** Gives the fields that a derived `inst` takes its parameters into. */
function checkInst(type: ObjectType, reporter: Reporter): Set<Field> {
  const taken = new Set<Field>();
  const slot =
    type.derives.includes('inst') && implementedSlots(type).find(({ method }) => method.derived?.role === 'inst');
  if (!slot) return taken;
  const { method, owner } = slot;
  const refuse = ({ place }: Pick<Variable, 'place'>, cause: string): void => {
    reporter.report('bad-derive', place, { name: type.name, cause: `${cause}, or take inst out of derive` });
  };
  if (!isInstanceType(cType(method.type, handleOf(owner)), type))
    refuse(method, 'inst gives the new instance; write vt="this"');
  if (method.variadic !== undefined) refuse(method, 'inst has no field for "..."; remove that');
  for (const parameter of method.parameters) {
    const target = targetOf(parameter, type);
    if (!target) {
      refuse(parameter, `inst has no field for the parameter "${parameter.name}"; give it the name of a field`);
      continue;
    }
    const { field, home } = target;
    const spelt = (one: Variable, self: ObjectType): string => passedType(one, self, type);
    const given = spelt(parameter, owner);
    taken.add(field);
    if (field.collection !== undefined || field.suffix.startsWith('[')) {
      refuse(parameter, `inst cannot fill the ${field.collection ?? 'array'} "${field.name}"; remove the parameter`);
    } else if (isConstField(field)) {
      refuse(parameter, `inst cannot set the const field "${field.name}"; remove const`);
    } else if (given !== spelt(field, home) && !(field.holds.kind === 'string' && given === normalType('char*'))) {
      refuse(
        parameter,
        `the parameter "${parameter.name}" has another type than its field; write vt="${field.isString ? 'string' : field.type}"`,
      );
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
