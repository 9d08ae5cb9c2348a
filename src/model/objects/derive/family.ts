// How the types of one definition stand to each other.
import { ancestorOf, dataOf, lineage, publicStructs, type Field, type ObjectType, type Project } from '../model.js';
import { typedefName } from '../../../c/typedefs.js';
import { handleOf, headerOf, structTag } from '../signatures.js';
import { isDescribed } from './read.js';

/** By the tag of a struct: the type that declares it, and the described objects that can stand for it. */
interface Index {
  readonly declared: ReadonlyMap<string, ObjectType>;
  readonly described: ReadonlyMap<string, readonly ObjectType[]>;
  /** By what follows `#include`. */
  readonly headers: ReadonlyMap<string, ObjectType>;
}

const indexes = new WeakMap<Project, Index>();

function indexOf(project: Project): Index {
  let index = indexes.get(project);
  if (!index) {
    const described = new Map<string, ObjectType[]>();
    for (const type of project.types.filter((one) => one.generated && isDescribed(one))) {
      for (let above: ObjectType | undefined = type; above; above = ancestorOf(above)) {
        const tag = structTag(above);
        if (!described.get(tag)?.push(type)) described.set(tag, [type]);
      }
    }
    const declared = new Map(project.types.map((type) => [structTag(type), type]));
    index = { declared, described, headers: new Map(project.types.map((type) => [`"${headerOf(type)}"`, type])) };
    indexes.set(project, index);
  }
  return index;
}

/** The object or interface of this definition whose public header an include names, if it names one. */
export function includedType(include: string, project: Project): ObjectType | undefined {
  return indexOf(project).headers.get(include);
}

/** The names that the public header of a type declares, and that can stand in a type. */
export function publicNames(type: ObjectType): string[] {
  return [
    handleOf(type),
    ...type.typedefs.filter(({ isPublic }) => isPublic).map(({ code }) => typedefName(code)),
    ...publicStructs(type).flatMap(({ name, typedef = '' }) => [name, typedefName(typedef)]),
  ];
}

/** Whether the instances of a type have data, of its own or of a parent. */
export function hasData(type: ObjectType): boolean {
  return lineage(type).some((one) => dataOf(one) !== undefined);
}

/** The objects that can stand for the struct `tag`, and that derived code knows. */
export function describedTypes(project: Project, tag: string): readonly ObjectType[] {
  return indexOf(project).described.get(tag) ?? [];
}

/** The object or interface of this definition that a field holds, if it holds one. */
export function heldType({ holds }: Pick<Field, 'holds'>, project: Project): ObjectType | undefined {
  return holds.kind === 'object' ? indexOf(project).declared.get(holds.tag) : undefined;
}
