import type { Documented } from '../definition/model.js';
import type { Place } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { groupBy } from '../../base/group.js';
import { builtInLabel, englishLabel, RESERVED_IDS, reservedId, type Label, type PagePart } from './labels.js';
import { languageKey, type Description, type Translation } from './read.js';

/** What is said of one thing. */
export interface Text {
  readonly text: string;
  /** The language of the description that gave it; absent where it is the remark. */
  readonly language?: string;
  /** Where that description stands. */
  readonly place?: Place;
}

/** How much of a definition is described in one language. */
export interface Coverage {
  readonly language: string;
  readonly translated: number;
  /** The things that have a remark or any description. */
  readonly total: number;
}

/** `de-CH`, then `de`. */
export function fallbackChain(language: string): string[] {
  const parts = languageKey(language).split('-');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}

/** The descriptions of one definition, matched to what they describe. */
export class Texts {
  readonly #byItem = new Map<Documented, Description[]>();
  readonly #byReservedId = new Map<string, Description[]>();

  /** Warns of descriptions that match none of `items`, and no part of the page. */
  constructor(
    private readonly items: readonly Documented[],
    private readonly descriptions: readonly Description[],
    reporter: Reporter,
  ) {
    if (descriptions.length === 0) return;
    const byId = groupBy(descriptions, ({ id }) => id.toLowerCase());
    const ids = new Set(items.flatMap((item) => item.ids));
    for (const item of items) {
      // An id that names something in exactly its case is for that alone.
      const matches = item.ids.flatMap((id) =>
        (byId.get(id.toLowerCase()) ?? []).filter((found) => found.id === id || !ids.has(found.id)).reverse(),
      );
      if (matches.length > 0) this.#byItem.set(item, matches);
    }
    for (const id of RESERVED_IDS) this.#byReservedId.set(id, byId.get(id.toLowerCase())?.toReversed() ?? []);
    const matched = new Set([...this.#byItem.values(), ...this.#byReservedId.values()].flat());
    const unmatched = descriptions.filter((description) => !matched.has(description));
    for (const [index, { id, place }] of unmatched.entries()) {
      // A file for another definition has thousands, and the search for each is linear.
      const near = (): string[] =>
        index < 50 ? [...ids, ...RESERVED_IDS].filter((known) => sharesAnEnd(known, id)) : [];
      reporter.report('unknown-id', place, { id, suggestion: () => suggest(id, near()) });
    }
  }

  /** The text of a thing in a language, falling back to a more general language and then to the remark. */
  of(item: Documented, language: string): Text {
    const descriptions = this.#byItem.get(item);
    if (!descriptions) return { text: item.remark };
    return closest(descriptions, fallbackChain(language)) ?? { text: item.remark };
  }

  /** A word of the page itself: for each step of the fallback the user's, then ours; in the end the English. */
  label(label: Label, language: string): string {
    const descriptions = this.descriptionsOfPart(label);
    for (const key of fallbackChain(language)) {
      const text = closest(descriptions, [key])?.text ?? builtInLabel(label, key);
      if (text !== undefined) return text;
    }
    return closest(descriptions, ['en'])?.text ?? englishLabel(label);
  }

  /** The title or the opening chapter in a language, where a description gives it. */
  ofPart(part: PagePart, language: string): Translation | undefined {
    return closest(this.descriptionsOfPart(part), fallbackChain(language));
  }

  /** The descriptions that give a part of the page, the closest first. */
  descriptionsOfPart(part: PagePart): readonly Description[] {
    return this.#byReservedId.get(reservedId(part)) ?? [];
  }

  /** The descriptions that match a thing, the closest first. */
  descriptionsOf(item: Documented): readonly Description[] {
    return this.#byItem.get(item) ?? [];
  }

  /** The languages that any description is in, as `languageKey` spells them. */
  get languages(): string[] {
    return [...new Set(this.descriptions.flatMap(({ translations }) => [...translations.keys()]))].sort();
  }

  coverage(language: string): Coverage {
    const said = this.items.filter(
      (item) => item.remark !== '' || this.descriptionsOf(item).some(({ translations }) => translations.size > 0),
    );
    const translated = said.filter((item) => this.of(item, language).language !== undefined).length;
    return { language, translated, total: said.length };
  }
}

function closest(descriptions: readonly Description[], keys: readonly string[]): Translation | undefined {
  for (const key of keys) {
    const found = descriptions.find(({ translations }) => translations.has(key));
    if (found) return found.translations.get(key);
  }
  return undefined;
}

function sharesAnEnd(a: string, b: string): boolean {
  const [x, y] = [a.toLowerCase(), b.toLowerCase()];
  return x.slice(0, 3) === y.slice(0, 3) || x.slice(-3) === y.slice(-3);
}
