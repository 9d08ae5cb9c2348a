// Reads C types and declarations. It needs no table of typedefs, so it reads types from headers that it never sees.
import { closing, isAttribute, isWord, splitAt, tokensOf } from './tokens.js';
import type { Body, CType, Declarator } from './types.js';

const BASIC = /^(?:void|char|short|int|long|float|double|signed|unsigned|_Bool|_Complex|__int128)$/;
const QUALIFIER = /^(?:__)?(const|volatile|restrict|_Atomic)(?:__)?$/;
/** Words that are no part of a type. */
const STORAGE = /^(?:static|extern|register|auto|(?:__)?inline(?:__)?|_Noreturn|__extension__)$/;
const TAG = /^(?:struct|union|enum)$/;
/** C asks compilers for 12 levels in a declarator and 63 of brackets. */
const MAX_DEPTH = 64;

/** Whether C itself gives a word its meaning in a type. */
export function isTypeKeyword(word: string): boolean {
  return BASIC.test(word) || QUALIFIER.test(word) || TAG.test(word);
}

/** A definition names the same few types a thousand times. */
const parsed = new Map<string, CType>();

/** A type that declares no name: `char const *`, `int (*)(int n)`. What is not C comes as one name, spaces aside. */
export function parseType(code: string): CType {
  let type = parsed.get(code);
  if (!type) {
    const tokens = tokensOf(code);
    const [only, second] = attempt(tokens, 'none') ?? [];
    type = only && !second ? only.type : { kind: 'named', name: tokens.join(' '), qualifiers: [] };
    if (parsed.size >= 1000) parsed.clear();
    parsed.set(code, type);
  }
  return type;
}

/** What a declaration declares, without its `typedef` and `;`: two names in `int a, *b`. Undefined if it is not C. */
export function parseDeclaration(tokens: readonly string[]): Declarator[] | undefined {
  return attempt(tokens, 'required');
}

/** Whether a declarator has a name. That of a parameter may. */
type Naming = 'none' | 'optional' | 'required';

/** A declarator before its base type is known: `wrap` makes `int` into `int*[3]`. */
interface Shape {
  readonly name: string;
  readonly wrap: (base: CType) => CType;
}

class NotC extends Error {}

function attempt(tokens: readonly string[], naming: Naming): Declarator[] | undefined {
  try {
    return new Parser(tokens, naming, 0).declaration();
  } catch (fault) {
    if (fault instanceof NotC) return undefined;
    throw fault;
  }
}

class Parser {
  #at = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly naming: Naming,
    private depth: number,
  ) {}

  declaration(): Declarator[] {
    const { words, body } = this.specifiers();
    const shapes = [this.declarator()];
    while (this.accept(',')) shapes.push(this.declarator());
    if (this.#at < this.tokens.length) throw new NotC();
    // A struct without a tag is a type of its own, and is told from others by what it first declares.
    const tagged = words.map((word) => (TAG.test(word) ? `${word} (${shapes[0]?.name ?? ''})` : word));
    const base = baseType(tagged, body);
    return shapes.map(({ name, wrap }) => ({ name, type: wrap(base) }));
  }

  /** The words before the declarator. `struct S` counts as one, as does an attribute with its brackets. */
  private specifiers(): { words: string[]; body?: Body } {
    const words: string[] = [];
    let body: Body | undefined;
    let hasType = false;
    while (isWord(this.peek()) && !(hasType && this.isAtName())) {
      const word = this.word();
      if (TAG.test(word)) {
        words.push(...this.attributes(), isWord(this.peek()) ? `${word} ${this.word()}` : word);
        if (this.peek() === '{') body = this.body(word);
      } else if (!STORAGE.test(word)) words.push(word);
      hasType ||= !STORAGE.test(word) && !isModifier(word);
    }
    if (!hasType) throw new NotC();
    return { words, body };
  }

  /** Whether the next word is what is declared. Any other unknown word is a macro, such as a calling convention. */
  private isAtName(): boolean {
    const [word = '', next = ''] = [this.peek(), this.peek(1)];
    if (this.naming === 'none' || !isWord(word) || isTypeKeyword(word) || isAttribute(word)) return false;
    if (next === '(') return !this.isNested(this.#at + 1);
    return next !== '*' && (!isWord(next) || isAttribute(next));
  }

  /** Whether the bracket at an index groups a declarator, as in `(*f)(int)`, and is no list of parameters. */
  private isNested(open: number): boolean {
    const after = this.tokens[closing(this.tokens, open) + 1];
    return this.tokens[open + 1] === '*' || after === '(' || after === '[';
  }

  private body(tag: string): Body {
    const inside = this.bracketed();
    const parts = splitAt(tag === 'enum' ? ',' : ';', inside).filter((part) => part.length > 0);
    if (tag !== 'enum') return { members: parts.flatMap((part) => this.inner(part, 'optional').declaration()) };
    const enumerators = parts.map((part) => {
      const [[name = ''] = [], value] = splitAt('=', part);
      if (!isWord(name)) throw new NotC();
      return { name, value };
    });
    return { enumerators };
  }

  private declarator(): Shape {
    if (++this.depth > MAX_DEPTH) throw new NotC();
    const isPointer = this.accept('*');
    const words: string[] = [];
    while (isWord(this.peek()) && !this.isAtName()) words.push(this.word());
    const qualifiers = qualifiersOf(words);
    const { name, wrap } = this.peek() === '*' ? this.declarator() : this.direct();
    this.depth--;
    return {
      name,
      wrap: (base) => wrap(isPointer ? { kind: 'pointer', to: base, qualifiers } : marked(base, qualifiers)),
    };
  }

  /** A name or a declarator in brackets, and the bounds and parameters after it. */
  private direct(): Shape {
    let core: Shape = { name: '', wrap: (base) => base };
    if (this.peek() === '(' && (this.naming === 'required' || this.isNested(this.#at))) {
      const inner = this.inner(this.bracketed(), this.naming);
      core = inner.declarator();
      if (inner.peek() !== undefined) throw new NotC();
    } else if (isWord(this.peek())) core = { ...core, name: this.word() };
    else if (this.naming === 'required') throw new NotC();
    const suffixes: Shape['wrap'][] = [];
    for (let suffix; (suffix = this.suffix());) if (suffixes.push(suffix) > MAX_DEPTH) throw new NotC();
    const attributes = this.attributes();
    return {
      name: core.name,
      wrap: (base) => core.wrap(suffixes.reduceRight((type, suffix) => suffix(type), marked(base, attributes))),
    };
  }

  private suffix(): Shape['wrap'] | undefined {
    if (this.peek() === '[') {
      const bound = this.bracketed();
      return (of) => ({ kind: 'array', of, bound });
    }
    if (this.accept(':')) {
      const [width = []] = splitAt(',', this.tokens.slice(this.#at));
      this.#at += width.length;
      return (of) => ({ kind: 'bits', of, width });
    }
    if (this.peek() !== '(') return undefined;
    const list = this.bracketed();
    // As in C23 and C++, `()` is `(void)`.
    const parts = ['', 'void'].includes(list.join(' ')) ? [] : splitAt(',', list);
    const isVariadic = parts.at(-1)?.[0] === '...';
    const parameters = (isVariadic ? parts.slice(0, -1) : parts)
      .flatMap((part) => this.inner(part, 'optional').declaration())
      .map(({ type }) => type);
    return (result) => ({ kind: 'function', result, parameters, isVariadic });
  }

  private attributes(): string[] {
    const found: string[] = [];
    while (isAttribute(this.peek() ?? '')) found.push(this.word());
    return found;
  }

  private inner(tokens: readonly string[], naming: Naming): Parser {
    if (this.depth >= MAX_DEPTH) throw new NotC();
    return new Parser(tokens, naming, this.depth + 1);
  }

  private peek(ahead = 0): string | undefined {
    return this.tokens[this.#at + ahead];
  }

  private accept(token: string): boolean {
    if (this.peek() !== token) return false;
    this.#at++;
    return true;
  }

  private word(): string {
    const word = this.tokens[this.#at++] ?? '';
    return isAttribute(word) && this.peek() === '(' ? `${word}(${this.bracketed().join(' ')})` : word;
  }

  /** Takes the next bracket with its partner, and gives what is between them. */
  private bracketed(): string[] {
    const [open, end] = [this.#at, closing(this.tokens, this.#at)];
    if (end < 0) throw new NotC();
    this.#at = end + 1;
    return this.tokens.slice(open + 1, end);
  }
}

function isModifier(word: string): boolean {
  return QUALIFIER.test(word) || /^__(?:attribute|declspec)/.test(word);
}

function qualifiersOf(words: readonly string[]): string[] {
  return words.map((word) => QUALIFIER.exec(word)?.[1] ?? word);
}

/** Keeps attributes and unknown macros with the innermost type, since they may change what it is. */
function marked(type: CType, marks: readonly string[]): CType {
  return marks.length > 0 && 'qualifiers' in type ? { ...type, qualifiers: [...type.qualifiers, ...marks] } : type;
}

function baseType(words: readonly string[], body: Body | undefined): CType {
  const basic = words.filter((word) => BASIC.test(word));
  const others = words.filter((word) => !BASIC.test(word) && !isModifier(word));
  const name = [...others, ...(basic.length > 0 ? [basicName(basic)] : [])].join(' ');
  return { kind: 'named', name, qualifiers: qualifiersOf(words.filter(isModifier)), body };
}

/** The shortest spelling, in the usual order: `unsigned long` for `int long unsigned`. */
function basicName(words: readonly string[]): string {
  const sign = words.filter((word) => word === 'unsigned' || (word === 'signed' && words.includes('char')));
  const size = words.filter((word) => word === 'short' || word === 'long');
  const rest = words.filter((word) => !/^(?:(?:un)?signed|short|long|int)$/.test(word)).sort();
  return [...sign, ...size, ...rest, ...(size.length + rest.length === 0 ? ['int'] : [])].join(' ');
}
