import { isCppKeyword } from '../../c/identifiers.js';
import { mayBeTaken } from '../../c/library.js';
import { parseType } from '../../c/parse.js';
import { resolved, typeKey, unqualified } from '../../c/types.js';
import type { Constant } from '../definition/model.js';
import { ancestorOf, type Enum, type Method, type ObjectType, type Variable } from './model.js';

/** The tag of a type's struct: `OItem`, `IShape`. Its handle is this after an `i`. */
export function structTag({ kind, name }: Pick<ObjectType, 'kind' | 'name'>): string {
  return (kind === 'object' ? 'O' : 'I') + name;
}

/** The pointer type by which programs hold an instance: `iOItem`. */
export function handleOf(type: Pick<ObjectType, 'kind' | 'name'>): string {
  return `i${structTag(type)}`;
}

/** The same pointer type as the handle, for where its typedef is not declared yet: `struct OItem*`. */
export function selfOf(type: ObjectType): string {
  return `struct ${structTag(type)}*`;
}

/** The path by which C includes the public header of a type. */
export function headerOf({ module, filename }: ObjectType | Enum): string {
  return `${module}/public/${filename}.h`;
}

/** A function member of a struct. */
export interface Slot {
  readonly method: Method;
  /** The object or interface that declares it. */
  readonly owner: ObjectType;
}

/** The functions that a type has from its parent or its interface, in member order. */
export function inheritedSlots(type: Pick<ObjectType, 'parent' | 'interface'>): Slot[] {
  const source = ancestorOf(type);
  return source ? slotsOf(source) : [];
}

export function ownSlots(type: ObjectType): Slot[] {
  return type.functions.map((method) => ({ method, owner: type }));
}

/** All function members of a type, in member order. Constants stand between the inherited ones and its own. */
export function slotsOf(type: ObjectType): Slot[] {
  return [...inheritedSlots(type), ...ownSlots(type)];
}

/** A member of the struct of an object or an interface. */
export type Member =
  | { readonly kind: 'base'; readonly name: string }
  /** The whole struct of the parent, whose own members `membersOf(parent)` gives. */
  | { readonly kind: 'parent'; readonly name: string; readonly parent: ObjectType }
  | { readonly kind: 'constant'; readonly name: string; readonly constant: Constant }
  | ({ readonly kind: 'function'; readonly name: string } & Slot);

/** The exact layout of a type's struct: its binary interface. */
export function membersOf(type: ObjectType): Member[] {
  const { parent } = type;
  const member = (slot: Slot): Member => ({
    kind: 'function',
    name: slot.method.name,
    method: slot.method,
    owner: slot.owner,
  });
  const start: Member[] = parent
    ? [{ kind: 'parent', name: embeddedName(parent), parent }]
    : [...(type.hasBase ? [{ kind: 'base', name: 'base' } as const] : []), ...inheritedSlots(type).map(member)];
  const constants = type.constants.map((constant): Member => ({ kind: 'constant', name: constant.name, constant }));
  return [...start, ...constants, ...ownSlots(type).map(member)];
}

/** The name under which another struct holds that of a type: `asShape`. */
export function embeddedName({ name }: ObjectType): string {
  return `as${name}`;
}

const overridesByName = new WeakMap<ObjectType, Map<string, Method>>();

function overrideOf(type: ObjectType, name: string): Method | undefined {
  if (type.overrides.length === 0) return undefined;
  const byName = overridesByName.get(type) ?? new Map(type.overrides.map((method) => [method.name, method]));
  overridesByName.set(type, byName);
  return byName.get(name);
}

/** The function that an instance of the object `type` has in a slot, and the object in whose file that stands. */
export function implementationOf(type: ObjectType, slot: Slot): { method: Method; home: ObjectType } {
  const override = slot.owner === type ? undefined : overrideOf(type, slot.method.name);
  if (override) return { method: override, home: type };
  return type.parent && slot.owner !== type ? implementationOf(type.parent, slot) : { method: slot.method, home: type };
}

/** The slots that an object fills with functions of its own, derived or not, each with that function. */
export function implementedSlots(type: ObjectType, among: readonly Slot[] = slotsOf(type)): Slot[] {
  const slots: Slot[] = [];
  for (const slot of among) {
    const { method, home } = implementationOf(type, slot);
    if (home === type) slots.push({ method, owner: slot.owner });
  }
  return slots;
}

/** Whether an instance of `type` can be returned as the C type `result`. */
export function isInstanceType(result: string, type: ObjectType | undefined): boolean {
  if (!type) return false;
  const fitting = [selfOf(type), ...(type.hasBase ? ['obj', 'void*'] : [])];
  return fitting.map(normalType).includes(normalType(result)) || isInstanceType(result, ancestorOf(type));
}

/** A text that is the same for all spellings of the type of a value, where no typedef of the user's counts. */
export function normalType(type: string): string {
  return typeKey(unqualified(resolved(parseType(type))));
}

/** A type without the `const` that applies to the value itself. */
export function assignable(type: string): string {
  return type.replace(/\bconst\b(?!.*\*)/g, '').trim();
}

/** A `vt` as C, where `self` stands for `this`. */
export function cType(type: string, self: string): string {
  return type === 'this' ? self : type;
}

/** The name of a parameter is no part of the interface, so it gives way to a keyword or a macro. */
export function parameterName({ name }: Variable): string {
  return isCppKeyword(name) || mayBeTaken(name) ? `${name}_` : name;
}

/** A field or parameter as C declares it. */
export function declaration(variable: Variable, self: string, name = variable.name): string {
  return `${cType(variable.type, self)} ${variable.prefix}${name}${variable.suffix}`;
}

/** What stands between the brackets of a function. */
export function parameterList({ parameters, variadic }: Method, self: string): string {
  const declared = parameters.map((parameter) => declaration(parameter, self, parameterName(parameter)));
  if (variadic !== undefined) declared.push('...');
  return declared.join(', ') || 'void';
}

/** The start of a C function that fits a slot. */
export function functionHead({ method, owner }: Slot, name = method.implementation): string {
  const self = handleOf(owner);
  return `${cType(method.type, self)} ${name}(${parameterList(method, self)})`;
}
