// `code` is all that follows the word `typedef`.
import { parseDeclaration } from './parse.js';
import { isWord, splitAt, tokensOf } from './tokens.js';
import type { Declarator } from './types.js';

/** The names that a typedef declares, each with its type. */
export function parseTypedef(code: string): Declarator[] {
  const [tokens = []] = splitAt(';', tokensOf(code));
  // The `typedef` of a <struct> has declarators alone: `*iItem`.
  const declared = parseDeclaration(tokens) ?? parseDeclaration(['struct', '{', '}', ...tokens]);
  if (declared) return declared;
  // A macro or an `#if` hides the syntax. The name is then likely to come last.
  const name = tokens.findLast(isWord);
  return name === undefined ? [] : [{ name, type: { kind: 'named', name: tokens.join(' '), qualifiers: [] } }];
}

/** The name that a typedef declares: the first, if it declares several. Empty if there is none. */
export function typedefName(code: string): string {
  return parseTypedef(code)[0]?.name ?? '';
}

/** Whether a typedef makes a type that C cannot copy. */
export function typedefShape(code: string): 'array' | 'function' | undefined {
  const kind = parseTypedef(code)[0]?.type.kind;
  return kind === 'array' || kind === 'function' ? kind : undefined;
}
