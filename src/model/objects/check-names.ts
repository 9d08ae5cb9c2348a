import { Scope } from '../definition/scope.js';
import type { Place } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { derivedBaseFunctions } from './base.js';
import { accessorsOf, derivedName } from './derive/accessors.js';
import { isDescribed } from './derive/read.js';
import {
  clientConstructor,
  derivedBaseName,
  hasDerivedCode,
  inheritedName,
  mockName,
  serverName,
} from './generated-names.js';
import { derivesJson } from './json/model.js';
import { convertedFields, jsonMembers } from './json/names.js';
import { fieldsOf, lineage, type ObjectType, type Project } from './model.js';
import { typedefName } from '../../c/typedefs.js';
import { embeddedName, handleOf, inheritedSlots, slotsOf } from './signatures.js';

type Name = readonly [name: string, what: string, place: Place];

const words = (list: string): string[] => list.split(' ');
const RUNTIME_NAMES = words(
  'Boolean True False byte obj iOBase size_t nodetype comparator tracelevel DocStatus DocError DocVisit MemAllocator',
);
/** Locals, parameters and members in derived code: a macro or a type of such a name would break it. */
const LOCAL_NAMES = words(
  'inst value index key keys values count old none self data block size bytes other text known i i1 i2 i3 del parse',
);
const SUPPORT_NAME = /^(?:Ogen(?:Kind|Shape|Use|Items|Entries|Entry|Name|Type|Field|Parse)|OGEN_[A-Z_]+|ogen_\w+)$/;

/** Reports where the names that enums, mocks and derived code have at file scope meet each other, or the user's. */
export function checkGeneratedNames(
  { enums, module }: Project,
  types: readonly ObjectType[],
  reporter: Reporter,
): void {
  const generated: Name[] = [
    ...enums.flatMap(({ name, place, values }): Name[] => [
      ...[name, `${name}_toName`, `${name}_fromName`].map((one): Name => [one, `the enum "${name}"`, place]),
      ...values.map((value): Name => [value.constant, `the value "${value.name}"`, value.place]),
    ]),
    ...types.flatMap(generatedNames),
    ...converterNames(types),
  ];
  if (generated.length === 0) return;
  const scope = new Scope(reporter)
    .reserve('a name of the runtime', ...RUNTIME_NAMES)
    .reserve('a name of the implementation header', 'name', 'Data', 'instCnt')
    .reserve('a name of derived code', ...LOCAL_NAMES);
  for (const name of generated) scope.claim(...name);
  const called = module === 'rocs' ? [] : runtimeObjectsCalled(types);
  scope.reserve('an object of the runtime that derived code calls', ...called);
  const taken = new Set([...generated.map(([name]) => name), ...called]);
  // Among themselves, the user's names are checked object by object.
  for (const [name, what, place] of types.flatMap(userNames)) {
    if (SUPPORT_NAME.test(name)) scope.reserve('a name of derived code', name);
    if (taken.has(name) || SUPPORT_NAME.test(name)) scope.claim(name, what, place);
  }
  for (const { name, place } of enums) {
    if (SUPPORT_NAME.test(name)) scope.reserve('a name of derived code', name).claim(name, `the enum "${name}"`, place);
  }
  for (const type of types.filter(hasDerivedCode)) {
    const macros = lineage(type).flatMap(({ parts }) => parts.filter((part) => part.kind === 'def'));
    for (const { name, place } of macros) if (LOCAL_NAMES.includes(name)) scope.claim(name, `the def "${name}"`, place);
  }
}

function runtimeObjectsCalled(types: readonly ObjectType[]): string[] {
  return [
    ...(types.some((type) => type.hasMock || isDescribed(type)) ? ['MemOp', 'StrOp'] : []),
    ...(types.some(({ derives }) => derives.includes('serialize')) ? ['AttrOp', 'DocOp', 'NodeOp', 'TraceOp'] : []),
    ...(types.some(derivesJson) ? ['DocOp', 'ListOp', 'NodeOp', 'TraceOp'] : []),
  ];
}

function converterNames(types: readonly ObjectType[]): Name[] {
  const places = new Map(convertedFields(types).map(({ convert, field }) => [convert, field.place]));
  return [...places].flatMap(([convert, place]) =>
    ['toJson', 'fromJson'].map((ending): Name => [`${convert}_${ending}`, `the converter "${convert}"`, place]),
  );
}

function generatedNames(type: ObjectType): Name[] {
  const { name, place } = type;
  const of = (what: string, names: readonly string[]): Name[] =>
    names.map((one) => [one, `${what} of "${name}"`, place]);
  if (type.kind === 'interface') {
    const mock = mockName(type);
    const endings = type.hasMock
      ? [...words('init clear of keep latest'), ...slotsOf(type).map(({ method }) => `on_${method.name}`)]
      : [];
    return [
      ...of('the mock', type.hasMock ? [mock, ...new Set(endings.map((ending) => `${mock}_${ending}`))] : []),
      ...of('the client', type.service ? [clientConstructor(type)] : []),
      ...of('the server', type.service ? [`${serverName(type)}_start`, `${serverName(type)}_route`] : []),
      ...of('a macro', type.order === 'document' ? [`I${name}_HAS`] : []),
    ];
  }
  if (!hasDerivedCode(type)) return [];
  const tables = fieldsOf(type).flatMap(({ name: field, holds, isOwned }) =>
    holds.kind === 'enum' ? [`names_${holds.enum.name}`] : holds.kind === 'object' && isOwned ? [`types_${field}`] : [],
  );
  const own = isDescribed(type)
    ? new Set([...words('new derived fields defaults heirs inst'), ...tables, ...jsonMembers(type)])
    : [];
  return [
    ...of(
      'the derived code',
      [...own].map((one) => derivedName(type, one)),
    ),
    ...of(
      'the derived code',
      derivedBaseFunctions(type).map((one) => derivedBaseName(type, one.name)),
    ),
    ...fieldsOf(type).flatMap((field) =>
      accessorsOf(type, field).map(({ implementation }): Name => [
        implementation,
        `an accessor of "${field.name}"`,
        field.place,
      ]),
    ),
  ];
}

function userNames(type: ObjectType): Name[] {
  const { name, place, kind } = type;
  const own = kind === 'object' ? [handleOf(type), `${name}Op`, `iO${name}Data`] : [handleOf(type)];
  const inherited = type.parent ? inheritedSlots(type).map(inheritedName) : [];
  return [
    ...[...own, ...inherited].map((one): Name => [one, `the ${kind} "${name}"`, place]),
    ...[...type.functions, ...type.overrides].flatMap((method): Name[] =>
      method.derived ? [] : [[method.implementation, `the function "${method.name}"`, method.place]],
    ),
    ...type.typedefs.map((one): Name => [typedefName(one.code), 'a typedef', one.place]),
    ...type.macros.map((one): Name => [/^\w*/.exec(one.code)?.[0] ?? '', 'a macro', one.place]),
    ...type.parts.flatMap((part): Name[] => {
      if (part.kind === 'data') return [];
      const names = part.kind === 'def' ? [part.name] : [part.name, typedefName(part.typedef ?? '')];
      return names.map((one) => [one, `the ${part.kind} "${part.name}"`, part.place]);
    }),
  ];
}

/** An heir sees the private types of its parents, and holds their structs under a name. */
export function checkInheritedNames(type: ObjectType, reporter: Reporter): void {
  const { parent } = type;
  if (!parent) return;
  const holder = new Scope(reporter).reserve(`the data of ${parent.name}`, embeddedName(parent));
  for (const { name, place } of fieldsOf(type))
    if (name === embeddedName(parent)) holder.claim(name, `the field "${name}"`, place);
  const scope = new Scope(reporter);
  const privateNames = ({ name: owner, parts, typedefs }: ObjectType): Name[] => [
    ...typedefs.map((one): Name => [typedefName(one.code), `a typedef of ${owner}`, one.place]),
    ...parts.flatMap((part): Name[] =>
      part.kind === 'data'
        ? []
        : [[part.kind === 'def' ? part.name : `struct ${part.name}`, `a ${part.kind} of ${owner}`, part.place]],
    ),
  ];
  const above = new Map(
    lineage(parent)
      .flatMap(privateNames)
      .map((one) => [one[0], one]),
  );
  for (const one of privateNames(type)) {
    const other = above.get(one[0]);
    if (other && !scope.has(one[0])) for (const name of [other, one]) scope.claim(...name);
  }
}
