import { integerType, type IntegerType } from '../c/numbers.js';
import { normalType } from '../model/objects/signatures.js';
import type { Effects, Versions } from './changes.js';

function integerOf(type: string): IntegerType | undefined {
  return type === type.toLowerCase() ? integerType(type.replace(/\bconst\b/, '').trim()) : undefined;
}

/**
 * What it does to programs that a value has another type; undefined where the type is the same. `flow` says
 * whether callers only give the value, only get it, or do both.
 */
export function retyped(types: Versions<string>, flow: 'give' | 'get' | 'both' = 'both'): Effects | undefined {
  const [old, now] = [normalType(types[0]), normalType(types[1])];
  if (old === now) return undefined;
  const binary = 'compiled programs pass or read it as the old type';
  const source = 'code that is written for the old type no longer compiles, or loses values';
  const [from, to] = types.map(integerOf);
  if (from && to) {
    // Types of 64 bits differ from each other on 32-bit systems.
    if (from.min === to.min && from.max === to.max && to.max < 2n ** 32n) return { safe: 'it is the same type in C' };
    return { binary, source: (to.min > from.min || to.max < from.max) && source };
  }
  if (old.endsWith('*') && now.endsWith('*')) {
    const [given, taken] = flow === 'get' ? [now, old] : [old, now];
    if (flow !== 'both' && taken === normalType(`const ${given}`)) return { safe: 'callers may do all that they did' };
    if (old.replace(/^const/, '') === now.replace(/^const/, '')) return { source };
  }
  return { binary, source };
}
