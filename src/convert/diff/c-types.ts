import { integerType, type IntegerType } from '../../c/numbers.js';
import type { Effects, Versions } from './changes.js';

/** The user's C without its layout and comments. */
export function tokensOf(code: string): string[] {
  const tokens = code.match(/\/\*[^]*?(?:\*\/|$)|\\\n|"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|\w+|\S/g) ?? [];
  return tokens.filter((token) => !token.startsWith('/*') && token !== '\\\n');
}

/** One spelling for a type: `char const *` is `const char*`, and `iOItem` is `struct OItem*`. */
function spelling(type: string): string {
  const tokens = tokensOf(type).join(' ');
  return (
    integerOf(tokens)?.name ?? tokens.replace(/^(\w+) const\b/, 'const $1').replace(/^i([OI][A-Z]\w*)/, 'struct $1 *')
  );
}

function integerOf(type: string): IntegerType | undefined {
  return type === type.toLowerCase() ? integerType(type) : undefined;
}

function isPointer(type: string): boolean {
  return type.endsWith('*') || type === 'obj';
}

/**
 * What it does to programs that a value has another type; undefined where the type is the same. `flow` says
 * whether callers only give the value, only get it, or do both.
 */
export function retyped(types: Versions<string>, flow: 'give' | 'get' | 'both' = 'both'): Effects | undefined {
  const [old, now] = [spelling(types[0]), spelling(types[1])];
  if (old === now) return undefined;
  const binary = 'compiled programs pass or read it as the old type';
  const source = 'code that is written for the old type no longer compiles, or loses values';
  const [from, to] = [integerOf(old), integerOf(now)];
  if (from && to) {
    // Types of 64 bits differ from each other on 32-bit systems.
    if (from.min === to.min && from.max === to.max && to.max < 2n ** 32n) return { safe: 'it is the same type in C' };
    return { binary, source: (to.min > from.min || to.max < from.max) && source };
  }
  if (isPointer(old) && isPointer(now)) {
    const [given, taken] = flow === 'get' ? [now, old] : [old, now];
    if (flow !== 'both' && taken === `const ${given}`) return { safe: 'callers may do all that they did' };
    if (old.replace(/^const /, '') === now.replace(/^const /, '')) return { source };
  }
  return { binary, source };
}
