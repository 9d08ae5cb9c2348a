import type { IntegerType } from '../../c/numbers.js';
import type { Constant, DefinitionRoot, Documented } from '../definition/model.js';
import type { Place } from '../../base/place.js';
import type { JsonForm } from './json/model.js';
import type { Call, Service } from './services/model.js';

/** An object definition, with its interfaces resolved. */
export interface Project extends DefinitionRoot {
  readonly kind: 'objects';
  /** The root's `name`, as typed. */
  readonly name: string;
  /** Objects and interfaces, in document order. */
  readonly types: readonly ObjectType[];
  /** All its enums, in document order: those inside an object or an interface too. */
  readonly enums: readonly Enum[];
}

/** What `derive="all"` means, for good. */
export const DERIVE_ALL = ['inst', 'del', 'clone', 'equals', 'toString', 'serialize'] as const;
/** What `derive` can list. */
export const DERIVATIONS = [...DERIVE_ALL, 'json'] as const;
export type Derivation = (typeof DERIVATIONS)[number];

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
  /** Absent where it has a parent: the interface is then that of the first of its `lineage`. */
  readonly interface?: ObjectType;
  /** The object that it extends. */
  readonly parent?: ObjectType;
  /** Whether another object extends it. */
  readonly isExtended: boolean;
  /** What ogen writes for it, in the order of `DERIVATIONS`. Without `derive` it is what the parent has. */
  readonly derives: readonly Derivation[];
  readonly order: 'name' | 'document';
  /** Whether an interface has a test double. */
  readonly hasMock: boolean;
  /** Present where an interface has a client and a server. */
  readonly service?: Service;
  /** Its own `discriminator`; see `discriminatorOf`. */
  readonly discriminator?: string;
  /** What a discriminator holds for it: its `json`, or else its name. */
  readonly jsonName: string;
  /** The enums that it holds or mentions, and whose headers it includes. */
  readonly enums: readonly Enum[];
  /** What the public header includes by `use` and `include`, each with its quotes or brackets. */
  readonly includes: readonly string[];
  readonly typedefs: readonly Typedef[];
  readonly macros: readonly Snippet[];
  readonly constants: readonly Constant[];
  /** Its own functions, derived ones included, in member order. */
  readonly functions: readonly Method[];
  /** Its functions that take the place of an inherited one of their name. They are not members of their own. */
  readonly overrides: readonly Method[];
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
  readonly fields: readonly Field[];
  readonly place: Place;
}

/** A field or a parameter. */
export interface Variable extends Documented {
  /** C as written, or the word `this`. */
  readonly type: string;
  /** Whether its `vt` is the word `string`, which `type` has as `const char*`. */
  readonly isString: boolean;
  /** What C has around the name: `*` or `(*` before it, `[8]` or `)(int)` after it. */
  readonly prefix: string;
  readonly suffix: string;
  readonly unit?: string;
  readonly range?: string;
}

/** A field of `data`. In a collection or an array, `type` and `holds` are those of one element. */
export interface Field extends Variable {
  readonly holds: Holding;
  readonly access?: 'read' | 'write' | 'readwrite';
  readonly collection?: 'list' | 'map';
  readonly isKey: boolean;
  readonly isTransient: boolean;
  /** Whether the derived `del` frees what it points to: an object with `owned`, a string, or bytes. */
  readonly isOwned: boolean;
  /** `value` is `defval` as typed; `literal` is C. */
  readonly defval?: { readonly value: string; readonly literal: string };
  /** Absent where JSON leaves it out, or neither its object nor an heir can have JSON. */
  readonly json?: JsonForm;
}

/** What derived code knows of a type. Of `other` it knows nothing. */
export type Holding =
  /** `time` is an `OwTime`, and `bytes` an `OwBytes`. */
  | { readonly kind: 'boolean' | 'real' | 'string' | 'time' | 'bytes' }
  /** `pointsTo` is what lies behind all the stars of a pointer. */
  | { readonly kind: 'other'; readonly pointsTo?: Holding }
  | { readonly kind: 'integer'; readonly integer: IntegerType }
  /** `constants` has the C name for each way to write a value. */
  | {
      readonly kind: 'enum';
      readonly enum: Enum;
      readonly isSigned: boolean;
      readonly constants: ReadonlyMap<string, string>;
    }
  /** `tag` is that of its struct, such as `OItem`; `home` says who declares that. */
  | { readonly kind: 'object'; readonly tag: string; readonly home: 'definition' | 'runtime' | 'elsewhere' };

export interface Enum extends Documented {
  readonly kind: 'enum';
  /** The name of its header, without folder and ending. */
  readonly filename: string;
  readonly module: string;
  /** The name of the object or interface that it stands in, if any. */
  readonly owner?: string;
  readonly values: readonly EnumValue[];
}

export interface EnumValue extends Documented {
  /** Its name in C: `Color_red`. */
  readonly constant: string;
  readonly value: number;
}

/** What a derived function does. */
export type Derived =
  | { readonly role: 'inst' | 'toJson' | 'fromJson' }
  | { readonly role: 'get' | 'set' | 'add' | 'remove' | 'count' | 'has' | 'keyOf'; readonly field: Field };

export interface Method extends Documented {
  /** The type of its result: C as written, or the word `this`. */
  readonly type: string;
  readonly parameters: readonly Variable[];
  /** The remark of its `...`; absent if it is not variadic. */
  readonly variadic?: string;
  /** The C function that implements it, or `NULL` where there is none. */
  readonly implementation: string;
  readonly internal: boolean;
  /** Present where ogen writes the function. Its remark then says who frees what. */
  readonly derived?: Derived;
  /** Present in a function of a service. */
  readonly call?: Call;
}

/** The object that a type extends, or else its interface. */
export function ancestorOf(type: Pick<ObjectType, 'parent' | 'interface'>): ObjectType | undefined {
  return type.parent ?? type.interface;
}

/** The types of a project, and after them the interfaces that they have from other definitions. */
export function withExternalTypes({ types }: Project): ObjectType[] {
  const all = new Set(types);
  for (const type of all) if (type.interface) all.add(type.interface);
  return [...all];
}

/** A type and the objects that it extends, the farthest first. */
export function lineage(type: ObjectType): ObjectType[] {
  return type.parent ? [...lineage(type.parent), type] : [type];
}

/** The fields of a type's own `data`. */
export function fieldsOf(type: ObjectType): readonly Field[] {
  return dataOf(type)?.fields ?? [];
}

/** Whether a derived `serialize` writes a field. */
export function isWritten({ isTransient, isOwned, holds }: Field): boolean {
  return !isTransient && (holds.kind !== 'object' || isOwned);
}

export function dataOf(type: ObjectType): Data | undefined {
  return type.parts.find((part) => part.kind === 'data');
}

export function publicStructs(type: ObjectType): Struct[] {
  return type.parts.filter((part): part is Struct => part.kind === 'struct' && part.isPublic);
}

/** Everything in a project that a description can be about. */
export function documentedItems(project: Project): Documented[] {
  const members = project.types.flatMap((type) => [
    type,
    ...type.constants,
    ...[...type.functions, ...type.overrides].flatMap((method) => [method, ...method.parameters]),
    ...type.parts.flatMap((part): readonly Documented[] =>
      part.kind === 'def' ? [] : part.kind === 'data' ? part.fields : [part, ...part.fields],
    ),
  ]);
  return [...members, ...project.enums.flatMap((one) => [one, ...one.values])];
}
