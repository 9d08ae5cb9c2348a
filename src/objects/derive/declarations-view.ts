// What derived code adds to the headers of an object.
import { docComment } from '../../c/comments.js';
import { zeroOf } from '../../c/types.js';
import { fieldsOf, lineage, type Field, type Method, type ObjectType, type Project } from '../model.js';
import { functionHead, headerOf, implementedSlots, type Slot } from '../signatures.js';
import { accessorsOf, indexNames, isPublicAccessor } from './accessors.js';
import { heldType } from './family.js';
import { valueType } from './holding.js';
import { isDescribed } from './read.js';
import { kindOf, lengthOf, storedType } from './storage.js';
import { supportPath } from './support.js';

/** Whether an object has any derived code. */
export function hasDerivedCode(type: ObjectType): boolean {
  return isDescribed(type) || fieldsOf(type).some(({ access }) => access);
}

/** The fields whose types stand in the public header. */
function publicFields(type: ObjectType): Field[] {
  const inst = [...type.functions, ...type.overrides].find(({ derived }) => derived?.role === 'inst');
  const isTaken = ({ name }: Field): boolean => inst?.parameters.some((one) => one.name === name) ?? false;
  const fields = lineage(type).flatMap(fieldsOf);
  return fields.filter((field) => field.access !== undefined || isTaken(field));
}

function standardIncludes(fields: readonly Field[]): string[] {
  return fields.flatMap(({ holds }) =>
    holds.kind === 'integer' && holds.integer.header ? [`<${holds.integer.header}>`] : [],
  );
}

/** What the public header needs for derived members. Structs are only declared, so that two objects may hold each other. */
export function publicNeeds(type: ObjectType): { includes: string[]; tags: string[] } {
  const fields = hasDerivedCode(type) ? publicFields(type) : [];
  const tags = fields.map(valueType).filter((one) => /^struct [OI]\w+\*$/.test(one) && one !== `struct O${type.name}*`);
  return { includes: standardIncludes(fields), tags: [...new Set(tags)].map((one) => one.slice(0, -1)) };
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
  return [...support, ...doc, ...held, ...standardIncludes(fieldsOf(type))];
}

export function declarationsView(type: ObjectType): object {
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

function accessorView(slot: Slot, type: ObjectType): object | undefined {
  const { method } = slot;
  if (!method.derived || method.derived.role === 'inst') return undefined;
  const { role, field } = method.derived;
  const member = `Data(inst)->${field.name}`;
  const indexes = indexNames(field);
  const first = '[0]'.repeat(indexes.length);
  return {
    doc: isPublicAccessor(method) ? '' : docComment([method.remark]),
    head: functionHead(slot),
    role,
    kind: kindOf(field),
    type: storedType(field, type),
    zero: zeroOfValue(field, method),
    hasResult: method.type !== 'void',
    items: field.collection && member,
    isMap: field.collection === 'map',
    target: member + indexes.map((index) => `[${index}]`).join(''),
    length: `sizeof ${member} / sizeof ${member}${first}`,
    isOutside: indexes.map((index, depth) => `(size_t)${index} >= ${lengthOf(member, depth)}`).join(' || '),
  };
}

function zeroOfValue({ holds }: Field, { type }: Method): string | undefined {
  if (holds.kind === 'enum') return `(${holds.enum.name})0`;
  return holds.kind === 'integer' ? '0' : holds.kind === 'object' ? 'NULL' : zeroOf(type);
}
