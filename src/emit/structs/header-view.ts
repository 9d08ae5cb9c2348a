// The header of a module's structs: each type with its members, and the functions that fill it.
import { deprecationLiteral } from '../../c/strings.js';
import type { Describe } from '../../model/definition/model.js';
import {
  cTypeOf,
  familyOf,
  heldBy,
  itemsOf,
  lineOf,
  membersOf,
  type CMember,
  type Enumeration,
  type Items,
  type Part,
  type Struct,
  type StructFunction,
  type StructSet,
} from '../../model/structs/model.js';
import { signatureOf } from '../../model/structs/signatures.js';
import { isVar } from '../../model/wrappers/model.js';
import { Comments } from './comments.js';
import { quoted } from './facts.js';
import { block, filled, head, listed, paragraphs, type Commented } from './lines.js';

interface EnumView {
  readonly doc: string;
  readonly name: string;
  /** With its braces. */
  readonly body: string;
  readonly functions: readonly string[];
}

interface StructView {
  /** Those that it is the first to need. */
  readonly enums: readonly EnumView[];
  /** On the simple types that it is the first to name. */
  readonly notes: readonly string[];
  readonly doc: string;
  readonly name: string;
  readonly members: string;
  readonly macros: string;
  readonly items?: { readonly name: string; readonly kinds: EnumView; readonly kind: string; readonly members: string };
  /** The declarations of those that need a file system, and of the others that are not the same for every type. */
  readonly fileFunctions: readonly string[];
  readonly functions: readonly string[];
  readonly commonFunctions: readonly string[];
}

export interface HeaderView {
  readonly doc: string;
  readonly prefix: string;
  readonly guard: string;
  readonly typeNames: readonly string[];
  readonly structs: readonly StructView[];
  readonly has: Readonly<Record<'items' | 'families' | 'enums' | 'deprecated', boolean>>;
}

const COMMON_VERBS: readonly string[] = ['equals', 'copy', 'stream'];
const ROLES: Partial<Record<CMember['role'], string>> = {
  type: 'Which type it is; 0 stands for the one that its member declares.',
  nil: 'It is xsi:nil, and so has no content.',
  unused: 'C has no empty struct.',
};

export const needsFiles = ({ verb }: StructFunction): boolean => verb === 'load' || verb === 'save';

/** What stands before the declaration of a member. */
type Mark = (part: Part | undefined) => string;

const deprecation: Mark = (part) => {
  const reason =
    typeof part === 'object' ? (part.deprecated ?? (isVar(part) ? undefined : part.node?.deprecated)) : undefined;
  return reason === undefined ? '' : `OW_DEPRECATED(${deprecationLiteral(reason)}) `;
};

export function headerView(set: StructSet, describe: Describe, warnsOfDeprecated: boolean): HeaderView {
  const { structs, prefix, wrappers } = set;
  const comments = new Comments(describe);
  const mark: Mark = warnsOfDeprecated ? deprecation : () => '';
  const left = new Set(set.enumerations);
  const families = new Set(structs.filter(({ tag, base }) => tag && !base));
  const view = (struct: Struct): StructView => {
    const items = itemsOf(struct);
    const enums = heldBy(struct).flatMap((held) =>
      held.kind === 'enum' && left.delete(held.enumeration) ? held.enumeration : [],
    );
    const made = heldBy(struct).flatMap((held) =>
      held.kind === 'struct' && held.struct.derived[0] ? held.struct : [],
    );
    const tops = [struct, ...made].flatMap(lineOf).filter((one) => families.delete(one));
    const declared = (test: (one: StructFunction) => boolean): string[] =>
      struct.functions.filter(test).map((one) => head(one.name, signatureOf(struct, one), ';'));
    return {
      enums: [...enums.map((one) => enumView(one, comments)), ...tops.map(tagsView)],
      doc: comments.struct(struct),
      name: struct.name,
      members: block(memberLines(struct, comments, mark)),
      items: items && itemsView(items, comments, mark),
      notes: comments.takeNotes(),
      macros: block(
        struct.macros.map((one) => ({ code: `#define ${one.name} ${one.literal}`, comment: comments.macro(one) })),
        '',
      ),
      fileFunctions: declared(needsFiles),
      functions: declared((one) => !needsFiles(one) && !COMMON_VERBS.includes(one.verb)),
      commonFunctions: declared(({ verb }) => COMMON_VERBS.includes(verb)),
    };
  };
  const views = structs.map(view);
  return {
    doc: paragraphs([wrappers.title, wrappers.comment?.trim()]).replace('/**', '/*'),
    prefix,
    guard: `OW_STRUCTS_OF_${prefix}_H`,
    typeNames: views.flatMap(({ name, items }) => (items ? [name, items.name] : [name])),
    structs: views,
    has: {
      items: views.some(({ items }) => items),
      families: structs.some(({ tag }) => tag),
      deprecated: structs.some(({ slots }) => [...slots.keys()].some(mark)),
      enums: set.enumerations.length > 0,
    },
  };
}

function enumBody(name: string, values: readonly Commented[]): string {
  const codes = listed(
    values.map(({ code }) => code),
    '',
  );
  if (values.some(({ comment }) => comment)) {
    return `{\n${block(values.map(({ comment }, index) => ({ code: codes[index] ?? '', comment })))}\n}`;
  }
  const line = `{ ${codes.join(' ')} }`;
  return line.length + 2 * name.length < 105 ? line : `{\n${filled(codes, '  ', '  ')}\n}`;
}

function enumView(enumeration: Enumeration, comments: Comments): EnumView {
  const { name, isNumeric, toName, fromName } = enumeration;
  const values = enumeration.values.map((value) => {
    const isSpelt = isNumeric || value.name === `${name}_${value.text.replace(/(?<=\w)[- ](?=\w)/g, '_')}`;
    return {
      code: isNumeric ? `${value.name} = ${value.number}` : value.name,
      comment: [isSpelt ? '' : quoted(value.text), comments.enumerator(value)].filter(Boolean).join(': '),
    };
  });
  return {
    doc: comments.enumeration(enumeration),
    name,
    body: enumBody(name, values),
    functions: [
      head(toName, { result: 'const char*', parameters: [`${name} value`] }, ';'),
      head(fromName, { result: 'bool', parameters: ['const char* text', `${name}* value`] }, ';'),
    ],
  };
}

function tagsView(struct: Struct): EnumView {
  const name = struct.tag?.type ?? '';
  const tags = familyOf(struct).map(({ tag }) => ({ code: tag?.constant ?? '' }));
  const doc = paragraphs([`${struct.name}, and the types that derive from it.`]);
  return { doc, name, body: enumBody(name, tags), functions: [] };
}

function itemsView(
  { name, kindType, kindMember, choices }: Items,
  comments: Comments,
  mark: Mark,
): StructView['items'] {
  const kinds = choices.map(({ constant }) => ({ code: constant }));
  const members = choices.map((one) => ({
    code: `${mark(one.part)}${cTypeOf(one.held)} ${one.name};`,
    comment: comments.choice(one),
  }));
  return {
    name,
    kinds: { doc: '', name: kindType, body: enumBody(kindType, kinds), functions: [] },
    kind: kindMember,
    members: block(members, '    '),
  };
}

function memberLines(struct: Struct, comments: Comments, mark: Mark): Commented[] {
  const members = membersOf(struct);
  const isFlag = ({ role, field }: CMember): boolean => field !== undefined && (role === 'has' || role === 'nil');
  const flags = (role: CMember['role']): Commented[] => {
    const names = members.filter((one) => isFlag(one) && one.role === role).map(({ name }) => name);
    return names.length > 0 ? [{ code: filled(listed(names, ';'), '  bool ', '       ').trimStart() }] : [];
  };
  const line = ({ name, type, role, field }: CMember): Commented => ({
    code: `${mark(field?.part)}${type} ${name};`,
    comment: field && role === 'field' ? comments.field(field) : ROLES[role],
  });
  const last = members.filter(({ role, field }) => role === 'nil' && !field);
  return [
    ...members.filter((one) => !isFlag(one) && !last.includes(one)).map(line),
    ...flags('has'),
    ...flags('nil'),
    ...last.map(line),
  ];
}
