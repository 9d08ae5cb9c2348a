import { isScalar, isVoid, typeKey, unqualified, type CType } from '../c/types.js';
import type { Method, ObjectType, Variable } from '../model/objects/model.js';
import { cType, handleOf, parameterList } from '../model/objects/signatures.js';
import { compareTypes, typesIn } from './c-types.js';
import { combined, type Changes, type Effects, type Versions } from './changes.js';
import { byName } from './match.js';

export const CALLS: Effects = {
  binary: 'compiled programs call it with the old arguments',
  source: 'calls no longer compile, or mean something else',
};

/** The whole type of a parameter or a field. */
export function typeOf({ type, prefix, suffix }: Variable, owner: ObjectType): string {
  return cType(type, handleOf(owner)) + prefix + suffix;
}

export function compareFunctions([old, now]: Versions<Method>, owners: Versions<ObjectType>, changes: Changes): void {
  const [, owner] = owners;
  const self = handleOf(owner);
  const parameters = old.parameters.flatMap((was, index) => {
    const is = now.parameters[index];
    return is ? [[was, is] as const] : [];
  });
  const isReshaped =
    old.parameters.length !== now.parameters.length || (old.variadic === undefined) !== (now.variadic === undefined);
  const oldNames = new Set(old.parameters.map(byName));
  const isShuffled = parameters.some(([was, is]) => was.name !== is.name && oldNames.has(is.name));
  const results = typesIn(owners, [cType(old.type, self), cType(now.type, self)]);
  const all = [
    isReshaped || isShuffled ? CALLS : undefined,
    isVoid(results[0]) && !isVoid(results[1]) ? gainedResult(results[1]) : compareTypes(results, 'get'),
    ...parameters.map(([was, is]) => compareTypes(typesIn(owners, [typeOf(was, owner), typeOf(is, owner)]), 'give')),
  ].filter((effects) => effects !== undefined);

  if (all.length > 0) {
    const shown = (method: Method): string => `${cType(method.type, self)} (${parameterList(method, self)})`;
    const implementers = { source: owner.kind === 'interface' && 'the functions that implement it no longer fit' };
    changes.add(now, 'type-changed', `it was ${shown(old)} and is ${shown(now)}`, combined([...all, implementers]));
  }
  for (const [was, is] of isReshaped || isShuffled ? [] : parameters) compareParameters([was, is], changes);

  if ((old.implementation === 'NULL') !== (now.implementation === 'NULL')) {
    const isNull = now.implementation === 'NULL';
    changes.add(now, 'behaviour-changed', `it is ${isNull ? 'now' : 'no longer'} NULL`, {
      binary: isNull && 'compiled programs that call it crash',
      source: isNull && 'code that calls it crashes',
    });
  } else {
    changes.compare(now, 'renamed', 'its implementation', [old.implementation, now.implementation], {
      safe: "only the object's own file must follow",
    });
  }
  if (all.length === 0) changes.notes(old, now);
}

/** Callers ignore a result in a register, but must make room for a struct. */
function gainedResult(type: CType): Effects {
  // On x86, a long double that no one takes stays on the stack of the FPU.
  return isScalar(type) && typeKey(unqualified(type)) !== 'long double'
    ? { safe: 'callers ignore the result' }
    : { binary: 'compiled programs make no room for the result' };
}

function compareParameters([old, now]: Versions<Variable>, changes: Changes): void {
  changes.compare(now, 'renamed', 'its name', [old.name, now.name], { safe: 'C passes arguments by position' });
  const isConverted = old.unit !== undefined && now.unit !== undefined;
  changes.compare(now, 'unit-changed', 'its unit', [old.unit, now.unit], {
    binary: isConverted && 'compiled programs give it in the old unit',
    source: isConverted && 'calls still compile, and give it in the old unit',
  });
  changes.compare(now, 'notes-changed', 'its range', [old.range, now.range], { safe: 'it is text for readers' });
  changes.notes(old, now);
}
