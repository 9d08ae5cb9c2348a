/**
 * The JSON model: what `owgen export json` prints, and what users' templates see.
 *
 * Within one `version`, fields and words are only ever added. Every field is always there, and null where it has no
 * value. Integers that may have 64 bits are decimal strings, since JSON readers round them. A field whose name starts
 * with `c` and a capital is C, ready to be pasted.
 */
export type Model = ObjectsModel | WrappersModel;

export interface ModelRoot {
  readonly version: 1;
  /** The folder that includes name. */
  readonly module: string;
  readonly title: string | null;
  readonly revision: string | null;
  /** Whether remarks are Markdown. */
  readonly markdown: boolean;
}

/** Anything that a definition names and may explain. */
export interface ModelItem {
  readonly name: string;
  /** Such as `Car.type`; unique in its definition. Description files and `owgen diff` use it too. */
  readonly id: string;
  /** Its description in the first language, else its remark, else the empty string. */
  readonly remark: string;
  readonly since: string | null;
  /** `reason` may be empty. */
  readonly deprecated: { readonly reason: string } | null;
}

/** A value as a program sees it. */
export type ModelValue =
  | { readonly kind: 'string' | 'integer'; readonly value: string }
  | { readonly kind: 'double'; readonly value: number }
  | { readonly kind: 'bool'; readonly value: boolean }
  | { readonly kind: 'null'; readonly value: null }
  /** C that only a compiler can work out, such as `sizeof(long)`. */
  | { readonly kind: 'code'; readonly value: string };

/** A member of the struct of an object or a wrapper. */
export interface ModelSlot {
  /** Its position among the functions and constants of the struct, from 0. `base` is not counted. */
  readonly slot: number;
}

export interface ModelConstant extends ModelItem, ModelSlot {
  readonly cType: string;
  readonly cValue: string;
  readonly value: ModelValue;
  readonly unit: string | null;
}

/** A function that the generator itself declares. */
export interface ModelSignature {
  readonly name: string;
  readonly cResult: string;
  readonly parameters: readonly { readonly name: string; readonly cType: string }[];
}

// Object definitions

export interface ObjectsModel extends ModelRoot {
  readonly kind: 'objects';
  /** Its objects and interfaces, in document order. */
  readonly types: readonly ModelType[];
  /** The interfaces of other definitions that these refer to. */
  readonly externalTypes: readonly ModelType[];
  /** Those inside an object or an interface too. */
  readonly enums: readonly ModelEnum[];
  /** The members of `struct OBase`, in order, after its `void* data`. */
  readonly baseFunctions: readonly ModelSignature[];
}

/** Names one of `types` or `externalTypes`. */
export interface ModelTypeReference {
  readonly module: string;
  readonly kind: 'object' | 'interface';
  readonly name: string;
}

export interface ModelType extends ModelItem, ModelTypeReference {
  /** False where it is documented only. */
  readonly generated: boolean;
  /** As it stands in an `#include`: `myapp/public/item.h`. */
  readonly cHeader: string;
  /** `struct OItem` */
  readonly cStruct: string;
  /** `iOItem` */
  readonly cHandle: string;
  /** `ItemOp`; null for an interface. */
  readonly cSymbol: string | null;
  /** What its header includes by `use` and `include`, each with its quotes or brackets. */
  readonly cIncludes: readonly string[];
  /** Whether its struct starts with `struct OBase base`. */
  readonly hasBase: boolean;
  /** Null where it has a parent, whose interface it shares. */
  readonly interface: ModelTypeReference | null;
  /** The object that it extends. Its struct starts with the whole struct of that. */
  readonly parent: ModelTypeReference | null;
  readonly order: 'name' | 'document';
  /** What ogen writes for it, with `all` spelt out. */
  readonly derives: readonly ('inst' | 'del' | 'clone' | 'equals' | 'toString' | 'serialize' | 'json')[];
  readonly hasMock: boolean;
  /** All that its struct has, the inherited ones too, in member order. */
  readonly functions: readonly ModelFunction[];
  readonly constants: readonly (ModelConstant & ModelMember)[];
  /** The names of the inherited functions that it overrides, or derives. */
  readonly overrides: readonly string[];
  readonly typedefs: readonly ModelSnippet[];
  readonly macros: readonly ModelSnippet[];
  readonly structs: readonly ModelStruct[];
  /** The private fields of an instance, without those of its parent. */
  readonly fields: readonly ModelField[];
}

export interface ModelMember extends ModelSlot {
  /** How C reaches it in the struct: `getId`, or `asShape.area` for one of the parent. */
  readonly cMember: string;
  readonly declaredBy: ModelTypeReference;
}

export interface ModelFunction extends ModelItem, ModelMember {
  readonly cResult: string;
  /** Whether its result is `this`. */
  readonly returnsThis: boolean;
  readonly parameters: readonly ModelVariable[];
  readonly variadic: boolean;
  readonly internal: boolean;
  /** Present where ogen writes it: what it does, and to which of `fields`. */
  readonly derived: {
    readonly role: 'inst' | 'get' | 'set' | 'add' | 'remove' | 'count' | 'has' | 'keyOf' | 'toJson' | 'fromJson';
    readonly field: string | null;
  } | null;
}

/** A parameter or a field. */
export interface ModelVariable extends ModelItem {
  /** Its name in C, which for a parameter called `class` is `class_`. */
  readonly cName: string;
  /** Its whole type, as in a cast: `const char*`, `int [8]`. */
  readonly cType: string;
  /** `int state[8]` */
  readonly cDeclaration: string;
  /** Whether its `vt` is `this`. */
  readonly isThis: boolean;
  /** Free text. */
  readonly range: string | null;
  readonly unit: string | null;
}

/** A field of `data`. In a collection, its C is that of one element. */
export interface ModelField extends ModelVariable {
  /** What derived code knows of its type, or of that of its elements. */
  readonly holds: 'string' | 'bool' | 'integer' | 'double' | 'time' | 'bytes' | 'enum' | 'object' | 'other';
  readonly collection: 'list' | 'map' | null;
  readonly access: 'read' | 'write' | 'readwrite' | null;
  readonly key: boolean;
  /** Whether the derived `del` frees it. */
  readonly owned: boolean;
  readonly transient: boolean;
  readonly cDefault: string | null;
}

export interface ModelEnum extends ModelItem {
  /** The `name` of the object or interface that it stands in. */
  readonly owner: string | null;
  readonly cHeader: string;
  readonly cType: string;
  /** `cName` is such as `Color_red`. A value fits an `int`. */
  readonly values: readonly (ModelItem & { readonly cName: string; readonly value: number })[];
}

export interface ModelSnippet {
  /** All that follows `typedef` or `#define`. */
  readonly cCode: string;
  readonly remark: string;
  readonly public: boolean;
}

export interface ModelStruct extends ModelItem {
  /** `struct Point` */
  readonly cStruct: string;
  /** Such as `*iPoint`. */
  readonly cTypedef: string | null;
  readonly public: boolean;
  readonly fields: readonly ModelVariable[];
}

// Wrapper definitions

export interface WrappersModel extends ModelRoot {
  readonly kind: 'wrappers';
  /** The XML namespace of the documents. */
  readonly namespace: string | null;
  /** Each node once. */
  readonly nodes: readonly ModelNode[];
  /** The `name` of each node at the top of the definition. */
  readonly roots: readonly string[];
}

export interface ModelNode extends ModelItem {
  /** Its name in documents. */
  readonly xmlName: string;
  /** The W of `wW`. */
  readonly wrapperName: string;
  readonly title: string | null;
  /** False where it is documented only, so that its C names do not exist. */
  readonly generated: boolean;
  readonly public: boolean;
  /** As it stands in an `#include`: `myapp/wrapper/public/Car.h`. */
  readonly cHeader: string;
  /** `struct __wCar` */
  readonly cStruct: string;
  /** `wCar` */
  readonly cSymbol: string;
  /** The macro that `structname` gives. */
  readonly cAlias: string | null;
  readonly anyChild: boolean;
  readonly anyAttribute: boolean;
  readonly vars: readonly ModelVar[];
  readonly children: readonly ModelChild[];
  /** All that its struct has, in member order. */
  readonly functions: readonly (ModelSignature & ModelSlot)[];
  readonly constants: readonly ModelConstant[];
}

/** A value of a node. Its `name` is that in documents. */
export interface ModelVar extends ModelItem {
  /** The x of `getx`. */
  readonly accessorName: string;
  readonly from: 'attribute' | 'text' | 'element';
  readonly type: 'string' | 'bool' | 'integer' | 'double';
  readonly cType: string;
  /** What an integer type holds on a 64-bit system; null for other types. */
  readonly limits: { readonly min: string; readonly max: string } | null;
  /** What its getter gives where it is absent. */
  readonly default: ModelValue;
  /** Null where anything is allowed. */
  readonly range: ModelRange | null;
  readonly unit: string | null;
  readonly required: boolean;
  /** A bool that documents may give as 1 or 0. */
  readonly numeric: boolean;
  /** An empty child is valid, and reads as the default. */
  readonly allowEmpty: boolean;
  readonly hidden: boolean;
  /** Members of the struct of its node; null where there is none. */
  readonly cGet: string;
  readonly cSet: string | null;
  readonly cGetName: string | null;
}

/** `text` is the range as typed. The ends of an interval are decimal and included; null is an open end. */
export type ModelRange =
  | { readonly kind: 'words'; readonly text: string; readonly words: readonly string[] }
  | {
      readonly kind: 'numbers';
      readonly text: string;
      readonly intervals: readonly { readonly min: string | null; readonly max: string | null }[];
    };

/** One occurrence of a node in its parent. */
export interface ModelChild extends ModelItem {
  readonly xmlName: string;
  /** The c of `getc`. */
  readonly accessorName: string;
  /** The `name` of one of `nodes`; null where another module defines it. */
  readonly node: string | null;
  readonly min: number;
  /** Null where there is no limit. */
  readonly max: number | null;
  readonly public: boolean;
  /** Members of the struct of its parent; null where there is none. */
  readonly cGet: string;
  readonly cNext: string;
  readonly cSet: string | null;
  readonly cAdd: string | null;
}
