import { plainComment } from '../c/comments.js';
import { freeName } from '../c/identifiers.js';
import { hasLongString } from '../c/strings.js';
import { zeroOf } from '../c/types.js';
import type { Context } from '../generation.js';
import { BASE_FUNCTIONS } from './base.js';
import { dataOf, type ObjectType } from './model.js';
import {
  cType,
  handleOf,
  inheritedSlots,
  isInstanceType,
  ownSlots,
  parameterList,
  parameterName,
  slotsOf,
  type Slot,
} from './signatures.js';

export function functionMapView(type: ObjectType): object {
  const entry = ({ method }: Slot): string => method.implementation;
  const literals = type.constants.map(({ literal }) => literal);
  const entries = [
    ...inheritedSlots(type).map(entry),
    ...type.constants.map(({ name, literal }) => `/* ${name} */ ${literal}`),
    ...ownSlots(type).map(entry),
  ];
  return {
    name: type.name,
    file: type.filename,
    base: type.hasBase ? BASE_FUNCTIONS.map(({ name }) => `__${name}`) : undefined,
    entries: entries.length > 0 || type.hasBase ? entries : ['0'],
    hasLongString: hasLongString(literals),
  };
}

export function skeletonView(type: ObjectType, describe: Context['describe']): object {
  const implemented = new Map(
    slotsOf(type)
      .toReversed()
      .map((slot) => [slot.method.implementation, slot]),
  );
  implemented.delete('NULL');
  return {
    name: type.name,
    path: `${type.module}/impl/${type.filename}`,
    hasBase: type.hasBase,
    hasData: dataOf(type) !== undefined,
    base: Object.fromEntries(
      BASE_FUNCTIONS.map(({ name, result, parameters }) => [name, `static ${result} __${name}(${parameters})`]),
    ),
    stubs: [...implemented.values()].reverse().map((slot) => stubView(slot, type, describe)),
  };
}

function stubView({ method, owner }: Slot, type: ObjectType, describe: Context['describe']): object {
  const self = handleOf(owner);
  const result = cType(method.type, self);
  const parameters = method.parameters.map(parameterName);
  const linkage = method.implementation === 'main' ? '' : 'static ';
  const stub = {
    doc: plainComment([describe(method)]),
    head: `${linkage}${result} ${method.implementation}(${parameterList(method, self)})`,
    parameters,
  };
  if (method.name === 'inst' && isInstanceType(result, type)) {
    const cast = owner === type && method.type === 'this' ? '' : `(${result})`;
    return { ...stub, inst: { self: freeName('self', parameters), data: freeName('data', parameters), cast } };
  }
  if (result === 'void') return stub;
  const zero = zeroOf(result);
  if (zero) return { ...stub, value: zero };
  // A static variable is the one zero that C89 has for every type.
  const value = freeName('none', parameters);
  return { ...stub, value, local: `static ${result} ${value}` };
}
