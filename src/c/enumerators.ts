import { wholeValue } from './expressions.js';
import { readEscapedText } from './strings.js';
import type { Enumerator } from './types.js';

/**
 * The number of an enumerator. Where that rests on something unknown, such as a macro of another header, it is
 * `offset` past the expression `base`: two such numbers are the same if both parts are.
 */
export interface EnumNumber {
  readonly base?: string;
  readonly offset: bigint;
}

/** Values that are each made of several others would otherwise grow without bound. */
const MAX_TOKENS = 256;
const MAX_BASE = 2000;

/** Works out the numbers of the enums in one header. Give it the enums in order, as one may use those before it. */
export class EnumNumbers {
  readonly #known = new Map<string, EnumNumber>();

  /** `macros` has the tokens of each macro without parameters. */
  constructor(private readonly macros: ReadonlyMap<string, readonly string[]>) {}

  of(enumerators: readonly Enumerator[]): Map<string, EnumNumber> {
    const numbers = new Map<string, EnumNumber>();
    let last: EnumNumber = { offset: -1n };
    for (const { name, value } of enumerators) {
      last = value ? this.numberOf(value) : { ...last, offset: last.offset + 1n };
      numbers.set(name, last);
      this.#known.set(name, last);
    }
    return numbers;
  }

  private numberOf(value: readonly string[]): EnumNumber {
    const expanded = this.expanded(value);
    const [first = '', sign, ...rest] = expanded;
    // `a` or `a + 1`, where `a` may be unknown.
    const step =
      sign === undefined ? 0n : /^[+-]$/.test(sign) && rest.length === 1 ? wholeValue([sign, ...rest]) : undefined;
    const start = this.#known.get(first) ?? (/^[A-Za-z_]/.test(first) ? { base: first, offset: 0n } : undefined);
    if (start && step !== undefined) return { ...start, offset: start.offset + step };
    const tokens = expanded.map((token) => this.spelt(token));
    const offset = wholeValue(tokens);
    if (offset !== undefined) return { offset };
    const base = tokens.join(' ');
    return { base: base.length > MAX_BASE ? value.join(' ') : base, offset: 0n };
  }

  private expanded(value: readonly string[]): readonly string[] {
    let tokens = value;
    for (let round = 0; round < 16 && tokens.length <= MAX_TOKENS; round++) {
      tokens = tokens.flatMap((token) => this.macros.get(token) ?? token);
    }
    return tokens;
  }

  /** An earlier enumerator or an ASCII character as its number. */
  private spelt(token: string): string {
    const known = this.#known.get(token);
    if (known) return `(${known.base === undefined ? '' : `(${known.base}) + `}${String(known.offset)})`;
    const [byte, second] = token.startsWith("'") ? readEscapedText(token.slice(1, -1)).bytes : [];
    return byte !== undefined && byte < 0x80 && second === undefined ? String(byte) : token;
  }
}
