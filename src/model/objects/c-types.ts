// The parsed C types of what a definition declares.
import { parseType } from '../../c/parse.js';
import { parseTypedef } from '../../c/typedefs.js';
import { asParameter, isConst, resolved, typeKey, type CType, type Typedefs } from '../../c/types.js';
import { ancestorOf, type ObjectType, type Variable } from './model.js';
import { cType, handleOf, type Slot } from './signatures.js';

const known = new WeakMap<ObjectType, Typedefs>();

/** The typedefs of a type and its ancestors, those of their structs included. */
export function typedefsOf(type: ObjectType): Typedefs {
  let typedefs = known.get(type);
  if (!typedefs) {
    const ancestor = ancestorOf(type);
    const own = [
      ...type.typedefs.map(({ code }) => code),
      ...type.parts.flatMap((part) =>
        part.kind === 'struct' && part.typedef ? `struct ${part.name} ${part.typedef}` : [],
      ),
    ].flatMap(parseTypedef);
    const inherited = ancestor ? typedefsOf(ancestor) : new Map<string, CType>();
    typedefs = own.length > 0 ? new Map([...inherited, ...own.map((one) => [one.name, one.type] as const)]) : inherited;
    known.set(type, typedefs);
  }
  return typedefs;
}

/** What a type means in the C of `home`. */
export function typeIn(home: ObjectType, code: string): CType {
  return resolved(parseType(code), typedefsOf(home));
}

/** A text that is the same for two variables of `owner` whose values the C of `home` passes as one type. */
export function passedType({ type, prefix, suffix }: Variable, owner: ObjectType, home: ObjectType): string {
  const whole = typeIn(home, `${cType(type, handleOf(owner))} ${prefix}${suffix}`);
  return typeKey(asParameter(whole.kind === 'bits' ? whole.of : whole));
}

/** Whether a field is written as one that cannot be assigned to. */
export function isConstField({ type, prefix, suffix }: Variable): boolean {
  return isConst(parseType(`${type} ${prefix}${suffix}`));
}

/** A text that is the same for two functions if the C of `home` takes one for the other. */
export function signatureOf({ method, owner }: Slot, home: ObjectType): string {
  const typeOf = (vt: string, declarator = ''): CType => typeIn(home, `${cType(vt, handleOf(owner))} ${declarator}`);
  return typeKey({
    kind: 'function',
    result: typeOf(method.type),
    parameters: method.parameters.map(({ type, prefix, suffix }) => typeOf(type, prefix + suffix)),
    isVariadic: method.variadic !== undefined,
  });
}
