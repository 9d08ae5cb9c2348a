// The structs and enums that a reference shows, with a place for each of their names.
import {
  familyOf,
  itemsOf,
  type Choice,
  type Enumeration,
  type Enumerator,
  type Field,
  type Items,
  type Struct,
  type StructFunction,
  type StructSet,
} from '../../../model/structs/model.js';
import type { Listing, Named } from '../anchors.js';
import type { Shown } from '../documents/shown.js';
import type { Explained } from '../markup.js';
import { sortedBy } from '../name-index.js';
import { conversionsOf } from '../objects/enums.js';

/** Something of C, with its place on the page. */
export interface Placed<Thing> extends Named {
  readonly thing: Thing;
}

export interface ShownStruct extends Placed<Struct> {
  readonly fields: readonly Placed<Field>[];
  readonly items?: Placed<Items>;
  readonly choices: readonly Placed<Choice>[];
  /** In the first struct of a family: the enum of `ow_type`, and its values. */
  readonly tagType?: Named;
  readonly tags: readonly Placed<Struct>[];
  readonly functions: readonly Placed<StructFunction>[];
}

export interface ShownEnumeration extends Placed<Enumeration> {
  readonly values: readonly Placed<Enumerator>[];
  readonly conversions: readonly Explained[];
}

export interface ShownStructs {
  readonly structs: ReadonlyMap<Struct, ShownStruct>;
  readonly enums: readonly ShownEnumeration[];
  /** What each name of a type in C stands for. */
  readonly types: ReadonlyMap<string, Named>;
}

function placed<Thing>(thing: Thing, name: string, ids = [name]): Placed<Thing> {
  return { thing, name, ids };
}

/** What stands for a hidden var or node is left out. */
export function showStructs(set: StructSet, { has }: Shown): ShownStructs {
  const isShown = ({ node, variable }: Struct): boolean => (node ? has(node) : !variable || has(variable));
  const structs = set.structs.filter(isShown).map((struct) => show(struct, has, isShown));
  const used = new Set(
    structs
      .flatMap(({ fields, choices }) => [...fields, ...choices])
      .flatMap(({ thing: { held } }) => (held.kind === 'enum' ? held.enumeration : [])),
  );
  const enums = sortedBy([...used], ({ name }) => name).map((one) => ({
    ...placed(one, one.name),
    values: one.values.map((value) => placed(value, value.name)),
    conversions: conversionsOf(one.name, 'bool', (role) => placed(one, one[role])),
  }));
  const types = new Map<string, Named>(
    [...structs.flatMap((one) => [one, one.items ?? one, one.tagType ?? one]), ...enums].map((one) => [one.name, one]),
  );
  return { structs: new Map(structs.map((one) => [one.thing, one])), enums, types };
}

function show(struct: Struct, has: Shown['has'], isShown: (struct: Struct) => boolean): ShownStruct {
  const isVisible = ({ part, variable }: Field | Choice): boolean =>
    (typeof part !== 'object' || has(part)) && (!variable || has(variable));
  const items = itemsOf(struct);
  const tagType = struct.tag && !struct.base ? placed(struct, struct.tag.type) : undefined;
  return {
    ...placed(struct, struct.name),
    fields: struct.fields.filter(isVisible).map((field) => {
      const names = [field.name, field.count, field.has, field.nil].filter((name) => name !== undefined);
      const ids = names.map((name) => `${struct.name}.${name}`);
      return placed(field, field.name, ids);
    }),
    items: items && placed(items, items.name, [items.name, items.kindType]),
    choices: (items?.choices ?? [])
      .filter(isVisible)
      .map((one) => placed(one, one.name, [`${items?.name ?? ''}.${one.name}`, one.constant])),
    tagType,
    tags: (tagType ? familyOf(struct) : []).filter(isShown).map((one) => placed(one, one.tag?.constant ?? '')),
    functions: struct.functions
      .filter((one) => !('field' in one) || isVisible(one.choice ?? one.field))
      .map((one) => placed(one, one.name)),
  };
}

/** Each has an anchor and a line in the index. */
export function listingsOf({ structs, enums }: ShownStructs): Listing[] {
  const under = (owner: Named | undefined, kind: Listing['kind'], items: readonly (Named | undefined)[]): Listing[] =>
    items.flatMap((item) => (item ? { name: item.name, kind, owner: owner?.name, item } : []));
  return [
    ...[...structs.values()].flatMap((one) => [
      ...under(undefined, 'kind.struct', [one, one.items]),
      ...under(one, 'kind.field', one.fields),
      ...under(one.items, 'kind.field', one.choices),
      ...under(undefined, 'enum', [one.tagType]),
      ...under(one.tagType, 'kind.constant', one.tags),
      ...under(one, 'kind.function', one.functions),
    ]),
    ...enums.flatMap((one) => [
      ...under(undefined, 'enum', [one]),
      ...under(one, 'kind.constant', one.values),
      ...under(one, 'kind.function', one.conversions),
    ]),
  ];
}
