import type { Constant, DefinitionRoot, Documented } from '../definition/model.js';
import type { Place } from '../diagnostics/place.js';

/** An object definition, with its interfaces resolved. */
export interface Project extends DefinitionRoot {
  readonly kind: 'objects';
  /** The root's `name`, as typed. */
  readonly name: string;
  /** Objects and interfaces, in document order. */
  readonly types: readonly ObjectType[];
}

/** An object or an interface. */
export interface ObjectType extends Documented {
  readonly kind: 'object' | 'interface';
  /** The name of its files, without folder and ending. */
  readonly filename: string;
  /** The module that it belongs to, which for an external interface is another one. */
  readonly module: string;
  readonly hasBase: boolean;
  /** False where it is documented only. */
  readonly generated: boolean;
  /** The free text of `implements`. */
  readonly implementsNote?: string;
  readonly interface?: ObjectType;
  /** What the public header includes by `use` and `include`, each with its quotes or brackets. */
  readonly includes: readonly string[];
  readonly typedefs: readonly Typedef[];
  readonly macros: readonly Snippet[];
  readonly constants: readonly Constant[];
  /** Its own functions, in member order. */
  readonly functions: readonly Method[];
  /** Its defs, structs and data, in document order. */
  readonly parts: readonly (Def | Struct | Data)[];
}

/** A piece of the user's own C. */
export interface Snippet {
  readonly code: string;
  readonly remark: string;
  readonly place: Place;
}

export interface Typedef extends Snippet {
  readonly isPublic: boolean;
}

export interface Def extends Snippet {
  readonly kind: 'def';
  readonly name: string;
}

export interface Struct extends Documented {
  readonly kind: 'struct';
  readonly typedef?: string;
  readonly isPublic: boolean;
  readonly fields: readonly Variable[];
}

export interface Data {
  readonly kind: 'data';
  readonly includes: readonly string[];
  readonly remark: string;
  readonly fields: readonly Variable[];
  readonly place: Place;
}

/** A field or a parameter. */
export interface Variable extends Documented {
  /** C as written, or the word `this`. */
  readonly type: string;
  /** What C has around the name: `*` or `(*` before it, `[8]` or `)(int)` after it. */
  readonly prefix: string;
  readonly suffix: string;
  readonly unit?: string;
  readonly range?: string;
}

export interface Method extends Documented {
  /** The type of its result: C as written, or the word `this`. */
  readonly type: string;
  readonly parameters: readonly Variable[];
  /** The remark of its `...`; absent if it is not variadic. */
  readonly variadic?: string;
  /** The C function that implements it, or `NULL` where there is none. */
  readonly implementation: string;
  readonly internal: boolean;
}

export function dataOf(type: ObjectType): Data | undefined {
  return type.parts.find((part) => part.kind === 'data');
}

export function publicStructs(type: ObjectType): Struct[] {
  return type.parts.filter((part): part is Struct => part.kind === 'struct' && part.isPublic);
}

/** Everything in a project that a description can be about. */
export function documentedItems(project: Project): Documented[] {
  return project.types.flatMap((type) => [
    type,
    ...type.constants,
    ...type.functions.flatMap((method) => [method, ...method.parameters]),
    ...type.parts.flatMap((part): readonly Documented[] =>
      part.kind === 'def' ? [] : part.kind === 'data' ? part.fields : [part, ...part.fields],
    ),
  ]);
}
