import { limitExceeded, malformed } from '../base/diagnostics/codes/input.js';
import { ownCopy, type Place } from '../base/place.js';
import { suggest } from '../base/diagnostics/suggest.js';
import { abandon, refuse, type Faults } from './fault.js';
import { nameEnd } from './names.js';

const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const REFERENCE = /&(?:(#[xX][\da-fA-F]+|#\d+|[A-Za-z_:\xc0-\ufffd][\w:.\xb7-\ufffd-]*);)?/g;
const MAX_NESTING = 32;
/** What all entities of a file may expand to, in characters; each use counts as at least `MIN_COST`. */
const MAX_EXPANSION = 8 * 1024 * 1024;
const MIN_COST = 32;
/** Markup takes a scanner of its own, and its elements far more memory than their text. */
const MARKUP_COST = { perUse: 512, perTag: 64 };
/** How much expansion each character of a stream makes up for. */
const MAX_AMPLIFICATION = 32;

/** Characters that XML forbids, typed or by number. */
// eslint-disable-next-line no-control-regex
export const FORBIDDEN_CHARACTER = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;

export function refuseCharacter(faults: Faults, place: Place, character = '\0'): never {
  refuse(faults, place, malformed.character({ code: character.charCodeAt(0) }));
}

/** The place of the reference that stands at an index of the text being expanded. */
export type Locate = (index: number, length: number) => Place;

/** Reads what an entity stands for, given the place of the reference. */
export type ReadReplacement = (replacement: string, place: Place) => void;

/** Expands the character and entity references of one file, within bounds. */
export class Entities {
  /** The value of each general entity as typed; undefined for an external one. */
  readonly declared: Map<string, string | undefined> = new Map();
  /** Whether a DTD that is not loaded may declare more. A reference to an unknown entity is then well-formed. */
  mayBeElsewhere = false;
  #spent = 0;
  readonly #open: string[] = [];

  /** `html` holds the HTML entities; without it, the file is read as strict XML. */
  constructor(
    private readonly faults: Faults,
    private readonly html?: Readonly<Record<string, unknown>>,
  ) {}

  /** Lets a long document use entities all along, but nowhere more than a short one. */
  earn(characters: number): void {
    this.#spent = Math.max(0, this.#spent - characters * MAX_AMPLIFICATION);
  }

  /** An attribute's value: typed tabs and line ends are spaces, and references are replaced. */
  attribute(raw: string, locate: Locate): string {
    let value = '';
    const add = (piece: string): void => {
      value += piece;
    };
    if (!this.html && raw.includes('<')) refuse(this.faults, locate(raw.indexOf('<'), 1), malformed.rawLessThan);
    this.expand(raw.replace(/[\t\n\r]/g, ' '), locate, add, (replacement, place) => {
      add(this.attribute(replacement, () => place));
    });
    return value;
  }

  /** Hands a text to `add` in pieces, and each declared entity in it to `inner`. */
  expand(raw: string, locate: Locate, add: (piece: string) => void, inner: ReadReplacement): void {
    let done = 0;
    for (let start; (start = raw.indexOf('&', done)) >= 0;) {
      if (start > done) add(raw.slice(done, start));
      REFERENCE.lastIndex = start;
      const [reference = '&', name] = REFERENCE.exec(raw) ?? [];
      done = start + reference.length;
      const known = name === undefined ? undefined : PREDEFINED.get(name);
      if (known !== undefined) {
        add(known);
        continue;
      }
      const place = locate(start, reference.length);
      if (name === undefined) add(this.bareAmpersand(place));
      else if (name.startsWith('#')) add(this.character(name, place));
      else if (this.declared.has(name)) this.enter(reference, this.declared.get(name), place, inner);
      else add(this.undeclared(name, place));
    }
    if (done < raw.length) add(raw.slice(done));
  }

  /** Has the replacement of a general or a parameter entity read. `value` is as typed, or undefined if external. */
  enter(reference: string, value: string | undefined, place: Place, inner: ReadReplacement): void {
    if (value === undefined) {
      this.faults.report('external-entity', place, { name: reference.slice(1, -1) });
      return;
    }
    if (this.#open.includes(reference)) refuse(this.faults, place, malformed.recursiveEntity({ reference }));
    // XML replaces character references where an entity is declared, and the others where it is used.
    const replacement = value.replace(/&(#x[\da-fA-F]+|#\d+);/g, (_, number: string) => this.character(number, place));
    const tags = replacement.split('<').length - 1;
    this.#spent += Math.max(value.length + tags * MARKUP_COST.perTag, tags > 0 ? MARKUP_COST.perUse : MIN_COST);
    if (this.#spent > MAX_EXPANSION || this.#open.length >= MAX_NESTING) {
      abandon(this.faults, 'limit-exceeded', place, { limit: limitExceeded.expansion({ levels: MAX_NESTING }) });
    }
    this.#open.push(reference);
    inner(replacement, place);
    this.#open.pop();
  }

  /** The character of `#38` or `#x26`. */
  character(name: string, place: Place): string {
    const code = Number(name.replace('#', '0').replace(/^0+(?=\d)/, ''));
    const character = code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? '\0' : String.fromCodePoint(code);
    if (FORBIDDEN_CHARACTER.test(character) || (!this.html && name[1] === 'X')) {
      refuse(this.faults, place, malformed.characterReference({ name }));
    }
    return character;
  }

  private bareAmpersand(place: Place): string {
    if (!this.html) refuse(this.faults, place, malformed.rawAmpersand);
    this.faults.report('raw-character', place, { character: '&', escape: '&amp;' });
    return '&';
  }

  private undeclared(name: string, place: Place): string {
    const value = this.html?.[name] ?? (this.html && PREDEFINED.get(name.toLowerCase()));
    if (typeof value === 'string') return value;
    const word = ownCopy(name);
    if (this.mayBeElsewhere && nameEnd(word, 0, true) === word.length) {
      this.faults.report('skipped-entity', place, { name: word });
      return '';
    }
    const suggestion = (): string | undefined => suggest(word, [...this.declared.keys(), ...PREDEFINED.keys()]);
    this.faults.report('unknown-entity', place, { name: word, suggestion });
    return '';
  }
}
