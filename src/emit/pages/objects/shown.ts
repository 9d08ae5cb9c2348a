import { typedefName } from '../../../c/typedefs.js';
import {
  ancestorOf,
  fieldsOf,
  publicStructs,
  withExternalTypes,
  type Field,
  type ObjectType,
  type Project,
  type Snippet,
} from '../../../model/objects/model.js';
import { inheritedSlots, ownSlots, type Slot } from '../../../model/objects/signatures.js';
import type { Listing, Named } from '../anchors.js';
import type { Explained } from '../markup.js';
import { sortedBy } from '../name-index.js';
import { keysOf, type ShownKey } from '../services/json.js';
import { showService, type ShownService } from '../services/service.js';
import { mockFunctions } from './mock.js';

/** The functions of farther ancestors are not repeated, so that a long chain makes no huge page. */
const MAX_ANCESTORS = 4;

/** A typedef or a macro, under the name that its C declares. */
export interface NamedSnippet extends Named, Snippet {}

/** A function that a type declares. One that overrides has the `owner` of the slot, and what stood in it. */
export interface OwnFunction extends Slot {
  readonly overridden?: Slot['method'];
}

/** An object or an interface, with those of its members that the reference shows. */
export interface ShownType {
  readonly type: ObjectType;
  /** Whether another definition has it. */
  readonly isExternal: boolean;
  readonly functions: readonly OwnFunction[];
  /** The nearest ancestor's first. */
  readonly inherited: readonly (Slot & Named)[];
  /** Those that have accessors. The rest of its data is private. */
  readonly fields: readonly Field[];
  readonly typedefs: readonly NamedSnippet[];
  readonly macros: readonly NamedSnippet[];
  readonly mock: readonly Explained[];
  readonly keys: readonly ShownKey[];
  readonly service: ShownService;
  /** The types that implement or extend it. */
  readonly heirs: ShownType[];
}

/** The types of a project and the interfaces that they have from elsewhere, by name. */
export function showTypes(project: Project): ShownType[] {
  const local = new Set(project.types);
  const all = sortedBy(withExternalTypes(project), ({ name }) => name);
  const shown = new Map(all.map((type) => [type, show(type, !local.has(type))]));
  for (const one of shown.values()) {
    const ancestor = ancestorOf(one.type);
    if (ancestor) shown.get(ancestor)?.heirs.push(one);
  }
  return [...shown.values()];
}

function show(type: ObjectType, isExternal: boolean): ShownType {
  const named = (name: string): Named => ({ name, ids: [`${type.ids[0] ?? ''}.${name}`] });
  const slots = new Map(inheritedSlots(type).map((slot) => [slot.method.name, slot]));
  const overrides = type.overrides.flatMap((method): OwnFunction[] => {
    const slot = slots.get(method.name);
    slots.delete(method.name);
    return slot && !slot.method.internal ? [{ method, owner: slot.owner, overridden: slot.method }] : [];
  });
  // A parent's `inst` makes a parent.
  if (type.parent) slots.delete('inst');
  const functions = [...ownSlots(type), ...overrides].filter(({ method }) => !method.internal);
  const inherited = [...slots.values()].filter(({ method }) => !method.internal);
  const owners = [...new Set(inherited.map(({ owner }) => owner))].reverse().slice(0, MAX_ANCESTORS);
  const isFirst = ({ method }: Slot): number => Number(type.order === 'name' && method.name === 'inst');
  return {
    type,
    isExternal,
    functions: functions.sort((a, b) => isFirst(b) - isFirst(a)),
    inherited: owners
      .flatMap((owner) => inherited.filter((slot) => slot.owner === owner))
      .map((slot) => ({ ...slot, ...named(slot.method.name) })),
    fields: fieldsOf(type).filter(({ access }) => access),
    typedefs: type.typedefs
      .filter(({ isPublic }) => isPublic)
      .map((one) => ({ ...one, ...named(typedefName(one.code) || 'typedef') })),
    macros: type.macros.map((one) => ({ ...one, ...named(/\w+/.exec(one.code)?.[0] ?? 'macro') })),
    mock: isExternal ? [] : mockFunctions(type),
    keys: keysOf(type),
    service: showService(type),
    heirs: [],
  };
}

function membersOf({
  type,
  functions,
  fields,
  typedefs,
  macros,
  mock,
  keys,
  service,
}: ShownType): [Listing['kind'], readonly Named[]][] {
  return [
    ['kind.function', functions.map(({ method }) => method)],
    ['kind.field', fields],
    ['kind.constant', type.constants],
    ['kind.struct', publicStructs(type)],
    ['kind.type', typedefs],
    ['kind.macro', macros],
    ['kind.function', [...mock, ...service.client, ...service.server]],
    ['kind.key', keys],
    ['kind.route', service.routes],
  ];
}

/** All of a type that has an anchor. */
export function placesOf(shown: ShownType): Named[] {
  return [
    shown.type,
    ...membersOf(shown).flatMap(([, members]) => members),
    ...shown.inherited,
    ...shown.functions.flatMap(({ method }) => method.parameters),
    ...publicStructs(shown.type).flatMap(({ fields }) => fields),
  ];
}

export function listingsOf(shown: ShownType): Listing[] {
  const { type } = shown;
  const under = (owner: string, kind: Listing['kind']) => (item: Named) => ({ name: item.name, kind, owner, item });
  return [
    { name: type.name, kind: type.kind, item: type },
    ...membersOf(shown).flatMap(([kind, members]) => members.map(under(type.name, kind))),
    ...publicStructs(type).flatMap(({ name, fields }) => fields.map(under(name, 'kind.field'))),
  ];
}
