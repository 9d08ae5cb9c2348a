// The names that ogen gives to the C that it writes whole. The checks keep the user's names clear of them.
import { derivedName } from './derive/accessors.js';
import { isDescribed } from './derive/read.js';
import { fieldsOf, type ObjectType, type Project } from './model.js';
import { structTag, type Slot } from './signatures.js';

/** The C name of the mock of an interface. */
export function mockName({ name }: ObjectType): string {
  return `${name}Mock`;
}

export function mockPath({ filename }: ObjectType): string {
  return `public/${filename}_mock.h`;
}

/** The function that makes a client of a service. */
export function clientConstructor({ name }: ObjectType): string {
  return `${name}Client_new`;
}

/** What the functions of a service's server begin with. */
export function serverName({ name }: ObjectType): string {
  return `${name}Server`;
}

/** Whether an object has any derived code. */
export function hasDerivedCode(type: ObjectType): boolean {
  return isDescribed(type) || fieldsOf(type).some(({ access }) => access);
}

/** The function that ogen writes in place of a base function. */
export function derivedBaseName(type: ObjectType, name: string): string {
  return derivedName(type, `base_${name}`);
}

/** The function by which an object passes a call on to its parent. */
export function inheritedName({ method, owner }: Slot): string {
  return `inherited_${structTag(owner)}_${method.name}`;
}

/** Whether a project gets the C that derived functions share. */
export function needsSupport({ types }: Project): boolean {
  return types.some((type) => type.generated && isDescribed(type));
}

/** The path of that C, without its ending. Several definitions may fill one folder. */
export function supportPath(project: Project): string {
  return `impl/${stemOf(project)}_derived`;
}

/** What its functions begin with for the linker, so that several definitions fit in one program. */
export function supportPrefix(project: Project): string {
  return `ogen_${project.module.replace(/\W/g, '_')}_${stemOf(project)}`;
}

function stemOf({ place }: Project): string {
  const name = /([^/\\]*?)(?:\.[^./\\]*)?$/.exec(place.source.path)?.[1] ?? '';
  return name.toLowerCase().replace(/\W/g, '_').slice(0, 100);
}
