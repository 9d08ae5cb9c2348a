// The regular expressions of XML Schema 1.0, read into a tree.
import { badPattern } from '../../../base/diagnostics/codes/values.js';
import type { Cause } from '../../../base/diagnostics/entry.js';
import { escapeSet, propertySet, setOfCharacters } from './classes.js';
import { type CodeSet, complement, rangeSet, subtract, unite } from './code-sets.js';

export type Expression =
  | { readonly kind: 'set'; readonly set: CodeSet }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Expression[] }
  | { readonly kind: 'repeat'; readonly item: Expression; readonly min: number; readonly max: number };

export interface PatternSyntax {
  /** Counts characters from 1. */
  readonly position: number;
  readonly cause: Cause<'bad-pattern'>;
}

export class PatternSyntaxError extends Error {
  constructor(readonly syntax: PatternSyntax) {
    super(syntax.cause);
  }
}

const MAX_DEPTH = 200;
const CONTROLS = new Map(Object.entries({ n: 0x0a, r: 0x0d, t: 0x09 }));
const SHORT_COUNTS = new Map<string | undefined, readonly [number, number]>([
  ['?', [0, 1]],
  ['*', [0, Infinity]],
  ['+', [1, Infinity]],
]);

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;
const asSet = (part: CodeSet | number): CodeSet => (typeof part === 'number' ? rangeSet(part) : part);

function joined(kind: 'sequence' | 'choice', items: readonly Expression[]): Expression {
  return items.length === 1 && items[0] ? items[0] : { kind, items };
}

class Parser {
  readonly #characters: readonly string[];
  #at = 0;

  constructor(source: string) {
    this.#characters = Array.from(source);
  }

  whole(): Expression {
    const expression = this.choice(0);
    return this.peek() === undefined ? expression : this.fail(badPattern.unopened(')'));
  }

  private peek(ahead = 0): string | undefined {
    return this.#characters[this.#at + ahead];
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.#at++;
    return true;
  }

  /** What stands in the braces that open here. */
  private braced(): string | undefined {
    const end = this.peek() === '{' ? this.#characters.indexOf('}', this.#at) : -1;
    if (end < 0) return undefined;
    const text = this.#characters.slice(this.#at + 1, end).join('');
    this.#at = end + 1;
    return text;
  }

  private fail(cause: PatternSyntax['cause'], at = this.#at): never {
    throw new PatternSyntaxError({ position: at + 1, cause });
  }

  private since(start: number): string {
    return this.#characters.slice(start, this.#at).join('');
  }

  private choice(depth: number): Expression {
    if (depth > MAX_DEPTH) this.fail(badPattern.depth(MAX_DEPTH));
    const branches: Expression[] = [];
    do {
      const items: Expression[] = [];
      while (!'|)'.includes(this.peek() ?? '|')) items.push(this.counted(this.atom(depth)));
      branches.push(joined('sequence', items));
    } while (this.take('|'));
    return joined('choice', branches);
  }

  private counted(item: Expression): Expression {
    const start = this.#at;
    const short = SHORT_COUNTS.get(this.peek());
    if (short) {
      this.#at++;
      return { kind: 'repeat', item, min: short[0], max: short[1] };
    }
    if (this.peek() !== '{') return item;
    const [, least, most = least] = /^(\d+)(?:,(\d*))?$/.exec(this.braced() ?? '') ?? [];
    if (least === undefined) this.fail(badPattern.count, start);
    const [min, max] = [Number(least), most ? Number(most) : Infinity];
    return min <= max ? { kind: 'repeat', item, min, max } : this.fail(badPattern.backwards(this.since(start)), start);
  }

  private atom(depth: number): Expression {
    const start = this.#at;
    const character = this.peek() ?? '';
    if (this.take('(')) {
      const inner = this.choice(depth + 1);
      return this.take(')') ? inner : this.fail(badPattern.unclosed('('), start);
    }
    if (SHORT_COUNTS.has(character) || (character === '{' && /\d/.test(this.peek(1) ?? ''))) {
      this.fail(badPattern.repeat(character));
    }
    if (character === ']') this.fail(badPattern.unopened(']'));
    if (this.take('.')) return { kind: 'set', set: complement(setOfCharacters('\n\r')) };
    return { kind: 'set', set: character === '[' ? this.bracketed(depth) : asSet(this.single()) };
  }

  /** One character, or an escape. */
  private single(): CodeSet | number {
    const start = this.#at;
    const character = this.#characters[this.#at++] ?? '';
    if (character !== '\\') return codeOf(character);
    const letter = this.#characters[this.#at++] ?? this.fail(badPattern.backslash, start);
    if ('\\|.?*+(){}-[]^'.includes(letter)) return codeOf(letter);
    if (letter !== 'p' && letter !== 'P') {
      return CONTROLS.get(letter) ?? escapeSet(letter) ?? this.fail(badPattern.escape(letter), start);
    }
    const name = this.braced() ?? this.fail(badPattern.braces(letter), start);
    const set = propertySet(name) ?? this.fail(badPattern.property(name), start);
    return letter === 'p' ? set : complement(set);
  }

  /** As in libxml2, a `-` that can be neither a range nor a subtraction is itself: real schemas have `[\w-.]`. */
  private bracketed(depth: number): CodeSet {
    if (depth > MAX_DEPTH) this.fail(badPattern.depth(MAX_DEPTH));
    const start = this.#at++;
    const negated = this.take('^');
    const parts: CodeSet[] = [];
    let removed: CodeSet | undefined;
    while (!this.take(']')) {
      if (this.peek() === undefined) this.fail(badPattern.unclosed('['), start);
      if (removed) this.fail(badPattern.subtraction);
      if (this.peek() === '[') this.fail(badPattern.unescaped('['));
      if (parts.length > 0 && this.peek(1) === '[' && this.take('-')) removed = this.bracketed(depth + 1);
      else parts.push(this.range());
    }
    if (parts.length === 0) this.fail(badPattern.empty, start);
    return subtract(negated ? complement(unite(parts)) : unite(parts), removed ?? []);
  }

  private range(): CodeSet {
    const start = this.#at;
    const first = this.single();
    const after = this.peek(1) ?? ']';
    const endsHere = '[]'.includes(after) || (after === '-' && this.peek(2) === '[');
    if (typeof first !== 'number' || endsHere || !this.take('-')) return asSet(first);
    const last = this.single();
    if (typeof last !== 'number') this.fail(badPattern.rangeEnd, start);
    return first <= last ? rangeSet(first, last) : this.fail(badPattern.backwards(this.since(start)), start);
  }
}

/** Throws a `PatternSyntaxError`. */
export function parsePattern(source: string): Expression {
  return new Parser(source).whole();
}
