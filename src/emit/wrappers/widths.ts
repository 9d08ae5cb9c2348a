// A `long` that has a simple type keeps its 64 bits everywhere: it is a `WrapperLong`.
import type { Constant } from '../../model/definition/model.js';
import { cTypeOf, type Accessor } from '../../model/wrappers/members.js';
import type { Var, Wrapper } from '../../model/wrappers/model.js';

const WIDE = new Map(Object.entries({ long: 'WrapperLong', 'unsigned long': 'WrapperUnsignedLong' }));

export function portableType({ type, simpleType }: Var): string {
  return (simpleType && WIDE.get(cTypeOf(type))) ?? cTypeOf(type);
}

export function portable(accessor: Accessor): Pick<Accessor, 'result' | 'parameters'> {
  if ((accessor.role !== 'get' && accessor.role !== 'set') || !accessor.variable.simpleType) return accessor;
  if (accessor.role === 'get') return { ...accessor, result: portableType(accessor.variable) };
  return { ...accessor, parameters: `iONode node, ${portableType(accessor.variable)} value` };
}

/** Those of a node, with the constants of such vars as wide as they are. */
export function portableConstants({ vars, constants }: Wrapper): readonly Constant[] {
  const typed = new Set(vars.filter(({ simpleType }) => simpleType).flatMap((variable) => variable.constants));
  if (typed.size === 0) return constants;
  return constants.map((constant) => {
    const type = typed.has(constant) ? WIDE.get(constant.type) : undefined;
    return type
      ? { ...constant, type, literal: constant.literal.replace(/\b(\d+U?)L\b/, 'WRAPPER_WIDE($1)') }
      : constant;
  });
}
