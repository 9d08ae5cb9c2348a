import declarationsTemplate from '../../../templates/objects/derived/declarations.njk';
import structTemplate from '../../../templates/objects/struct.njk';
import { docComment, historyTags } from '../../c/comments.js';
import type { Documented } from '../../model/definition/model.js';
import type { Context } from '../context.js';
import { textTemplate } from '../render.js';
import { callRemark, serviceIncludes } from '../services/interface-view.js';
import { derivedBaseFunctions } from '../../model/objects/base.js';
import { hasDerivedCode } from '../../model/objects/generated-names.js';
import { dataIncludes, declarationsView, publicNeeds, type DeclarationsView } from './derive/declarations-view.js';
import { hasData } from '../../model/objects/derive/family.js';
import { fieldDeclaration } from '../../model/objects/derive/storage.js';
import {
  dataOf,
  publicStructs,
  type Data,
  type Field,
  type ObjectType,
  type Project,
  type Snippet,
  type Struct,
  type Variable,
} from '../../model/objects/model.js';
import {
  cType,
  declaration,
  embeddedName,
  handleOf,
  headerOf,
  membersOf,
  parameterList,
  parameterName,
  selfOf,
  structTag,
  type Member,
  type Slot,
} from '../../model/objects/signatures.js';

/** A piece of C with the comment that goes above it. */
interface Commented {
  readonly doc: string;
  readonly code: string;
}

export interface PublicHeaderView {
  readonly name: string;
  readonly tag: string;
  readonly doc: string;
  readonly isObject: boolean;
  /** Whether it is an interface whose later versions may have more functions. */
  readonly canGrow: boolean;
  readonly includes: readonly string[];
  /** Declarations of the structs that it points to. */
  readonly tags: readonly string[];
  readonly typedefs: readonly Commented[];
  readonly macros: readonly Commented[];
  readonly structs: readonly string[];
  readonly members: readonly Commented[];
}

interface PrivateTypesView {
  readonly includes: readonly string[];
  readonly typedefs: readonly Commented[];
  readonly parts: readonly PartView[];
}

interface PartView {
  readonly def?: Commented;
  readonly struct?: string;
  /** The name of the object, where its function `Data` follows. */
  readonly accessorOf?: string;
}

export interface PrivateHeaderView extends PrivateTypesView {
  readonly guard: string;
  /** Absent from the header that heirs include. */
  readonly object?: { readonly name: string; readonly derived: string };
}

interface StructView {
  readonly doc: string;
  readonly tag: string;
  readonly typedef: string | undefined;
  readonly fields: readonly Commented[];
}

type Describe = Context['describe'];

const renderStruct = textTemplate<StructView>(structTemplate);
const renderDeclarations = textTemplate<DeclarationsView>(declarationsTemplate);
const INDENT = '  ';
/** C has no empty struct. */
const FILLER: Commented = { doc: '', code: 'char unused' };

export function publicHeaderView(type: ObjectType, project: Project, describe: Describe): PublicHeaderView {
  const { parent } = type;
  const members = membersOf(type).map((member) => memberView(member, type, describe));
  const standardHeaders = type.constants.flatMap(({ header }) => (header ? [`<${header}>`] : []));
  const canGrow = type.kind === 'interface' && type.order === 'document';
  const needs = publicNeeds(type, project);
  const own = [...(parent ? [parent] : []), ...type.enums].map((one) => `"${headerOf(one)}"`);
  const added = new Set([
    ...interfaceInclude(type),
    ...own,
    ...standardHeaders,
    ...needs.includes,
    ...serviceIncludes(type, project),
    ...(canGrow ? ['<stddef.h>'] : []),
  ]);
  return {
    name: type.name,
    tag: structTag(type),
    isObject: type.kind === 'object',
    canGrow,
    includes: [...type.includes, ...[...added].filter((include) => !type.includes.includes(include))],
    tags: needs.tags,
    typedefs: type.typedefs.filter(({ isPublic }) => isPublic).map(snippet),
    macros: type.macros.map(snippet),
    structs: publicStructs(type).map((struct) => renderStruct(structView(struct, type, describe))),
    doc: docOf(
      type,
      describe,
      '',
      type.interface && `Implements ${handleOf(type.interface)}.`,
      parent && `Extends ${handleOf(parent)}.`,
    ),
    members: members.length > 0 ? members : [FILLER],
  };
}

function memberView(member: Member, type: ObjectType, describe: Describe): Commented {
  const derivedBase = (): string[] => derivedBaseFunctions(type).map(({ name, remark }) => `- ${name}: ${remark}`);
  switch (member.kind) {
    case 'base':
      return { doc: docComment(derivedBase(), INDENT), code: 'struct OBase base' };
    case 'parent': {
      const { name, parent } = member;
      const overrides = type.overrides.map((method) => `- ${method.name} is overridden. ${describe(method)}`);
      const doc = docComment(
        [`Pass &inst->${name} where an ${handleOf(parent)} is wanted.`, ...overrides, ...derivedBase()],
        INDENT,
      );
      return { doc, code: `struct ${structTag(parent)} ${name}` };
    }
    case 'constant': {
      const { constant } = member;
      return {
        doc: docOf(constant, describe, INDENT, `Value: ${constant.literal}`),
        code: `${constant.type} ${constant.name}`,
      };
    }
    case 'function':
      return functionMember(member, member.owner === type ? selfOf(type) : handleOf(member.owner), describe);
  }
}

/** The header with the private types of an object that is extended, which its heirs include too. */
export function dataPath({ filename }: ObjectType): string {
  return `impl/${filename}_data.h`;
}

export function dataHeaderView(type: ObjectType, project: Project, describe: Describe): PrivateHeaderView {
  return { ...privateTypesView(type, project, describe, false), guard: `__data_${type.name}_H` };
}

export function implementationHeaderView(type: ObjectType, project: Project, describe: Describe): PrivateHeaderView {
  const types: PrivateTypesView = type.isExtended
    ? { includes: [dataInclude(type)], typedefs: [], parts: [{ accessorOf: hasData(type) ? type.name : undefined }] }
    : privateTypesView(type, project, describe, type.hasBase);
  const derived = hasDerivedCode(type) ? renderDeclarations(declarationsView(type)) : '';
  return { ...types, guard: `__impl_${type.name}_H`, object: { name: type.name, derived } };
}

function dataInclude(type: ObjectType): string {
  return `"${type.module}/${dataPath(type)}"`;
}

function privateTypesView(
  type: ObjectType,
  project: Project,
  describe: Describe,
  hasAccessor: boolean,
): PrivateTypesView {
  const { parent, place } = type;
  const data = dataOf(type);
  const inherited: Data[] =
    !data && hasData(type) ? [{ kind: 'data', includes: [], remark: '', fields: [], place }] : [];
  const parts = [...type.parts.filter((part) => part.kind !== 'struct' || !part.isPublic), ...inherited];
  const given = [`"${headerOf(type)}"`, ...(data?.includes ?? [])];
  const added = new Set([...(parent ? [dataInclude(parent)] : []), ...dataIncludes(type, project)]);
  return {
    includes: [...given, ...[...added].filter((include) => !given.includes(include))],
    typedefs: type.typedefs.filter(({ isPublic }) => !isPublic).map(snippet),
    parts: parts.map((part): PartView =>
      part.kind === 'def'
        ? { def: { doc: docComment([part.remark]), code: `${part.name} ${part.code}`.trimEnd() } }
        : {
            struct: renderStruct(structView(part, type, describe)),
            accessorOf: part.kind === 'data' && hasAccessor ? type.name : undefined,
          },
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
  return docComment([describe(item), ...facts].concat(historyTags(item)), indent);
}

function factsOf({ range, unit }: Variable): string {
  return ((range ? `Range: ${range}. ` : '') + (unit ? `Unit: ${unit}.` : '')).trimEnd();
}

function functionMember({ method }: Slot, self: string, describe: Describe): Commented {
  const tags = method.parameters.map((parameter) => {
    const text = `${describe(parameter)} ${factsOf(parameter)}`.trim();
    return text && `@param ${parameterName(parameter)} ${text}`;
  });
  if (method.variadic) tags.push(`@param ... ${method.variadic}`);
  return {
    doc: docOf(method, describe, INDENT, method.call && callRemark(method.call), ...tags),
    code: `${cType(method.type, self)} (*${method.name})(${parameterList(method, self)})`,
  };
}

function structView(part: Struct | Data, type: ObjectType, describe: Describe): StructView {
  const fieldView = (field: Variable, code: string, fact?: string): Commented => ({
    doc: docOf(field, describe, INDENT, factsOf(field), fact),
    code,
  });
  const filled = (fields: Commented[]): Commented[] => (fields.length > 0 ? fields : [FILLER]);
  if (part.kind === 'struct') {
    const fields = part.fields.map((field) => fieldView(field, declaration(field, selfOf(type))));
    return { fields: filled(fields), tag: part.name, typedef: part.typedef, doc: docOf(part, describe, '') };
  }
  const { parent } = type;
  const tag = `O${type.name}Data`;
  const inherited =
    parent && hasData(parent) ? [{ doc: '', code: `struct O${parent.name}Data ${embeddedName(parent)}` }] : [];
  const own = part.fields.map((field) => fieldView(field, fieldDeclaration(field, type), ownership(field)));
  return {
    fields: filled([...inherited, ...own]),
    tag,
    typedef: `*i${tag}`,
    doc: docComment([part.remark || `The private data of ${handleOf(type)}.`]),
  };
}

function ownership({ collection, isOwned, holds }: Field): string | undefined {
  if (collection) return `A ${collection}: use its accessors below.`;
  if (!isOwned) return undefined;
  return holds.kind === 'string'
    ? 'NULL, or a string from StrOp, which del frees.'
    : 'NULL, or an object that del deletes.';
}
