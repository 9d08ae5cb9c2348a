import { publicStructs, type Method, type ObjectType, type Project, type Snippet } from '../../objects/model.js';
import { inheritedSlots, type Slot } from '../../objects/signatures.js';
import type { Listing, Named } from '../anchors.js';
import { sortedBy } from '../name-index.js';

/** A typedef or a macro, under the name that its C declares. */
export interface NamedSnippet extends Named, Snippet {}

/** An object or an interface, with those of its members that the reference shows. */
export interface ShownType {
  readonly type: ObjectType;
  /** Whether another definition has it. */
  readonly isExternal: boolean;
  readonly functions: readonly Method[];
  readonly inherited: readonly (Slot & Named)[];
  readonly typedefs: readonly NamedSnippet[];
  readonly macros: readonly NamedSnippet[];
  /** The types that implement it. */
  readonly heirs: ShownType[];
}

/** The types of a project and the interfaces that they have from elsewhere, by name. */
export function showTypes(project: Project): ShownType[] {
  const local = new Set(project.types);
  const all = new Set(local);
  for (const type of all) if (type.interface) all.add(type.interface);
  const shown = new Map(sortedBy([...all], ({ name }) => name).map((type) => [type, show(type, !local.has(type))]));
  for (const one of shown.values()) if (one.type.interface) shown.get(one.type.interface)?.heirs.push(one);
  return [...shown.values()];
}

function show(type: ObjectType, isExternal: boolean): ShownType {
  const named = (name: string): Named => ({ name, ids: [`${type.ids[0] ?? ''}.${name}`] });
  return {
    type,
    isExternal,
    functions: type.functions.filter(({ internal }) => !internal),
    inherited: inheritedSlots(type)
      .filter(({ method }) => !method.internal)
      .map((slot) => ({ ...slot, ...named(slot.method.name) })),
    typedefs: type.typedefs
      .filter(({ isPublic }) => isPublic)
      .map((one) => ({ ...one, ...named(typedefName(one.code)) })),
    macros: type.macros.map((one) => ({ ...one, ...named(/\w+/.exec(one.code)?.[0] ?? 'macro') })),
    heirs: [],
  };
}

/** The name that a typedef declares: `f` in `void (*f)(int)`, `T` in `struct { int a; } T[2]`. */
function typedefName(code: string): string {
  const declarator = code.slice(code.lastIndexOf('}') + 1);
  const pointer = /\([\w\s]*\*[\s*]*(\w+)\s*[)[]/.exec(declarator)?.[1];
  return pointer ?? declarator.split(/[([,]/, 1)[0]?.match(/\w+/g)?.at(-1) ?? 'typedef';
}

function membersOf({ type, functions, typedefs, macros }: ShownType): Named[] {
  return [...functions, ...type.constants, ...publicStructs(type), ...typedefs, ...macros];
}

/** All that has an anchor. The definition's own types come first, so that theirs are the plain ones. */
export function placesOf(types: readonly ShownType[]): Named[] {
  const ordered = [...types.filter(({ isExternal }) => !isExternal), ...types.filter(({ isExternal }) => isExternal)];
  return ordered.flatMap((shown) => [
    shown.type,
    ...shown.inherited,
    ...membersOf(shown),
    ...shown.functions.flatMap(({ parameters }) => parameters),
    ...publicStructs(shown.type).flatMap(({ fields }) => fields),
  ]);
}

export function listingsOf(shown: ShownType): Listing[] {
  const { type } = shown;
  return [
    { name: type.name, item: type },
    ...membersOf(shown).map((item) => ({ name: item.name, owner: type.name, item })),
    ...publicStructs(type).flatMap(({ name: owner, fields }) =>
      fields.map((item) => ({ name: item.name, owner, item })),
    ),
  ];
}
