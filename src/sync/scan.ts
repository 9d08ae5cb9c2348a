import { unsureSkeleton } from '../base/diagnostics/codes/c-causes.js';
import type { Cause } from '../base/diagnostics/entry.js';
import { closing, isAttribute, isWord, splitAt } from '../c/tokens.js';
import { definedHeadOf, headOf, type Head } from './heads.js';
import { expand, readMacro, type Macro } from '../c/macros.js';
import { Tokens, withoutComments, type Token } from './tokens.js';

/** What a C file has at file scope, in any branch of its `#if`s that can be taken. Offsets are into the file itself. */
export interface Outline {
  readonly definitions: Head[];
  readonly prototypes: Head[];
  readonly macros: Map<string, Macro>;
  /** The words of its declarations, outside all braces. */
  readonly words: Set<string>;
  /** The words there that a bracket follows, each with its last offset. */
  readonly bracketed: Map<string, number>;
  readonly includes: Include[];
  /** Uses of macros that it does not define. */
  readonly unknownUses: { readonly name: Token; readonly words: readonly string[] }[];
  /** The first reason not to trust all this. */
  doubt?: { readonly cause: Cause<'unsure-skeleton'>; readonly offset: number };
}

export interface Include {
  /** With its quotes or brackets. */
  readonly path: string;
  readonly offset: number;
  /** Where the comments and the space before it start. */
  readonly gapStart: number;
  readonly isRead: boolean;
  /** Whether it stands in an included file, at whose `#include` the offset then is. */
  readonly isNested: boolean;
  readonly isAtFileScope: boolean;
}

/** Gives the text of an included file: empty if it is not to be read, and undefined if it cannot be. */
export type ReadInclude = (path: string) => string | undefined;

interface State {
  depth: number;
  /** The declaration so far. */
  tokens: Token[];
  isInFunction: boolean;
  /** Where the outermost open brace is. */
  opening: number;
  /** A head in K&R style, whose body follows the declarations of its parameters. */
  oldStyle?: Head;
}

/** An `#if` that is open. Every branch starts from one state, and the first that can be taken goes on after `#endif`. */
interface Condition {
  readonly offset: number;
  readonly start: State;
  end?: State;
  isDead: boolean;
  /** Whether no later branch can be taken. */
  isSettled: boolean;
}

const MAX_NESTING = 16;
const MAX_EXPANSIONS = 10_000;
const MAX_BRACKETS = 1000;
const UNENDED = new Map([
  ['/*', unsureSkeleton.openComment],
  ['"', unsureSkeleton.openString],
  ["'", unsureSkeleton.openCharacter],
]);

/** Reads C by tokens. It knows no types, and of the preprocessor only what it needs to find functions. */
export function scan(text: string, readInclude?: ReadInclude): Outline {
  const outline: Outline = {
    definitions: [],
    prototypes: [],
    macros: new Map(),
    words: new Set(),
    bracketed: new Map(),
    includes: [],
    unknownUses: [],
  };
  new Scanner({ outline, readInclude, expansions: 0 }, []).read(text);
  return outline;
}

class Scanner {
  #state: State = { depth: 0, tokens: [], isInFunction: false, opening: 0 };
  readonly #conditions: Condition[] = [];

  /** `origins` are the uses of macros and the includes that led to this text, the outermost first. */
  constructor(
    private readonly shared: { readonly outline: Outline; readonly readInclude?: ReadInclude; expansions: number },
    private readonly origins: readonly Token[],
  ) {}

  /** Gives the tokens of a declaration that the text leaves unfinished. */
  read(text: string): Token[] {
    const tokens = new Tokens(text);
    const trigraph = /\?\?[<>]/.test(text) ? /(?:^|\))\s*\?\?</m.exec(text) : null;
    if (trigraph) this.doubt(unsureSkeleton.trigraphs, trigraph.index);
    for (let found; (found = tokens.next(this.#state.depth > 0 || this.isDead()));) {
      const token = this.origins[0] ? { text: found.text, offset: this.origins[0].offset } : found;
      const unended = token.text.length <= 2 ? UNENDED.get(token.text) : undefined;
      if (token.text.startsWith('#')) this.directive(token, tokens.gapStart);
      else if (unended && (token.text === '/*' || !this.isDead())) this.doubt(unended, token.offset);
      else if (!this.isDead()) this.take(token);
      if (token.text === '/*') break;
    }
    const [open] = this.#conditions;
    if (open) this.doubt(unsureSkeleton.openIf, open.offset);
    if (this.#state.depth > 0) this.doubt(unsureSkeleton.openBrace, this.#state.opening);
    return this.#state.tokens;
  }

  private doubt(cause: Cause<'unsure-skeleton'>, offset: number): void {
    this.shared.outline.doubt ??= { cause, offset: this.origins[0]?.offset ?? offset };
  }

  private isDead(): boolean {
    return this.#conditions.at(-1)?.isDead ?? false;
  }

  private take(token: Token): void {
    const state = this.#state;
    const { text, offset } = token;
    if (text === '{') {
      if (state.depth++ === 0) this.open(offset);
    } else if (text === '}') {
      if (state.depth === 0) this.doubt(unsureSkeleton.strayBrace, offset);
      else if (--state.depth === 0 && state.isInFunction) state.tokens = [];
    } else if (text === ';') {
      this.endDeclaration();
    } else {
      const last = state.tokens.at(-1);
      if (text === '(' && last) this.shared.outline.bracketed.set(last.text, last.offset);
      if (text === '%' && last?.text === '<') this.doubt(unsureSkeleton.digraphs, offset);
      state.tokens.push(token);
      if (isWord(text)) this.shared.outline.words.add(text);
      if (text === ')' || isWord(text)) this.useMacro();
    }
  }

  /** The declaration so far, unless it has so many brackets that no head is to be found among them. */
  private declaration(): readonly Token[] {
    const { tokens } = this.#state;
    const excess = tokens.length > MAX_BRACKETS ? tokens.filter(({ text }) => text === '(')[MAX_BRACKETS] : undefined;
    if (!excess) return tokens;
    this.doubt(unsureSkeleton.brackets({ limit: MAX_BRACKETS }), excess.offset);
    return [];
  }

  private open(offset: number): void {
    const state = this.#state;
    const head = state.tokens.length === 0 ? state.oldStyle : definedHeadOf(this.declaration());
    if (head) this.shared.outline.definitions.push(head);
    state.isInFunction = head !== undefined || state.tokens.length === 0;
    state.opening = offset;
    state.oldStyle = undefined;
  }

  private endDeclaration(): void {
    const state = this.#state;
    const head = headOf(this.declaration());
    if (head?.hasWordAfter) state.oldStyle = head;
    if (head) this.shared.outline.prototypes.push(head);
    state.tokens = [];
  }

  /** Where a declaration starts with a macro, goes on with what that stands for. */
  private useMacro(): void {
    const { tokens } = this.#state;
    const { outline } = this.shared;
    const [name, bracket] = tokens;
    if (!name || !isWord(name.text) || isAttribute(name.text)) return;
    const macro = this.origins.some(({ text }) => text === name.text) ? undefined : outline.macros.get(name.text);
    const isCall = bracket?.text === '(' && tokens.at(-1)?.text === ')' && closing(tokens, 1) === tokens.length - 1;
    const values = isCall
      ? splitAt(
          ',',
          tokens.slice(2, -1).map(({ text }) => text),
        )
      : [];
    if (macro && (macro.parameters ? isCall : tokens.length === 1)) {
      this.#state.tokens = this.enter(name, expand(macro, values));
    } else if (isCall && tokens[2]?.text !== '*') {
      outline.unknownUses.push({ name, words: values.flat().filter(isWord) });
      // In lower case it may be a function without a type, as C89 allows.
      if (/^[A-Z]/.test(name.text)) this.#state = { ...this.#state, tokens: [], oldStyle: undefined };
    }
  }

  private enter(origin: Token, text: string): Token[] {
    if (this.origins.length < MAX_NESTING && this.shared.expansions++ < MAX_EXPANSIONS) {
      return new Scanner(this.shared, [...this.origins, origin]).read(text);
    }
    this.doubt(unsureSkeleton.nesting, origin.offset);
    return [];
  }

  private directive(token: Token, gapStart: number): void {
    const [, word = '', rest = ''] = /^#\s*(\w*)\s*([^]*)$/.exec(withoutComments(token.text).trimEnd()) ?? [];
    if (/^(?:if|elif|else|endif)/.test(word)) return this.branch(word, rest, token.offset);
    if (this.isDead()) return;
    const { outline, readInclude } = this.shared;
    if (word === 'define') outline.macros.set(...readMacro(rest));
    if (word !== 'include') return;
    const { depth, tokens } = this.#state;
    const text = depth === 0 ? readInclude?.(rest) : '';
    const isAtFileScope = depth === 0 && tokens.length === 0;
    const isNested = this.origins.length > 0;
    outline.includes.push({
      path: rest,
      offset: token.offset,
      gapStart,
      isRead: text !== undefined,
      isNested,
      isAtFileScope,
    });
    if (text) this.enter(token, text);
  }

  private branch(word: string, test: string, offset: number): void {
    const copy = (state: State): State => ({ ...state, tokens: [...state.tokens] });
    if (word.startsWith('if')) {
      this.#conditions.push({ offset, start: this.#state, isDead: true, isSettled: this.isDead() });
    }
    const condition = this.#conditions.at(-1);
    if (!condition) return this.doubt(unsureSkeleton.strayDirective({ word }), offset);
    if (!condition.isDead) condition.end ??= this.#state;
    if (word === 'endif') {
      this.#state = condition.end ?? condition.start;
      this.#conditions.pop();
      return;
    }
    const truth = truthOf(word, test);
    condition.isDead = condition.isSettled || truth === false;
    condition.isSettled ||= truth === true;
    this.#state = copy(condition.start);
  }
}

/** The value of a condition, where that is the same for every C compiler and all its flags. */
function truthOf(word: string, test: string): boolean | undefined {
  const bare = test.replace(/[\s()]/g, '');
  if (word === 'else') return true;
  if (bare === '__cplusplus' || bare === 'defined__cplusplus') return word.endsWith('ndef');
  if (/^0(?:&&[^|]*)?$/.test(bare)) return false;
  return /^[1-9]\d*$/.test(bare) ? true : undefined;
}
