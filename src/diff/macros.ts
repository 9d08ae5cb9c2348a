import { wholeValue } from '../c/expressions.js';
import { readMacro, type Macro } from '../c/macros.js';
import { closing, tokensOf } from '../c/tokens.js';
import type { ObjectType } from '../model/objects/model.js';
import { GONE, type Changes, type Subject, type Versions } from './changes.js';
import { byName, match } from './match.js';

interface NamedMacro extends Subject, Macro {
  readonly name: string;
  readonly code: string;
}

export function compareMacros([old, now]: Versions<ObjectType>, changes: Changes): void {
  const { pairs, removed, added } = match(macrosOf(old), macrosOf(now), byName);
  for (const one of removed) changes.add(one, 'removed', 'the macro is gone', { source: GONE.source });
  for (const one of added) changes.add(one, 'added', 'the macro is new');
  for (const [was, is] of pairs) {
    const hasNewArity = arityOf(was) !== arityOf(is);
    if (!hasNewArity && meaningOf(was) === meaningOf(is)) continue;
    changes.compare(is, 'value-changed', 'the macro', [was.code, is.code], {
      binary: 'compiled programs have the old text',
      source: hasNewArity && 'code that gives it the old arguments no longer compiles',
    });
  }
}

function macrosOf(type: ObjectType): NamedMacro[] {
  return type.macros.map(({ code, place }) => {
    const [name, macro] = readMacro(code);
    return { ...macro, name, ids: [`${type.name}.${name}`], place, code };
  });
}

/** Undefined for a macro without brackets. */
function arityOf({ parameters }: Macro): number | undefined {
  return parameters?.filter((one) => one !== '').length;
}

/** A text that is the same for two macros that give the same code, or the same `int`: `16` and `(1 << 4)`. */
function meaningOf({ parameters = [], body }: Macro): string {
  const tokens = tokensOf(body);
  // Without brackets, `1 + 1` is not 2 in `N * 3`.
  const isClosed = closing(tokens, 0) === tokens.length - 1;
  const isInt = (token: string): boolean => !/^\d/.test(token) || (!/[ul]/i.test(token) && Number(token) < 2 ** 31);
  const value = isClosed && tokens.every(isInt) ? wholeValue(tokens) : undefined;
  if (value !== undefined) return `(${String(value)})`;
  return tokens.map((token) => (parameters.includes(token) ? `@${parameters.indexOf(token)}` : token)).join(' ');
}
