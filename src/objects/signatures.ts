import { isCppKeyword } from '../c/identifiers.js';
import type { Method, ObjectType, Variable } from './model.js';

/** The tag of a type's struct: `OItem`, `IShape`. Its handle is this after an `i`. */
export function structTag({ kind, name }: ObjectType): string {
  return (kind === 'object' ? 'O' : 'I') + name;
}

/** The pointer type by which programs hold an instance: `iOItem`. */
export function handleOf(type: ObjectType): string {
  return `i${structTag(type)}`;
}

/** The path by which C includes the public header of a type. */
export function headerOf({ module, filename }: ObjectType): string {
  return `${module}/public/${filename}.h`;
}

/** A function member of a struct. */
export interface Slot {
  readonly method: Method;
  /** The object or interface that declares it. */
  readonly owner: ObjectType;
}

/** The functions that a type has from its interface, in member order. */
export function inheritedSlots(type: ObjectType): Slot[] {
  return type.interface ? slotsOf(type.interface) : [];
}

export function ownSlots(type: ObjectType): Slot[] {
  return type.functions.map((method) => ({ method, owner: type }));
}

/** All function members of a type, in member order. Constants stand between the inherited ones and its own. */
export function slotsOf(type: ObjectType): Slot[] {
  return [...inheritedSlots(type), ...ownSlots(type)];
}

/** A `vt` as C, where `self` stands for `this`. */
export function cType(type: string, self: string): string {
  return type === 'this' ? self : type;
}

export function parameterName({ name }: Variable): string {
  return isCppKeyword(name) ? `${name}_` : name;
}

/** A field or parameter as C declares it. */
export function declaration(variable: Variable, self: string, name = variable.name): string {
  return `${cType(variable.type, self)} ${variable.prefix}${name}${variable.suffix}`;
}

/** What stands between the brackets of a function. */
export function parameterList({ parameters, variadic }: Method, self: string): string {
  const declared = parameters.map((parameter) => declaration(parameter, self, parameterName(parameter)));
  return [...declared, ...(variadic === undefined ? [] : ['...'])].join(', ') || 'void';
}
