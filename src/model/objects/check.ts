import { nameOwner } from '../../base/diagnostics/codes/c-causes.js';
import { badSignature, interfaceMismatch } from '../../base/diagnostics/codes/object-causes.js';
import { Scope } from '../definition/scope.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { BASE_FUNCTIONS } from './base.js';
import { signatureOf } from './c-types.js';
import { checkGeneratedNames, checkInheritedNames } from './check-names.js';
import { checkDerived } from './derive/check.js';
import { mockPath, needsSupport, supportPath } from './generated-names.js';
import { checkIncludeOrder } from './inherit.js';
import { checkConverters, checkJson } from './json/check.js';
import { checkService } from './services/check.js';
import { endPaths } from './services/model.js';
import { dataOf, type Method, type ObjectType, type Project, type Variable } from './model.js';
import {
  embeddedName,
  implementedSlots,
  ownSlots,
  parameterName,
  slotsOf,
  structTag,
  type Slot,
} from './signatures.js';
import { subject } from '../../base/diagnostics/codes/subjects.js';

/** Reports the faults that lie between the parts of a definition: names that meet, and layouts that differ. */
export function checkProject(project: Project, reporter: Reporter): void {
  const files = Scope.ofFiles(reporter);
  const tags = new Scope(reporter, (tag) => `"struct ${tag}"`);
  if (project.module === 'rocs') files.reserve('a header of the runtime', 'public/rocs.h', 'public/objbase.h');
  tags.reserve('the base of all objects', 'OBase');
  if (needsSupport(project)) files.reserve('the shared derived code', `${supportPath(project)}.c`);
  const guards = new Scope(reporter);
  const sound: ObjectType[] = [];
  const checked: CheckedInterfaces = new Map();

  for (const { name, filename, place } of project.enums) {
    tags.claim(name, `the enum "${name}"`, place);
    files.claim(`public/${filename}.h`, `the enum "${name}"`, place);
  }

  const generated = project.types.filter((type) => type.generated && type.name !== '');
  for (const type of generated) {
    const what = `the ${type.kind} "${type.name}"`;
    const guard = `__object_${type.name}_H`;
    const isRepeat = guards.has(guard);
    guards.claim(guard, what, type.place);
    if (isRepeat) continue;
    tags.claim(structTag(type), what, type.place);
    files.claim(`public/${type.filename}.h`, what, type.place);
    if (type.kind === 'object') files.claim(`impl/${type.filename}.c`, what, type.place);
    if (type.hasMock) files.claim(mockPath(type), `the mock of "${type.name}"`, type.place);
    for (const end of type.service ? (['client', 'server'] as const) : []) {
      for (const path of Object.values(endPaths(type, end)))
        files.claim(path, `the ${end} of "${type.name}"`, type.place);
    }
    sound.push(type);
  }
  checkConverters(project, reporter);
  checkGeneratedNames(project, sound, reporter);
  checkIncludeOrder(project, reporter);
  for (const type of generated) {
    checkInheritedNames(type, reporter);
    checkDerived(type, project, reporter);
    checkJson(type, project, reporter);
    checkService(type, project, reporter);
    checkInterface(type, reporter);
    checkMembers(type, slotsToCheck(type, checked), reporter);
    checkParts(type, tags, reporter);
    for (const method of [...type.functions, ...type.overrides]) checkParameters(method, reporter);
  }
}

function checkInterface(type: ObjectType, reporter: Reporter): void {
  const parent = type.interface;
  if (!parent || parent.hasBase === type.hasBase) return;
  const cause = interfaceMismatch.nobase(parent.hasBase ? type : parent);
  reporter.report('interface-mismatch', type.place, { name: type.name, interface: parent.name, cause });
}

/** The interfaces that have been checked with an object, each with its functions by name and by implementation. */
type CheckedInterfaces = Map<ObjectType, Map<string, Slot[]> | undefined>;

/**
 * The functions of a type, in member order. What meets within an interface has been reported with the first object
 * that implements it whole, so for the others only those count that have a name of the object's.
 */
function slotsToCheck(type: ObjectType, checked: CheckedInterfaces): Slot[] {
  const shared = type.interface;
  if (!shared || type.kind !== 'object') return slotsOf(type);
  if (!checked.has(shared)) {
    if (type.overrides.length === 0) checked.set(shared, undefined);
    return slotsOf(type);
  }
  const byName = checked.get(shared) ?? slotsByName(shared);
  checked.set(shared, byName);
  const names = [
    `${type.name}Op`,
    ...type.constants.map(({ name }) => name),
    ...type.functions.flatMap(({ name, implementation }) => [name, implementation]),
  ];
  return [...new Set(names.flatMap((name) => byName.get(name) ?? [])), ...ownSlots(type)];
}

function slotsByName(type: ObjectType): Map<string, Slot[]> {
  const byName = new Map<string, Slot[]>();
  for (const slot of slotsOf(type)) {
    const { name, implementation } = slot.method;
    for (const key of [name, implementation]) if (!byName.get(key)?.push(slot)) byName.set(key, [slot]);
  }
  return byName;
}

function checkMembers(type: ObjectType, candidates: readonly Slot[], reporter: Reporter): void {
  const members = new Scope(reporter, (name) => `the member "${name}"`);
  const functions = new Scope(reporter)
    .reserve('a name of the implementation header', 'name', 'Data')
    .reserve("the object's functions", `${type.name}Op`);
  if (type.hasBase) {
    members.reserve('the base functions', 'base');
    functions.reserve('the instance counter', 'instCnt');
    functions.reserve('a base function', ...BASE_FUNCTIONS.map(({ name }) => `__${name}`));
  }
  if (type.parent) members.reserve(`the struct of ${type.parent.name}`, embeddedName(type.parent));
  if (type.hasMock) members.reserve('the interface in its mock', embeddedName(type));
  const repeats = new Set<Method>();
  const slots = type.parent ? ownSlots(type) : candidates;
  for (const slot of [
    ...type.overrides.filter(() => type.parent).map((method) => ({ method, owner: type })),
    ...slots,
  ]) {
    const { name, place } = slot.method;
    if (members.has(name)) repeats.add(slot.method);
    if (name) members.claim(name, describeFunction(slot, type), place);
  }
  for (const { name, place } of type.constants) if (name) members.claim(name, `the constant "${name}"`, place);
  const users = new Map<string, Slot>();
  for (const slot of type.kind === 'object' ? implementedSlots(type, candidates) : []) {
    const { name, implementation, place, derived } = slot.method;
    if (!name || derived || repeats.has(slot.method) || implementation === 'NULL') continue;
    // Functions of one signature may share an implementation.
    const earlier = users.get(implementation);
    if (earlier && signatureOf(earlier, type) === signatureOf(slot, type)) continue;
    users.set(implementation, slot);
    functions.claim(implementation, describeFunction(slot, type), place);
  }
}

function describeFunction({ method: { name, derived }, owner }: Slot, type: ObjectType): string {
  if (derived && 'field' in derived) return `an accessor of "${derived.field.name}"`;
  return `the function "${name}"${owner === type ? '' : ` of ${owner.name}`}`;
}

function checkParts(type: ObjectType, publicTags: Scope, reporter: Reporter): void {
  const tags = new Scope(reporter, (tag) => `"struct ${tag}"`).reserve(`the ${type.kind} itself`, structTag(type));
  const macros = new Scope(reporter).reserve('a name of the implementation header', 'name', 'Data', 'base', 'data');
  const data = dataOf(type);
  if (data && publicTags.has(`O${type.name}Data`)) {
    // The two meet only in a file that includes both headers.
    const name = `O${type.name}Data`;
    reporter.report('library-name', data.place, {
      what: subject.dataOf(type),
      name,
      owner: nameOwner.definition,
    });
  }
  for (const part of type.parts) {
    if (part.kind === 'def') {
      if (part.name) macros.claim(part.name, `the def "${part.name}"`, part.place);
      continue;
    }
    if (part.kind === 'data') tags.claim(`O${type.name}Data`, 'a <data>', part.place);
    else if (part.name) tags.claim(part.name, `the struct "${part.name}"`, part.place);
    if (part.kind === 'struct' && part.isPublic && part.name) {
      publicTags.claim(part.name, `the struct "${part.name}"`, part.place);
    }
    claimEach(part.fields, 'field', (field) => field.name, reporter);
  }
}

function checkParameters({ name, parameters }: Method, reporter: Reporter): void {
  claimEach(parameters, 'parameter', parameterName, reporter);
  const earlier = new Map<string, Variable>();
  for (const parameter of parameters) {
    const typeNames = parameter.type.replace(/\b(?:struct|union|enum)\s+\w+/, '').match(/\w+/g) ?? [];
    const hider = typeNames.map((word) => earlier.get(word)).find(Boolean);
    if (hider) {
      const cause = badSignature.hiddenType({ hider: hider.name, hidden: parameter.name });
      reporter.report('bad-signature', hider.place, { name, cause });
    }
    earlier.set(parameterName(parameter), parameter);
  }
}

function claimEach(
  variables: readonly Variable[],
  what: string,
  nameOf: (variable: Variable) => string,
  reporter: Reporter,
): void {
  if (variables.length < 2) return;
  const scope = new Scope(reporter);
  for (const variable of variables) {
    if (variable.name) scope.claim(nameOf(variable), `the ${what} "${variable.name}"`, variable.place);
  }
}
