// The structs of a definition, as plain data. docs/reference/structs.md says what they look like in C.
import { inOrderOfNeed } from '../../base/order.js';
import type { SimpleType } from '../values/simple-type.js';
import type { Count } from '../wrappers/content.js';
import type { Constant } from '../definition/model.js';
import type { Member, Var, Wrapper, WrapperSet } from '../wrappers/model.js';

export interface StructOptions {
  /** `text` keeps the digits of every `xs:decimal`. Default: `double`. */
  readonly decimal?: 'double' | 'text';
}

/** Every `name` here is the whole identifier in C. */
export interface StructSet {
  readonly wrappers: WrapperSet;
  /** What each name of the module starts with, before its `_`. */
  readonly prefix: string;
  /** The header, relative to the module's folder. */
  readonly header: string;
  /** Each before those that it holds, as far as circles allow, and always after its base. */
  readonly structs: readonly Struct[];
  readonly enumerations: readonly Enumeration[];
  /** The struct of each node that has one, and of each var that needs one. Several nodes may share a struct. */
  readonly structOf: ReadonlyMap<Wrapper | Var, Struct>;
}

export interface Struct {
  readonly name: string;
  /** Absent where it only holds the value of a var: a root, or an item that is a list or may be nil. */
  readonly node?: Wrapper;
  readonly variable?: Var;
  /** It starts with this, as `ow_base`. */
  readonly base?: Struct;
  readonly derived: readonly Struct[];
  /** Present if it has a base, or is one. */
  readonly tag?: Tag;
  /** The elements of this type that a document may start with. */
  readonly roots: readonly Member[];
  /** Whether it has `ow_document` and `ow_nil` itself, and not by its base. `ow_type` is where there is no base. */
  readonly hasDocument: boolean;
  readonly hasNil: boolean;
  /** Its own, without those of its base. */
  readonly fields: readonly Field[];
  /** Where each part of its element is kept, which may be in a base. */
  readonly slots: ReadonlyMap<Part, Slot>;
  /** The order in which children are written. A step with several parts takes them from one array of items. */
  readonly order: readonly (readonly Part[])[];
  readonly functions: readonly StructFunction[];
  readonly macros: readonly Macro[];
}

/** A constant of a node. */
export interface Macro {
  readonly name: string;
  readonly literal: string;
  readonly constant: Constant;
}

/** A member of a node; its text; the elements that it does not name; or such attributes. */
export type Part = Member | 'text' | 'elements' | 'attributes';

export interface Slot {
  readonly owner: Struct;
  readonly field: Field;
  /** Where the field has items: the one for this part. */
  readonly choice?: Choice;
}

/** The value of `ow_type` for a struct. The types that derive from it have the numbers up to `last`. */
export interface Tag {
  /** The enum, which a whole family shares. */
  readonly type: string;
  readonly constant: string;
  readonly number: number;
  readonly last: number;
}

export type Scalar = { readonly simpleType?: SimpleType } & (
  | { readonly kind: 'string' | 'bool' | 'double' | 'time' | 'bytes' | 'name' }
  | { readonly kind: 'integer'; readonly bits: number; readonly signed: boolean }
  | { readonly kind: 'enum'; readonly enumeration: Enumeration }
);

/** What a field has one or several of. A struct is held by a pointer. */
export type Held =
  Scalar | { readonly kind: 'struct'; readonly struct: Struct } | { readonly kind: 'any' | 'attribute' } | Items;

/** A tagged union. */
export interface Items {
  readonly kind: 'items';
  readonly name: string;
  /** The enum of its tag, and the member that has it. */
  readonly kindType: string;
  readonly kindMember: string;
  readonly choices: readonly Choice[];
}

export interface Choice {
  readonly name: string;
  readonly constant: string;
  readonly part: Part;
  readonly held: Held;
  readonly variable?: Var;
}

export interface Field {
  readonly name: string;
  /** Absent for items. */
  readonly part?: Part;
  readonly held: Held;
  /** The var that has its unit, rules and default, if it holds values. */
  readonly variable?: Var;
  /** How often its part may stand. */
  readonly occurs: Count;
  /** One text has all its values. */
  readonly isList: boolean;
  /** The members that go with it: `x_count` makes it an array; `has_x`; `nil_x`. */
  readonly count?: string;
  readonly has?: string;
  readonly nil?: string;
  /** What it holds while it is absent, as a document would spell it. */
  readonly initial?: string;
}

export interface Enumeration {
  readonly name: string;
  readonly simpleType: SimpleType;
  /** One of whole numbers has those as its values; any other counts from 0. */
  readonly isNumeric: boolean;
  readonly values: readonly Enumerator[];
  readonly toName: string;
  readonly fromName: string;
}

export interface Enumerator {
  readonly name: string;
  readonly text: string;
  readonly number: number;
  /** The constant that documents it. */
  readonly constant?: Constant;
}

export type RootVerb = 'load' | 'parse' | 'read' | 'new' | 'root' | 'save' | 'write';
export type TypeVerb = 'equals' | 'copy' | 'stream' | 'cast';

export type StructFunction =
  | { readonly name: string; readonly verb: RootVerb | TypeVerb }
  | {
      readonly name: string;
      readonly verb: 'add' | 'make';
      readonly field: Field;
      /** It adds an item of this kind. */
      readonly choice?: Choice;
      /** It takes the tag of the derived type to make. */
      readonly takesType: boolean;
    };

export function isScalar(held: Held): held is Scalar {
  return !['struct', 'any', 'attribute', 'items'].includes(held.kind);
}

/** A struct, and then its bases. */
export function lineOf(struct: Struct): Struct[] {
  const line = [];
  for (let step: Struct | undefined = struct; step; step = step.base) line.push(step);
  return line;
}

export function itemsOf({ fields }: Struct): Items | undefined {
  return fields.map(({ held }) => held).find((held) => held.kind === 'items');
}

/** A struct and all that derive from it, in the order of their tags. */
export function familyOf(struct: Struct): Struct[] {
  return [...inOrderOfNeed([struct], ({ derived }) => derived.toReversed(), Boolean)].reverse();
}

/** What its own members hold, and its items. */
export function heldBy({ fields }: Struct): Held[] {
  return fields.flatMap(({ held }) => (held.kind === 'items' ? held.choices.map((one) => one.held) : [held]));
}

const PLAIN_TYPES = {
  string: 'const char*',
  bool: 'bool',
  double: 'double',
  time: 'OwTime',
  bytes: 'OwBytes',
  name: 'OwName',
  any: 'OwAny',
  attribute: 'OwAttribute',
};

/** The type in C of one value. */
export function cTypeOf(held: Held): string {
  switch (held.kind) {
    case 'integer':
      return `${held.signed ? '' : 'u'}int${held.bits}_t`;
    case 'enum':
      return held.enumeration.name;
    case 'struct':
      return `${held.struct.name}*`;
    case 'items':
      return held.name;
    default:
      return PLAIN_TYPES[held.kind];
  }
}

/** A member as C declares it. `field` is the one that it is or goes with. */
export interface CMember {
  readonly name: string;
  readonly type: string;
  readonly role: 'base' | 'document' | 'type' | 'field' | 'count' | 'has' | 'nil' | 'unused';
  readonly field?: Field;
}

/** All members of a struct, in their order. The flags come last, where they need no padding. */
export function membersOf({ base, tag, hasDocument, hasNil, fields }: Struct): CMember[] {
  const members: CMember[] = [];
  if (base) members.push({ name: 'ow_base', type: base.name, role: 'base' });
  if (hasDocument) members.push({ name: 'ow_document', type: 'OwDocument*', role: 'document' });
  if (tag && !base) members.push({ name: 'ow_type', type: tag.type, role: 'type' });
  for (const field of fields) {
    members.push({ name: field.name, type: cTypeOf(field.held) + (field.count ? '*' : ''), role: 'field', field });
    if (field.count) members.push({ name: field.count, type: 'size_t', role: 'count', field });
  }
  for (const role of ['has', 'nil'] as const) {
    for (const field of fields) if (field[role]) members.push({ name: field[role], type: 'bool', role, field });
  }
  if (hasNil) members.push({ name: 'ow_nil', type: 'bool', role: 'nil' });
  return members.length > 0 ? members : [{ name: 'ow_unused', type: 'char', role: 'unused' }];
}
