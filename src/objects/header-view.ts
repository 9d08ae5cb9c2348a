import structTemplate from '../../templates/objects/struct.njk';
import { docComment, historyTags } from '../c/comments.js';
import type { Documented } from '../definition/model.js';
import type { Context } from '../generation.js';
import { textTemplate } from '../render.js';
import {
  dataOf,
  publicStructs,
  type Data,
  type ObjectType,
  type Snippet,
  type Struct,
  type Variable,
} from './model.js';
import {
  cType,
  declaration,
  handleOf,
  headerOf,
  inheritedSlots,
  ownSlots,
  parameterList,
  parameterName,
  structTag,
  type Slot,
} from './signatures.js';

/** A piece of C with the comment that goes above it. */
interface Commented {
  readonly doc: string;
  readonly code: string;
}

type Describe = Context['describe'];

const renderStruct = textTemplate(structTemplate);
const INDENT = '  ';
/** C has no empty struct. */
const FILLER: Commented = { doc: '', code: 'char unused' };

export function publicHeaderView(type: ObjectType, describe: Describe): object {
  const tag = structTag(type);
  const member = (slot: Slot): Commented =>
    functionMember(slot, slot.owner === type ? `struct ${tag}*` : handleOf(slot.owner), describe);
  const members = [
    ...(type.hasBase ? [{ doc: '', code: 'struct OBase base' }] : []),
    ...inheritedSlots(type).map(member),
    ...type.constants.map((constant) => ({
      doc: docOf(constant, describe, INDENT, `Value: ${constant.literal}`),
      code: `${constant.type} ${constant.name}`,
    })),
    ...ownSlots(type).map(member),
  ];
  const standardHeaders = type.constants.flatMap(({ header }) => (header ? [`<${header}>`] : []));
  return {
    name: type.name,
    tag,
    isObject: type.kind === 'object',
    includes: [...type.includes, ...new Set([...interfaceInclude(type), ...standardHeaders])],
    typedefs: type.typedefs.filter(({ isPublic }) => isPublic).map(snippet),
    macros: type.macros.map(snippet),
    structs: publicStructs(type).map((struct) => renderStruct(structView(struct, type, describe))),
    doc: docOf(type, describe, '', type.interface && `Implements ${handleOf(type.interface)}.`),
    members: members.length > 0 ? members : [FILLER],
  };
}

export function implementationHeaderView(type: ObjectType, describe: Describe): object {
  const parts = type.parts.filter((part) => part.kind !== 'struct' || !part.isPublic);
  return {
    name: type.name,
    includes: [`"${headerOf(type)}"`, ...(dataOf(type)?.includes ?? [])],
    typedefs: type.typedefs.filter(({ isPublic }) => !isPublic).map(snippet),
    parts: parts.map((part) =>
      part.kind === 'def'
        ? { def: { doc: docComment([part.remark]), code: `${part.name} ${part.code}`.trimEnd() } }
        : { struct: renderStruct(structView(part, type, describe)), hasAccessor: part.kind === 'data' && type.hasBase },
    ),
  };
}

/** The header of a type's interface, unless the definition includes a file of that name itself. */
function interfaceInclude({ interface: parent, includes }: ObjectType): string[] {
  if (!parent?.generated) return [];
  const file = `${parent.filename}.h`.toLowerCase();
  const isIncluded = includes.some((include) => {
    const path = include.slice(1, -1).toLowerCase();
    return path === file || (path.endsWith(`/${file}`) && (parent.module === 'rocs' || !path.startsWith('rocs/')));
  });
  return isIncluded ? [] : [`"${headerOf(parent)}"`];
}

function snippet({ code, remark }: Snippet): Commented {
  return { doc: docComment([remark]), code };
}

function docOf(item: Documented, describe: Describe, indent: string, ...facts: (string | undefined)[]): string {
  return docComment([describe(item), ...facts, ...historyTags(item)], indent);
}

function factsOf({ range, unit }: Variable): string[] {
  return [...(range ? [`Range: ${range}.`] : []), ...(unit ? [`Unit: ${unit}.`] : [])];
}

function functionMember({ method }: Slot, self: string, describe: Describe): Commented {
  const tags = method.parameters.flatMap((parameter) => {
    const text = [describe(parameter), ...factsOf(parameter)].join(' ').trim();
    return text ? [`@param ${parameterName(parameter)} ${text}`] : [];
  });
  return {
    doc: docOf(method, describe, INDENT, ...tags, method.variadic && `@param ... ${method.variadic}`),
    code: `${cType(method.type, self)} (*${method.name})(${parameterList(method, self)})`,
  };
}

function structView(part: Struct | Data, type: ObjectType, describe: Describe): object {
  const fields = part.fields.map((field) => ({
    doc: docOf(field, describe, INDENT, ...factsOf(field)),
    code: declaration(field, `struct ${structTag(type)}*`),
  }));
  const body = { fields: fields.length > 0 ? fields : [FILLER] };
  if (part.kind === 'struct') return { ...body, tag: part.name, typedef: part.typedef, doc: docOf(part, describe, '') };
  const tag = `O${type.name}Data`;
  return {
    ...body,
    tag,
    typedef: `*i${tag}`,
    doc: docComment([part.remark || `The private data of ${handleOf(type)}.`]),
  };
}
