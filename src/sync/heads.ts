// Finds the function that a declaration is about. src/c/parse.ts cannot do that, since a user's file may have
// macros anywhere and need not be C until they are replaced. So this goes by the look of the name alone.
import { groupBy } from '../base/group.js';
import { isTypeKeyword } from '../c/parse.js';
import { closing, isAttribute, isWord } from '../c/tokens.js';
import type { Token } from './tokens.js';

/** What stands before the body of a function, or before the `;` of its prototype. */
export interface Head {
  readonly name: Token;
  /** All before the name. */
  readonly specifiers: readonly string[];
  /** The whole head, without attributes. */
  readonly words: readonly string[];
  /** Whether a word follows the parameters: a macro, or their types in K&R style, as in `f(a) int a;`. */
  readonly hasWordAfter: boolean;
}

/** Where the name of a function stands, and the bracket that ends its parameters. */
interface Span {
  readonly name: number;
  readonly end: number;
}

/** The function of a declaration that ends in `;`, if it is about one. Its name is the first that fits. */
export function headOf(declaration: readonly Token[]): Head | undefined {
  return findHead(declaration, (words) => nextFunction(words, 0));
}

/** The function before a body. Its name is the last that fits, as in `EXPORT(int) f(void)`. */
export function definedHeadOf(declaration: readonly Token[]): Head | undefined {
  return findHead(declaration, (words) => {
    let span = nextFunction(words, 0);
    while (span && isWord(words[span.end + 1])) {
      const later = nextFunction(words, span.end + 1);
      if (!later) break;
      span = later;
    }
    return span;
  });
}

/** Finds the heads of a name. */
export function headFinder(heads: readonly Head[]): (name: string) => readonly Head[] {
  const byName = groupBy(heads, ({ name }) => name.text);
  return (name) => byName.get(name) ?? [];
}

function findHead(declaration: readonly Token[], find: (words: string[]) => Span | undefined): Head | undefined {
  const tokens = withoutNameBrackets(withoutAttributes(declaration));
  const words = tokens.map(({ text }) => text);
  const isVariableOrType = words.includes('=') || words.includes('typedef');
  const span = isVariableOrType ? undefined : find(words);
  const name = span && tokens[span.name];
  if (!span || !name) return undefined;
  return { name, specifiers: words.slice(0, span.name), words, hasWordAfter: isWord(words[span.end + 1]) };
}

/** The first name at or after `start` that parameters follow. */
function nextFunction(words: readonly string[], start: number): Span | undefined {
  for (let name = start; name < words.length; name++) {
    const [word = '', bracket, first] = words.slice(name, name + 3);
    // In `Item (*f)(void)`, the word before the bracket is a type.
    if (!isWord(word) || isTypeKeyword(word) || bracket !== '(' || first === '*') continue;
    const end = closing(words, name + 1);
    return end < 0 ? undefined : { name, end };
  }
  return undefined;
}

/** `int __attribute__((unused)) f(void)` becomes `int f(void)`. */
function withoutAttributes(tokens: readonly Token[]): Token[] {
  const words = tokens.map(({ text }) => text);
  let end = -1;
  return tokens.filter(({ text }, index) => {
    if (index > end && isAttribute(text) && words[index + 1] === '(') end = closing(words, index + 1);
    return index > end;
  });
}

/** `int (f)(void)`, which keeps a macro from replacing the name, becomes `int f(void)`. */
function withoutNameBrackets(tokens: readonly Token[]): Token[] {
  const at = (index: number): string | undefined => tokens[index]?.text;
  const opensName = (index: number): boolean =>
    at(index) === '(' && isWord(at(index + 1)) && at(index + 2) === ')' && at(index + 3) === '(';
  return tokens.filter((_, index) => !opensName(index) && !opensName(index - 2));
}
