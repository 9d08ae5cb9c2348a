// What derived code adds to the function map of an object: the table of its fields, and the functions that use it.
import { freeName } from '../../../c/identifiers.js';
import {
  baseHead,
  baseParameters,
  derivedBaseFunctions,
  type DerivedBaseFunction,
} from '../../../model/objects/base.js';
import { derivedBaseName, inheritedName } from '../../../model/objects/generated-names.js';
import { fieldsOf, lineage, type ObjectType, type Project } from '../../../model/objects/model.js';
import {
  cType,
  embeddedName,
  functionHead,
  handleOf,
  implementationOf,
  implementedSlots,
  inheritedSlots,
  parameterName,
  structTag,
  type Slot,
} from '../../../model/objects/signatures.js';
import { derivedName } from '../../../model/objects/derive/accessors.js';
import { describedTypes, hasData } from '../../../model/objects/derive/family.js';
import { targetOf } from '../../../model/objects/derive/functions.js';
import { dimensionsOf } from '../../../model/objects/derive/holding.js';
import { isCopied, kindOf, knownFields, lengthOf, storedType } from '../../../model/objects/derive/storage.js';

export interface FunctionsView extends DefaultsView {
  readonly name: string;
  readonly file: string;
  /** The `OgenType`s of other objects that its tables point to. */
  readonly foreignTypes: readonly string[];
  readonly typeLists: readonly { name: string; entries: string }[];
  readonly nameLists: readonly { name: string; values: readonly { name: string; constant: string }[] }[];
  readonly fields: readonly FieldView[];
  /** These five are members of its `OgenType`, as C. */
  readonly fieldCount: number;
  readonly parent: string;
  readonly heirs: string;
  readonly derives: string;
  readonly dataSize: string;
  readonly base: readonly CallView[];
  readonly inst: InstView | undefined;
  readonly inherited: readonly CallView[];
}

/** The members of an `OgenField`, as C. */
interface FieldView {
  readonly name: string;
  readonly kind: string;
  readonly shape: string;
  readonly use: string;
  readonly type: string;
  readonly names: string;
  readonly types: string;
}

interface DefaultsView {
  readonly defaults: readonly (Assignment & { indent: string; loops: readonly Loop[] })[];
  /** The variables of all the loops, with commas. */
  readonly counters: string;
}

interface Loop {
  readonly indent: string;
  readonly counter: string;
  readonly length: string;
}

interface Assignment {
  readonly target: string;
  readonly value: string;
  readonly isCopied: boolean;
}

/** A function of one statement. */
interface CallView {
  readonly head: string;
  readonly statement: string;
}

interface InstView {
  readonly head: string;
  readonly self: string;
  readonly cast: string;
  readonly copies: readonly (Assignment & { copier: string })[];
  readonly assignments: readonly Assignment[];
}

const descriptorOf = (type: ObjectType): string => derivedName(type, 'derived');

export function functionsView(type: ObjectType, project: Project): FunctionsView {
  const { name, parent, derives } = type;
  const fields = knownFields(type);
  const heirs = describedTypes(project, structTag(type)).filter((one) => one !== type);
  const lists = new Map<string, readonly ObjectType[]>(heirs.length > 0 ? [[derivedName(type, 'heirs'), heirs]] : []);
  const rows = fields.map((field): FieldView => {
    const { holds } = field;
    const types = holds.kind === 'object' && field.isOwned ? describedTypes(project, holds.tag) : [];
    const list = derivedName(type, `types_${field.name}`);
    if (types.length > 0) lists.set(list, types);
    return {
      name: field.name,
      kind: kindOf(field) ?? '',
      shape: `OGEN_${field.collection?.toUpperCase() ?? (dimensionsOf(field) > 0 ? 'ARRAY' : 'SINGLE')}`,
      use: field.isTransient ? 'OGEN_TRANSIENT' : field.isKey ? 'OGEN_KEY' : 'OGEN_PLAIN',
      type: storedType(field, type),
      names: holds.kind === 'enum' ? derivedName(type, `names_${holds.enum.name}`) : 'NULL',
      types: types.length > 0 ? list : 'NULL',
    };
  });
  const enums = new Set(fields.flatMap(({ holds }) => (holds.kind === 'enum' ? [holds.enum] : [])));
  const mentioned = new Set([...(parent ? [parent] : []), ...[...lists.values()].flat()]);
  mentioned.delete(type);
  return {
    name,
    file: type.filename,
    foreignTypes: [...mentioned].map(descriptorOf),
    typeLists: [...lists].map(([list, types]) => ({
      name: list,
      entries: types.map((one) => `&${descriptorOf(one)}`).join(', '),
    })),
    nameLists: [...enums].map((one) => ({ name: derivedName(type, `names_${one.name}`), values: one.values })),
    fields: rows,
    fieldCount: lineage(type).flatMap(knownFields).length,
    ...defaultsView(type),
    parent: parent ? `&${descriptorOf(parent)}` : 'NULL',
    heirs: heirs.length > 0 ? derivedName(type, 'heirs') : 'NULL',
    derives: derives.flatMap((one) => (one === 'json' ? [] : `OGEN_${one.toUpperCase()}`)).join(' | ') || '0',
    dataSize: hasData(type) ? `sizeof(struct O${name}Data)` : '0',
    base: derivedBaseFunctions(type).map((one) => baseView(one, type)),
    inst: instView(type),
    inherited: parent ? inheritedSlots(type).flatMap((slot) => inheritedView(slot, type, parent) ?? []) : [],
  };
}

function baseView(one: DerivedBaseFunction, type: ObjectType): CallView {
  const given = baseParameters(one).map(({ name }) => name);
  const all = [`&${descriptorOf(type)}`, ...given, ...(one.readsXml ? ['DocOp.parse'] : [])];
  return {
    head: `static ${baseHead(one, derivedBaseName(type, one.name))}`,
    statement: statement(one.result, `ogen_${one.name}(${all.join(', ')})`),
  };
}

function statement(result: string, call: string): string {
  return result === 'void' ? call : `return ${call}`;
}

function defaultsView(type: ObjectType): DefaultsView {
  let deepest = 0;
  const defaults = fieldsOf(type).flatMap((field) => {
    const { holds, defval, collection } = field;
    // Zero need not be a value of an enum.
    const [first] = holds.kind === 'enum' && !collection ? holds.enum.values : [];
    const literal = defval?.literal ?? (first?.value === 0 ? undefined : first?.constant);
    if (literal === undefined) return [];
    const member = `data->${field.name}`;
    const loops = Array.from({ length: dimensionsOf(field) }, (_, depth) => ({
      indent: '  '.repeat(depth + 1),
      counter: `i${depth + 1}`,
      length: lengthOf(member, depth),
    }));
    deepest = Math.max(deepest, loops.length);
    const target = member + loops.map(({ counter }) => `[${counter}]`).join('');
    return [
      {
        loops,
        indent: '  '.repeat(loops.length + 1),
        target,
        value: literal,
        isCopied: kindOf(field) === 'OGEN_STRING',
      },
    ];
  });
  return { defaults, counters: Array.from({ length: deepest }, (_, depth) => `i${depth + 1}`).join(', ') };
}

/** The members that lead from the struct of a type to that of one of its lineage. */
function pathTo(type: ObjectType, home: ObjectType | undefined): string {
  const { parent } = type;
  return type === home || !parent ? '' : `${embeddedName(parent)}.${pathTo(parent, home)}`;
}

function instView(type: ObjectType): InstView | undefined {
  const slot = implementedSlots(type).find(({ method }) => method.derived?.role === 'inst');
  if (!slot) return undefined;
  const names = slot.method.parameters.map(parameterName);
  const self = freeName('self', names);
  const parameters = slot.method.parameters.map((one) =>
    one.name === 'Data' ? { ...one, name: freeName('Data', names) } : one,
  );
  const steps = slot.method.parameters.flatMap((parameter, index) => {
    const found = targetOf(parameter, type);
    if (!found) return [];
    const target = `Data(${self})->${pathTo(type, found.home)}${found.field.name}`;
    const copier = found.field.holds.kind === 'bytes' ? 'ogen_setBytes' : 'ogen_setString';
    return [{ target, value: parameterName(parameters[index] ?? parameter), isCopied: isCopied(found.field), copier }];
  });
  const result = cType(slot.method.type, handleOf(slot.owner));
  return {
    head: `static ${functionHead({ ...slot, method: { ...slot.method, parameters } })}`,
    self,
    cast: result === handleOf(type) ? '' : `(${result})`,
    // Objects are taken over last, when nothing can fail.
    copies: steps.filter((step) => step.isCopied),
    assignments: steps.filter((step) => !step.isCopied),
  };
}

/** The parent's functions are static in its own file, so the map of an heir can only name a function that calls them. */
function inheritedView(slot: Slot, type: ObjectType, parent: ObjectType): CallView | undefined {
  const { method, home } = implementationOf(type, slot);
  if (home === type || method.implementation === 'NULL') return undefined;
  const { name, parameters } = slot.method;
  const call = `${parent.name}Op.${pathTo(parent, slot.owner)}${name}(${parameters.map(parameterName).join(', ')})`;
  return { head: `static ${functionHead(slot, inheritedName(slot))}`, statement: statement(slot.method.type, call) };
}
