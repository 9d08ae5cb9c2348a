import { holdsNames, primitiveOf } from '../../model/values/builtins.js';
import { trimXmlSpace } from '../../model/values/values.js';
import type { Listed } from '../../model/wrappers/build/assembler.js';
import { escapeValue } from '../../model/wrappers/build/parts.js';
import type { Var } from '../../model/wrappers/model.js';
import { canonical, holds, valueTypeOf, type Scalar } from './scalar.js';
import { valueIn } from './simple-types.js';
import type { Xsd } from './syntax.js';

/** All of a var that its type and its declaration decide. */
export interface Value extends Pick<Var, 'type' | 'simpleType' | 'fixed' | 'defval' | 'expandedDefault'> {
  /** The values that get a constant each. */
  readonly listed?: readonly Listed[];
}

/** The `default` or `fixed` of a declaration. */
export function presetOf(declaration: Xsd): string | undefined {
  return declaration.raw('fixed') ?? declaration.raw('default');
}

/**
 * What a var says for an element or an attribute. `scalar` is its type in documents and `inC` that of its accessors,
 * which is wider where they also serve derived types. `origin` is the declaration whose default holds, if any does.
 */
export function valueOf(scalar: Scalar, inC: Scalar, origin: Xsd | undefined): Value {
  const [fixed, preset] = [origin?.raw('fixed'), origin?.raw('default')];
  return {
    type: valueTypeOf(inC),
    simpleType: scalar.type,
    fixed: origin && fixed !== undefined ? valueIn(fixed, scalar.type, origin) : undefined,
    defval: fixed === undefined && preset !== undefined ? defvalOf(preset, inC) : undefined,
    ...(origin &&
      preset !== undefined &&
      holdsNames(scalar.type) && { expandedDefault: valueIn(preset, scalar.type, origin) }),
    listed: inC.kind === 'bool' ? undefined : inC.listed?.filter(({ value }) => holds(inC, value)),
  };
}

function defvalOf(preset: string, scalar: Scalar): string | undefined {
  if (scalar.kind === 'double' && /^(?:-?INF|NaN)$/.test(trimXmlSpace(preset))) return trimXmlSpace(preset);
  const value = canonical(preset, scalar);
  if (value === undefined || !holds(scalar, value)) return undefined;
  // A decimal may be held as text, with all its digits.
  return primitiveOf(scalar.type) === 'decimal' ? trimXmlSpace(preset) : escapeValue(value);
}
