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
  /** Null unless it is an interface with `service="true"`. */
  readonly service: {
    readonly servers: readonly { readonly name: string; readonly url: string; readonly remark: string }[];
  } | null;
  /** The key in JSON that says which object it is: its own, or that of a parent or an interface. */
  readonly discriminator: string | null;
  /** What that key holds for it. */
  readonly jsonName: string;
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
  /** Present in a function of a service. */
  readonly call: ModelCall | null;
}

/** How a function travels over HTTP. */
export interface ModelCall {
  readonly verb: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** `/heroes/{id}` */
  readonly path: string;
  /** The parameters that are sent, in order. `key` is the name in the request. */
  readonly inputs: readonly (ModelPayload & {
    readonly parameter: string;
    readonly in: 'path' | 'query' | 'header' | 'form' | 'body';
    readonly key: string;
    readonly required: boolean;
  })[];
  readonly result: ModelPayload | null;
  readonly timeoutMs: number;
  readonly cache: { readonly ms: number; readonly mode: 'fresh' | 'offline' } | null;
}

/** A value that travels. In a list, `holds` and `cType` are those of one element. */
export interface ModelPayload {
  readonly holds: ModelField['holds'];
  readonly cType: string;
  readonly list: boolean;
  readonly format: 'url' | 'xml' | null;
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
  /** Null where JSON leaves it out, or where its object has no JSON and is not extended. */
  readonly json: {
    readonly key: string;
    readonly required: boolean;
    readonly quoted: boolean;
    readonly format: 'url' | null;
    readonly convert: string | null;
  } | null;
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
  /** The namespace of each prefix that the definition declares. */
  readonly prefixes: Readonly<Record<string, string>>;
  /** With `xsd`, case counts, and an unknown name, stray text or a wrong root is an error. */
  readonly rules: 'rocs' | 'xsd';
  /** Whether each var has `hasx` and `unsetx`. */
  readonly presence: boolean;
  /** The occurrences at the top that a document may start with. Under the rules `rocs`, any other node may too. */
  readonly rootElements: readonly ModelRootElement[];
  /** The `typedef`s. */
  readonly simpleTypes: readonly ModelSimpleType[];
  /** The attributes and simple elements that wildcards find. They have no accessors. */
  readonly globals: readonly ModelGlobal[];
  /** Elements that no document may have, even where a wildcard allows them. */
  readonly abstractElements: readonly ModelName[];
}

/** A name in documents, under whatever prefix. */
export interface ModelName {
  readonly namespace: string | null;
  readonly localName: string;
}

export type ModelDerivation = 'extension' | 'restriction';

/** What is said of an element or an attribute where it stands. */
export interface ModelDeclaration extends ModelName {
  /** `xsi:nil` may stand in place of its content. */
  readonly nillable: boolean;
  /** The derivations that `xsi:type` may not choose for it. */
  readonly block: readonly ModelDerivation[];
  /** Only types that are derived from its node have it in documents. The node still has its accessors. */
  readonly derived: boolean;
}

export interface ModelRootElement extends ModelDeclaration {
  readonly xmlName: string;
  /** The `name` of one of `nodes`. */
  readonly node: string;
}

export type ModelGlobal = Omit<ModelVar, 'accessorName' | 'cGet' | 'cSet' | 'cGetName' | 'cHas' | 'cUnset'>;

/** Stands for names that the definition does not have. */
export interface ModelWildcard {
  /** `strict`: each must be declared at the top. `lax`: those that are declared there are checked. `skip`: none is. */
  readonly process: 'strict' | 'lax' | 'skip';
  /** Null stands for no namespace. */
  readonly namespaces: readonly (string | null)[];
  /** It allows all namespaces but those listed. */
  readonly negated: boolean;
}

/** A part of the content of a node. `max` is null where there is no limit. */
export type ModelParticle = { readonly min: number; readonly max: number | null } &
  /** `id` is that of one of the node's `vars` or `children`. */
  (
    | { readonly kind: 'element'; readonly id: string; readonly xmlName: string }
    | { readonly kind: 'any'; readonly wildcard: ModelWildcard }
    /** `head` names the substitution group that a choice is. */
    | {
        readonly kind: 'sequence' | 'choice' | 'all';
        readonly particles: readonly ModelParticle[];
        readonly head: string | null;
      }
  );

/** The facets that hold for a type, the inherited ones too, with their values as typed. */
export interface ModelFacets {
  /** A value must match each. They are in the dialect of XML Schema. */
  readonly patterns: readonly string[];
  /** A value that is a name is `{namespace}local`. */
  readonly enumeration: readonly string[] | null;
  readonly length: number | null;
  readonly minLength: number | null;
  readonly maxLength: number | null;
  readonly minInclusive: string | null;
  readonly minExclusive: string | null;
  readonly maxInclusive: string | null;
  readonly maxExclusive: string | null;
  readonly totalDigits: number | null;
  readonly fractionDigits: number | null;
  readonly whiteSpace: 'preserve' | 'replace' | 'collapse';
}

/** How documents spell a value. Types refer to each other by name: that of a `typedef`, or one such as `xs:int`. */
export interface ModelSimpleType {
  /** Null for what a var says itself. */
  readonly name: string | null;
  /** What `xsi:type` calls it. */
  readonly typeName: ModelName | null;
  readonly remark: string;
  /** The nearest type with a name that it restricts. */
  readonly base: string | null;
  /** A primitive type of XML Schema such as `date`; or `integer`, `list`, `union` or `anySimpleType`. */
  readonly primitive: string;
  /** For a list. */
  readonly itemType: string | null;
  /** For a union. */
  readonly memberTypes: readonly string[] | null;
  readonly facets: ModelFacets;
}

export interface ModelNode extends ModelItem, ModelName {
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
  /** Null where the children may come in any order. */
  readonly content: ModelParticle | null;
  /** Any text may stand between its children. */
  readonly mixed: boolean;
  /** `content="EMPTY"`: not even white space may stand in it. */
  readonly empty: boolean;
  readonly attributeWildcard: ModelWildcard | null;
  /** What `xsi:type` calls it. */
  readonly typeName: ModelName | null;
  /** The node or the simple type that it is derived from. It lists the members that it inherits too. */
  readonly base: {
    readonly kind: 'node' | 'simpleType';
    readonly name: string;
    readonly derivation: ModelDerivation;
  } | null;
  /** Documents must choose a derived type by `xsi:type`. */
  readonly abstract: boolean;
  /** The derivations that `xsi:type` may not choose in its place. */
  readonly blockTypes: readonly ModelDerivation[];
}

/** A value of a node. Its `name` is that in documents. */
export interface ModelVar extends ModelItem, ModelDeclaration {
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
  readonly cHas: string | null;
  readonly cUnset: string | null;
  /** Null where `type` alone says how documents spell it. */
  readonly simpleType: ModelSimpleType | null;
  /** The one value that it may have. A name is `{namespace}local`. */
  readonly fixed: string | null;
  /** An integer that documents may also give as `0x1F`. */
  readonly hex: boolean;
  /** Other names that documents may give it, the newest first. */
  readonly formerNames: readonly string[];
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
export interface ModelChild extends ModelItem, ModelDeclaration {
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
