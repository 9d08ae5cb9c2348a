import { nameOwner } from '../../base/diagnostics/codes/c-causes.js';
import { noEffect } from '../../base/diagnostics/codes/derive.js';
import { ownC, readStringValue } from '../../c/constants.js';
import { checkIdentifier, identifierFault, isRuntimeObject } from '../../c/identifiers.js';
import type { Constant } from '../definition/model.js';
import { checkFileName } from '../definition/paths.js';
import { readConstantMember, readNotes } from '../definition/read.js';
import type { Place } from '../../base/place.js';
import { Fields } from '../../xml/fields.js';
import type { ElementRule } from '../../xml/format.js';
import type { XmlElement } from '../../xml/tree.js';
import { withDerivedFunctions } from './derive/functions.js';
import { FIELD_ATTRIBUTES, readDerivations, readField, reportIdle, type FieldOwner } from './derive/read.js';
import { objectFormat } from './format.js';
import { resolveIncludes } from './includes.js';
import { JSON_ATTRIBUTES, withJsonForm } from './json/read.js';
import { readService } from './services/read.js';
import { checkParent, withOverrides } from './inherit.js';
import type { Data, Def, Enum, Method, ObjectType, Snippet, Struct, Typedef } from './model.js';
import { readFields, readMethod, type Reading } from './read-members.js';
import { subject } from '../../base/diagnostics/codes/subjects.js';

/** What the rest of the definition means to one type. A search that fails reports why. */
export interface Surroundings {
  readonly findInterface: (reference: string, place: Place) => ObjectType | undefined;
  readonly findParent: (name: string, place: Place) => ObjectType | undefined;
  readonly isExtended: boolean;
  readonly enums: readonly Enum[];
}

type TypeAttribute = keyof typeof objectFormat.object.attributes | keyof typeof objectFormat.interface.attributes;

type Members = Pick<ObjectType, 'typedefs' | 'macros' | 'constants' | 'functions' | 'parts'>;

/** Reads an `object` or an `interface`. */
export function readObjectType(element: XmlElement, reading: Reading, surroundings: Surroundings): ObjectType {
  const { module, reporter } = reading;
  const kind = element.name.toLowerCase() === 'object' ? 'object' : 'interface';
  const rule: ElementRule = objectFormat[kind];
  const fields = new Fields<TypeAttribute>(element, rule, reporter);
  const name = fields.text('name');
  const place = fields.place('name');
  const ids = reading.ids.claim([], kind, name);
  const filename = fields.optional('filename') ?? name;

  // An object's name starts `NOp`; otherwise it only follows a prefix, so a keyword does no harm.
  const cause = name ? identifierFault(kind === 'object' ? `${name}Op` : `I${name}`) : undefined;
  if (cause) reporter.report('bad-name', place, { name, what: subject[kind], cause });
  if (!cause || filename !== name) checkFileName(filename, 'filename', fields.place('filename'), reporter);
  if (kind === 'object' && isRuntimeObject(name) && module.name.toLowerCase() !== 'rocs') {
    reporter.report('library-name', place, {
      what: subject.namedObject({ name }),
      name: `iO${name}`,
      owner: nameOwner.runtime,
    });
  }

  const reference = fields.optional('interface');
  const includes = (['use', 'include'] as const).flatMap((attribute) =>
    resolveIncludes(attribute, fields.list(attribute), module, fields.place(attribute), reporter),
  );
  const parentName = fields.optional('extends');
  const parent = parentName === undefined ? undefined : surroundings.findParent(parentName, fields.place('extends'));
  const { isExtended, enums } = surroundings;
  const derives = fields.has('derive') ? readDerivations(fields, reporter) : (parent?.derives ?? []);
  const order = fields.optional('order') === 'document' ? 'document' : 'name';
  const children = fields.children();
  const servers = children.filter((child) => child.kind === 'server').map((child) => child.element);
  const service = readService(name, fields.has('service') && fields.flag('service'), servers, reporter);
  const owner = { name, derives, parent, isExtended, service };
  const members = readMembers(children, ids, owner, reading, includes.length + enums.length > 0);
  const type: ObjectType = {
    ...owner,
    kind,
    ids,
    place,
    filename: module.tolower ? filename.toLowerCase() : filename,
    module: module.name,
    hasBase: !fields.flag('nobase'),
    generated: fields.flag('createobject'),
    implementsNote: fields.optional('implements'),
    interface: reference === undefined ? undefined : surroundings.findInterface(reference, fields.place('interface')),
    includes,
    ...readNotes(fields),
    ...members,
    functions: order === 'name' ? members.functions.toSorted(byName) : members.functions,
    overrides: [],
    order,
    hasMock: fields.has('mock') && fields.flag('mock'),
    discriminator: fields.optional('discriminator'),
    jsonName: fields.optional('json') ?? name,
    enums,
  };
  if (parent) checkParent(type, parent, fields.place('extends'), reporter);
  return withOverrides(withDerivedFunctions(parent ? { ...type, interface: undefined } : type, reading), reporter);
}

function readMembers(
  children: readonly { kind: string; element: XmlElement }[],
  owners: readonly string[],
  owner: FieldOwner & Pick<ObjectType, 'service'>,
  reading: Reading,
  hasIncludes: boolean,
): Members {
  const { reporter, ids } = reading;
  const all = (wanted: string): XmlElement[] =>
    children.filter(({ kind }) => kind === wanted).map(({ element }) => element);
  // Functions are read first, so that `Item.x` is the function where a constant or a field has its name too.
  const functions = all('fun').map((element) => readMethod(element, owners, reading, owner.service !== undefined));
  const constants = all('const').map((element): Constant => {
    const fields = new Fields(element, objectFormat.const, reporter);
    const declares = (name: string): boolean => hasIncludes || reading.declares(name);
    return readConstantMember(fields, ids.claim(owners, 'const', fields.text('name')), reporter, declares);
  });
  return {
    functions,
    constants,
    typedefs: all('typedef').map((element) => readTypedef(element, reading)),
    macros: all('macro').map((element) => readMacro(element, reading)),
    parts: children.flatMap(({ kind, element }): Members['parts'] => {
      if (kind === 'def') return [readDef(element, reading)];
      if (kind === 'struct') return [readStruct(element, owners, reading)];
      return kind === 'data' ? [readData(element, owners, owner, reading)] : [];
    }),
  };
}

/** Names are ASCII, so this is the order of `strcmp`. */
function byName(a: Method, b: Method): number {
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

/** Keeps a macro whole where its text has a line end. */
function continued(code: string): string {
  return code.replace(/[ \t]*\\?\r?\n/g, ' \\\n');
}

function readTypedef(element: XmlElement, { reporter }: Reading): Typedef {
  const fields = new Fields(element, objectFormat.typedef, reporter);
  const code = fields.text('def').replace(/\s*;$/, '');
  return { code, isPublic: !fields.flag('implh'), remark: fields.text('remark'), place: fields.place('def') };
}

function readMacro(element: XmlElement, { reporter }: Reading): Snippet {
  const fields = new Fields(element, objectFormat.macro, reporter);
  return { code: continued(fields.text('def')), remark: fields.text('remark'), place: fields.place('def') };
}

function readDef(element: XmlElement, { reporter }: Reading): Def {
  const fields = new Fields(element, objectFormat.def, reporter);
  const name = fields.text('name');
  const place = fields.place('name');
  const value = fields.text('val');
  if (name) checkIdentifier(name.replace(/\([\w\s,.]*\)$/, ''), 'value', 'a macro', place, reporter);
  const code =
    fields.text('vt').toLowerCase() === 'string'
      ? (ownC(value) ?? readStringValue(value, { place: fields.place('val'), reporter }).literal)
      : continued(ownC(value.trim()) ?? value.trim());
  return { kind: 'def', name, code, remark: fields.text('remark'), place };
}

function readStruct(element: XmlElement, owners: readonly string[], reading: Reading): Struct {
  const { reporter } = reading;
  const fields = new Fields(element, objectFormat.struct, reporter);
  const name = fields.text('name');
  const place = fields.place('name');
  const ids = reading.ids.claim(owners, 'struct', name);
  if (name) checkIdentifier(name, 'value', 'a struct', place, reporter);
  const typedef = fields.optional('typedef');
  const variables = readFields(fields, ids, reading, (variable, given) => {
    reportIdle(given, [...FIELD_ATTRIBUTES, ...JSON_ATTRIBUTES], noEffect.notInData, reporter);
    return variable;
  });
  const body = { typedef, isPublic: fields.flag('public'), fields: variables };
  return { kind: 'struct', name, ids, place, ...readNotes(fields), ...body };
}

function readData(element: XmlElement, owners: readonly string[], owner: FieldOwner, reading: Reading): Data {
  const { module, reporter } = reading;
  const fields = new Fields(element, objectFormat.data, reporter);
  const includes = resolveIncludes('include', fields.list('include'), module, fields.place('include'), reporter);
  return {
    kind: 'data',
    includes,
    remark: fields.text('remark'),
    fields: readFields(fields, owners, reading, (variable, given) =>
      withJsonForm(readField(variable, given, owner, reading), given, owner, reporter),
    ),
    place: element,
  };
}
