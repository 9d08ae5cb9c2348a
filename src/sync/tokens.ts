/** A word, a literal or a mark of C, or a whole preprocessor line. */
export interface Token {
  readonly text: string;
  readonly offset: number;
}

const BREAK = String.raw`(?:\r\n?|\n)`;
const SPLICE = String.raw`\\[ \t]*${BREAK}`;
const COMMENT = String.raw`\/\*[^]*?\*\/|\/\/[^\r\n\\]*(?:(?:${SPLICE}|\\)[^\r\n\\]*)*`;
const literal = (quote: string): string =>
  String.raw`${quote}[^${quote}\\\r\n]*(?:(?:${SPLICE}|\\.)[^${quote}\\\r\n]*)*${quote}`;
const LITERAL = `${literal('"')}|${literal("'")}`;
const DIRECTIVE = String.raw`#(?:[^\r\n\\/"']+|${SPLICE}|${COMMENT}|${LITERAL}|(?!\/\*)[\\/"'])*`;

const GAP = new RegExp(String.raw`(?:[ \t\r\n\f\v\x1a]+|${COMMENT}|${SPLICE}){0,1000}`, 'y');
/** All that can stand between braces and matter to no one outside. */
const FILLING = new RegExp(String.raw`(?:[^{}"'/#]+|${LITERAL}|${COMMENT}|\/(?!\*)){0,1000}`, 'y');
const TOKEN = new RegExp(String.raw`[\w$]+(?:${SPLICE}[\w$]+)*|${LITERAL}|${DIRECTIVE}|\/\*|\.\.\.|[^]`, 'y');
const NOT_CODE = new RegExp(`${COMMENT}|${LITERAL}`, 'g');
const PLAIN_DEFINITION = new RegExp(
  String.raw`(?:[^_/"'#]+|${COMMENT}|${LITERAL}|${DIRECTIVE}|\B_|_(?!\w*\s*\([^(){};#/]*\)\s*\{)|[/"']){0,1000}(_\w+(?=\s*\([^(){};#/]*\)\s*\{))?`,
  'y',
);
const SPLICES = new RegExp(SPLICE, 'g');

/** Reads C token by token. A comment that does not end comes as `/*`, and a literal that does not as its quote. */
export class Tokens {
  #offset = 0;
  /** Where the token before the last one ended. */
  gapStart = 0;

  constructor(private readonly text: string) {}

  /** The next token. With `skim`, the next that is a brace, a preprocessor line or a fault. */
  next(skim: boolean): Token | undefined {
    const gap = skim ? FILLING : GAP;
    let offset = (this.gapStart = this.#offset);
    for (gap.lastIndex = offset; gap.test(this.text) && gap.lastIndex > offset;) offset = gap.lastIndex;
    TOKEN.lastIndex = offset;
    const text = TOKEN.exec(this.text)?.[0];
    if (text === undefined) return undefined;
    this.#offset = offset + text.length;
    return { text: text.includes('\\') ? text.replace(SPLICES, '') : text, offset };
  }
}

/**
 * A quick look, for files that need no closer one: the functions `_name` that are defined in the plainest way.
 * It may miss some, and finds none in a file where an `#if` may hide code.
 */
export function plainDefinitions(text: string): Set<string> {
  const names = new Set<string>();
  if (/^[ \t]*#[ \t]*(?:el)?if(?:[ \t(]*\d|.*__cplusplus)/m.test(text)) return names;
  PLAIN_DEFINITION.lastIndex = 0;
  for (let match; (match = PLAIN_DEFINITION.exec(text))?.[0];) if (match[1]) names.add(match[1]);
  return names;
}

export function withoutComments(text: string): string {
  return text.replace(NOT_CODE, (found) => (found.startsWith('/') ? ' ' : found));
}

/** How often a word stands in C outside comments and literals, for each word that does. */
export function wordCounts(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of text.replace(NOT_CODE, ' ').match(/\w+/g) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}
