// The names in C of structs and their members.
import { identifierFault, isCppKeyword } from '../../c/identifiers.js';
import { isStandardMacro, mayBeTaken } from '../../c/library.js';
import { spellInC, UniqueNames } from '../wrappers/build/c-names.js';
import { isElement, xmlNameOf, type Member } from '../wrappers/model.js';

/** In C++ a member may not have the name of a type that its struct uses. The rest are macros of ours, and common ones. */
const TAKEN =
  /^(?:u?int\d+_t|size_t|Ow[A-Z]\w*|OW_\w+|COMMON_\w+|complex|imaginary|noreturn|I|near|far|interface|small|pascal|cdecl|IN|OUT|OPTIONAL|CONST|VOID|TRUE|FALSE|ERROR|DELETE)$/;
const OURS = ['ow_base', 'ow_document', 'ow_type', 'ow_nil'];

/** `my/lab-2` is `my_lab_2`. */
export function prefixOf(module: string): string {
  return spellInC(module).replace(/^(?=\d)/, 'm');
}

/** Any text as the end of a name. Signs that often tell values apart become words. */
export function wordFor(text: string): string {
  const spelt = text
    .replace(/^-(?=[\d.]|$)/, 'minus_')
    .replaceAll('+', '_plus_')
    .replaceAll('%', '_percent_');
  return spellInC(spelt.replace(/\W/gu, (sign) => (sign < '\x80' ? '_' : sign)))
    .split('_')
    .filter(Boolean)
    .join('_')
    .slice(0, 80);
}

/** Hands out the members of one struct: first those of the document, and then ours. */
export class MemberNames {
  readonly #names = new UniqueNames('_');

  constructor(private readonly module: ModuleNames) {
    for (const name of OURS) this.#names.tryTake(name);
  }

  /** Its local name. Where that is taken, its prefix or what it is tells it apart. */
  of(member: Member): string {
    const local = spellInC(member.qname.local);
    const wishes = [local, spellInC(xmlNameOf(member)), `${local}_${isElement(member) ? 'element' : 'attribute'}`];
    return this.#names.take(wishes.map((wish) => this.safe(wish)));
  }

  ours(wanted: string): string {
    let name = wanted;
    while (!this.#names.tryTake(name)) name += '_';
    return name;
  }

  private safe(wish: string): string {
    const name = wish.replace(/^(?=\d|$)/, '_');
    if (/^__|^_[A-Z]/.test(name)) return `x${name}`;
    const isTaken =
      identifierFault(name) !== undefined ||
      isCppKeyword(name) ||
      mayBeTaken(name) ||
      isStandardMacro(name) ||
      TAKEN.test(name);
    return isTaken || this.module.mayHave(name) ? `${name}_` : name;
  }
}

/** Hands out the names at file scope. */
export class ModuleNames {
  readonly #names = new UniqueNames('_');
  readonly #types = new Set<string>();

  constructor(readonly prefix: string) {
    this.#names.tryTake(`${prefix}_schema`);
  }

  /** The first free one of some wishes, each of which gets the module's prefix. */
  type(wishes: readonly string[]): string {
    const name = this.take(wishes.map((wish) => `${this.prefix}_${wish}`));
    this.#types.add(name);
    return name;
  }

  /** Whether a type or a macro of the module has a name, or may yet get it. */
  mayHave(name: string): boolean {
    if (!name.startsWith(`${this.prefix}_`) || name.endsWith('_')) return false;
    const starts = [...name.matchAll(/_|$/g)].map(({ index }) => name.slice(0, index));
    return /[A-Z]/.test(name.charAt(this.prefix.length + 1)) || starts.some((start) => this.#types.has(start));
  }

  /** A name that starts with that of a type. */
  within(type: string, word: string): string {
    return this.take([`${type}_${word}`]);
  }

  private take(wishes: readonly string[]): string {
    return this.#names.take(wishes.map((wish) => (mayBeTaken(wish) ? `${wish}_` : wish)));
  }
}
