// What derived code adds to the headers of an object.
import { identifierFault } from '../../../c/identifiers.js';
import { integerType } from '../../../c/numbers.js';
import { parseType } from '../../../c/parse.js';
import { baseOf } from '../../../c/types.js';
import { dataOf, fieldsOf, lineage, type Field, type ObjectType, type Project } from '../../../model/objects/model.js';
import { headerOf, implementedSlots } from '../../../model/objects/signatures.js';
import { accessorsOf, isPublicAccessor } from '../../../model/objects/derive/accessors.js';
import { heldType, includedType, publicNames } from '../../../model/objects/derive/family.js';
import { valueType } from '../../../model/objects/derive/holding.js';
import { isDescribed } from '../../../model/objects/derive/read.js';
import { hasDerivedCode, supportPath } from '../../../model/objects/generated-names.js';
import { isWide } from '../../../model/objects/derive/storage.js';
import { derivesJson } from '../../../model/objects/json/model.js';
import { jsonIncludes } from '../json/keys-view.js';
import { accessorView, type AccessorView } from './accessor-view.js';

export interface DeclarationsView {
  readonly name: string;
  readonly isDescribed: boolean;
  readonly accessors: readonly AccessorView[];
}

const BASE_HEADER = '"owgen/base/base.h"';

/** The fields whose types stand in the public header. */
function publicFields(type: ObjectType): Field[] {
  const inst = [...type.functions, ...type.overrides].find(({ derived }) => derived?.role === 'inst');
  const taken = new Set(inst?.parameters.map(({ name }) => name));
  const fields = lineage(type).flatMap(fieldsOf);
  return fields.filter((field) => field.access !== undefined || taken.has(field.name));
}

function standardIncludes(fields: readonly Field[]): string[] {
  const words = fields.flatMap(({ type }) => type.match(/\w+_t\b/g) ?? []);
  const headers = words.flatMap((word) => integerType(word)?.header ?? []).map((header) => `<${header}>`);
  return fields.some(isWide) ? [...headers, BASE_HEADER] : headers;
}

/** `struct S`, for a field that only points to that, and so needs no more than its name. */
function pointedStruct(field: Field): string | undefined {
  const type = parseType(field.prefix.startsWith('(') ? field.type : valueType(field));
  const { name } = baseOf(type);
  return type.kind === 'pointer' && name.startsWith('struct ') ? name : undefined;
}

/**
 * The includes of `data` that may declare the types of these fields. One of this definition counts only if it does:
 * objects put their includes there so that they can hold each other.
 */
function includesFromData(fields: readonly Field[], type: ObjectType, project: Project): string[] {
  const known = new Set(['Boolean', 'byte', 'obj', ...lineage(type).flatMap(publicNames)]);
  const words = fields
    .filter(({ holds }) => holds.kind === 'other' || holds.kind === 'object')
    .flatMap((field) => (pointedStruct(field) ? [] : (valueType(field).match(/\w+/g) ?? [])));
  const unknown = new Set(
    words.filter((word) => !known.has(word) && !identifierFault(word) && !integerType(word)?.header),
  );
  const includes = unknown.size > 0 ? lineage(type).flatMap((one) => dataOf(one)?.includes ?? []) : [];
  return includes.filter((include) => {
    const other = includedType(include, project);
    return !other || publicNames(other).some((name) => unknown.has(name));
  });
}

/** What the public header needs for derived members. Structs are only declared, so that two objects may hold each other. */
export function publicNeeds(type: ObjectType, project: Project): { includes: string[]; tags: string[] } {
  if (!hasDerivedCode(type)) return { includes: [], tags: [] };
  const fields = publicFields(type);
  const tags = new Set(fields.flatMap((field) => pointedStruct(field) ?? []));
  tags.delete(`struct O${type.name}`);
  return {
    includes: [
      ...standardIncludes(fields),
      ...(derivesJson(type) ? [BASE_HEADER] : []),
      ...includesFromData(fields, type, project),
    ],
    tags: [...tags],
  };
}

/** What the data of an object includes for derived code and for the types of its fields. */
export function dataIncludes(type: ObjectType, project: Project): string[] {
  if (!hasDerivedCode(type)) return [];
  const held = fieldsOf(type).flatMap((field) => {
    const { holds } = field;
    const other = heldType(field, project);
    if (other) return other.generated ? [`"${headerOf(other)}"`] : [];
    const isRuntime = holds.kind === 'object' && holds.home === 'runtime' && holds.tag !== 'OBase';
    return isRuntime ? [`"rocs/public/${holds.tag.slice(1).toLowerCase()}.h"`] : [];
  });
  const support = isDescribed(type) ? [`"${project.module}/${supportPath(project)}.h"`] : [];
  const doc = type.derives.includes('serialize') ? ['"rocs/public/doc.h"'] : [];
  return [...support, ...jsonIncludes(type), ...doc, ...held, ...standardIncludes(fieldsOf(type))];
}

export function declarationsView(type: ObjectType): DeclarationsView {
  const slots = implementedSlots(type);
  const hidden = fieldsOf(type)
    .flatMap((field) => accessorsOf(type, field))
    .filter((method) => !isPublicAccessor(method))
    .map((method) => ({ method, owner: type }));
  return {
    name: type.name,
    isDescribed: isDescribed(type),
    accessors: [...slots, ...hidden].flatMap((slot) => accessorView(slot, type) ?? []),
  };
}
