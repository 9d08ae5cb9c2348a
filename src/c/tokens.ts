// The tokens of a short piece of C, such as a type or a macro. src/sync/tokens.ts reads whole files.

const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|\/\/.*|\\\n|"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|\.?\d(?:[eE][+-]|[\w.])*|[\w$]+|\.\.\.|->|<<|>>|[<>=!]=|&&|\|\||\+\+|--|##|\S/g;
const ATTRIBUTE = /^(?:__attribute(?:__)?|__declspec|__asm(?:__)?|asm|_Pragma|__typeof(?:__)?|typeof)$/;

/** A piece of C without its layout and comments. */
export function tokensOf(code: string): string[] {
  return (code.match(TOKEN) ?? []).filter((token) => !/^(?:\/[*/]|\\\n)/.test(token));
}

/** Whether a token is a name or a keyword. */
export function isWord(token: string | undefined): boolean {
  return token !== undefined && /^[A-Za-z_$]/.test(token);
}

/** Whether a word is an extension of compilers that takes brackets, as `__attribute__` does. */
export function isAttribute(word: string): boolean {
  return ATTRIBUTE.test(word);
}

function depthChange(token: string | undefined): number {
  return token === '(' || token === '[' || token === '{' ? 1 : token === ')' || token === ']' || token === '}' ? -1 : 0;
}

/** The index of the bracket that closes the one at `open`, or -1. */
export function closing(tokens: readonly (string | { readonly text: string })[], open: number): number {
  for (let index = open, depth = 0; index < tokens.length; index++) {
    const token = tokens[index];
    depth += depthChange(typeof token === 'object' ? token.text : token);
    if (depth === 0) return index;
  }
  return -1;
}

/** The parts between the separators that stand outside all brackets. */
export function splitAt(separator: string, tokens: readonly string[]): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += depthChange(token);
    if (token === separator && depth === 0) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}
