import { checkIdentifier, cName, type NameUse } from '../../../c/identifiers.js';
import { SourceText } from '../../../base/place.js';
import { Reporter } from '../../../base/diagnostics/reporter.js';

/** Latin letters that have no accent to drop. */
const LETTERS = new Map(
  Object.entries({
    ß: 'ss',
    æ: 'ae',
    Æ: 'Ae',
    œ: 'oe',
    Œ: 'Oe',
    ø: 'o',
    Ø: 'O',
    ł: 'l',
    Ł: 'L',
    đ: 'd',
    Đ: 'D',
    ı: 'i',
  }),
);
const LONGEST = 60;
const NOWHERE = { source: new SourceText('', ''), offset: 0, length: 0 };

/** Any text as part of a C name: `größe` is `grosse`, `名` is `u540d`, and punctuation is `_`. */
export function spellInC(text: string): string {
  if (!/\W/.test(cName(text))) return cName(text);
  return text
    .normalize('NFKD')
    .replace(/(?<=[A-Za-z])\p{M}+/gu, '')
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '_')
    .replace(/\W/gu, (letter) => LETTERS.get(letter) ?? `u${(letter.codePointAt(0) ?? 0).toString(16)}`);
}

function wordsOf(text: string): string[] {
  return spellInC(text).slice(0, LONGEST).split('_').filter(Boolean);
}

/** `mime-type` is `MimeType`. */
export function pascalCase(text: string): string {
  return wordsOf(text)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
}

/** `fixType` is `fix_type`. */
export function snakeCase(text: string): string {
  return wordsOf(text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '_'))
    .join('_')
    .toLowerCase();
}

/** The module for a root element or a file. The folder `rocs` is the runtime's. */
export function moduleName(text: string): string {
  const name = snakeCase(text);
  return name === '' || name === 'rocs' ? 'app' : name;
}

/** Whether wgen takes a name without a word. */
export function isHarmless(name: string, use: NameUse): boolean {
  const trial = new Reporter({ strict: true });
  checkIdentifier(name, use, '', NOWHERE, trial);
  return !trial.failed;
}

/** Hands out names that all differ. */
export class UniqueNames {
  readonly #taken = new Set<string>();
  readonly #lastNumber = new Map<string, number>();

  /** `key` gives equal names one spelling. */
  constructor(
    private readonly separator: string,
    private readonly key: (name: string) => string = (name) => name,
  ) {}

  /** Takes this very name, if it is free. */
  tryTake(name: string): boolean {
    const { size } = this.#taken;
    return this.#taken.add(this.key(name)).size > size;
  }

  /** Takes the first free one of some names, else the last with a number. */
  take(wishes: readonly string[]): string {
    const wished = wishes.find((wish) => this.tryTake(wish));
    if (wished !== undefined) return wished;
    const stem = `${wishes.at(-1) ?? ''}${this.separator}`;
    let number = (this.#lastNumber.get(this.key(stem)) ?? 1) + 1;
    while (!this.tryTake(`${stem}${number}`)) number++;
    this.#lastNumber.set(this.key(stem), number);
    return `${stem}${number}`;
  }
}
