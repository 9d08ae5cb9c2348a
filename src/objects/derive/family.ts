// How the types of one definition stand to each other.
import { dataOf, lineage, type Field, type ObjectType, type Project } from '../model.js';
import { structTag } from '../signatures.js';
import { isDescribed } from './read.js';

/** Whether the instances of a type have data, of its own or of a parent. */
export function hasData(type: ObjectType): boolean {
  return lineage(type).some((one) => dataOf(one) !== undefined);
}

function isA(type: ObjectType | undefined, tag: string): boolean {
  return type !== undefined && (structTag(type) === tag || isA(type.parent ?? type.interface, tag));
}

/** The objects that can stand for the struct `tag`, and that derived code knows. */
export function describedTypes({ types }: Project, tag: string): ObjectType[] {
  return types.filter((type) => type.generated && isDescribed(type) && isA(type, tag));
}

/** The object or interface of this definition that a field holds, if it holds one. */
export function heldType({ holds }: Field, { types }: Project): ObjectType | undefined {
  return holds.kind === 'object' ? types.find((type) => structTag(type) === holds.tag) : undefined;
}
