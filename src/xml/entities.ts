import type { Place } from '../base/place.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import { suggest } from '../base/diagnostics/suggest.js';
import { abandon } from './fault.js';

const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const REFERENCE = /&(?:(#[xX][\da-fA-F]+|#\d+|[A-Za-z_:\xc0-\ufffd][\w:.\xb7-\ufffd-]*);)?/g;
const MAX_NESTING = 32;
/** What all entities of a file may expand to, in characters; each use counts as at least `MIN_COST`. */
const MAX_EXPANSION = 8 * 1024 * 1024;
const MIN_COST = 32;
/** Markup takes a parser of its own, and its elements far more memory than their text. */
const MARKUP_COST = { perUse: 512, perTag: 64 };

/** Characters that XML forbids, typed or by number. */
// eslint-disable-next-line no-control-regex
export const FORBIDDEN_CHARACTER = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;

/** The place of the reference that stands at an index of the text being expanded. */
export type Locate = (index: number, length: number) => Place;

/** Expands the character and entity references of one file, within bounds. */
export class Entities {
  #spent = 0;
  readonly #open: string[] = [];

  /** `html` holds the HTML entities; without it, the file is read as strict XML. */
  constructor(
    private readonly declared: ReadonlyMap<string, string | undefined>,
    private readonly html: Readonly<Record<string, unknown>> | undefined,
    private readonly reporter: Reporter,
  ) {}

  /** An attribute's value: typed tabs and line ends are spaces, and references are replaced. */
  attribute(raw: string, locate: Locate): string {
    const spaced = raw.replace(/[\t\n]/g, ' ');
    return this.expand(spaced, locate, (replacement, place) => this.attribute(replacement, () => place));
  }

  /** Text between tags. An entity that holds elements goes to `markup`, which gives its text. */
  text(raw: string, locate: Locate, markup: (replacement: string, place: Place) => string): string {
    return this.expand(raw, locate, (replacement, place) =>
      replacement.includes('<') ? markup(replacement, place) : this.text(replacement, () => place, markup),
    );
  }

  private expand(raw: string, locate: Locate, inner: (replacement: string, place: Place) => string): string {
    return raw.replace(REFERENCE, (reference, name: string | undefined, index: number) => {
      const known = name === undefined ? undefined : PREDEFINED.get(name);
      if (known !== undefined) return known;
      const place = locate(index, reference.length);
      if (name === undefined) return this.bareAmpersand(place);
      if (name.startsWith('#')) return this.character(name, place);
      return this.declared.has(name) ? this.declaredEntity(name, place, inner) : this.htmlEntity(name, place);
    });
  }

  private bareAmpersand(place: Place): string {
    if (!this.html) abandon(this.reporter, 'malformed-xml', place, { cause: 'a raw "&" must be written "&amp;"' });
    this.reporter.report('raw-character', place, { character: '&', escape: '&amp;' });
    return '&';
  }

  private character(name: string, place: Place): string {
    const code = Number(name.replace('#', '0').replace(/^0+(?=\d)/, ''));
    const character = code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? '\0' : String.fromCodePoint(code);
    if (FORBIDDEN_CHARACTER.test(character) || (!this.html && name[1] === 'X')) {
      abandon(this.reporter, 'malformed-xml', place, { cause: `&${name}; is not a character that XML allows` });
    }
    return character;
  }

  private htmlEntity(name: string, place: Place): string {
    const value = this.html?.[name] ?? (this.html && PREDEFINED.get(name.toLowerCase()));
    if (typeof value === 'string') return value;
    const suggestion = suggest(name, [...this.declared.keys(), ...PREDEFINED.keys()]);
    this.reporter.report('unknown-entity', place, { name, suggestion });
    return '';
  }

  private declaredEntity(name: string, place: Place, inner: (replacement: string, place: Place) => string): string {
    const value = this.declared.get(name);
    if (value === undefined) {
      this.reporter.report('external-entity', place, { name });
      return '';
    }
    if (this.#open.includes(name)) {
      abandon(this.reporter, 'malformed-xml', place, { cause: `the entity &${name}; contains itself` });
    }
    // XML replaces character references where an entity is declared, and the others where it is used.
    const replacement = value.replace(/&(#x[\da-fA-F]+|#\d+);/g, (_, number: string) => this.character(number, place));
    const tags = replacement.split('<').length - 1;
    this.#spent += Math.max(value.length + tags * MARKUP_COST.perTag, tags > 0 ? MARKUP_COST.perUse : MIN_COST);
    if (this.#spent > MAX_EXPANSION || this.#open.length >= MAX_NESTING) {
      const limit = `entities expand past the limit of 8 MiB in all and ${MAX_NESTING} levels`;
      abandon(this.reporter, 'limit-exceeded', place, { limit });
    }
    this.#open.push(name);
    const expanded = inner(replacement, place);
    this.#open.pop();
    return expanded;
  }
}
