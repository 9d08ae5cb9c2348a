import type { Documented } from '../definition/model.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import { languageKey, type Description } from './read.js';

/** What is said of one thing. */
export interface Text {
  readonly text: string;
  /** The language of the description that gave it; absent where it is the remark. */
  readonly language?: string;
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

  /** Warns of descriptions that match none of `items`. */
  constructor(
    private readonly items: readonly Documented[],
    private readonly descriptions: readonly Description[],
    reporter: Reporter,
  ) {
    if (descriptions.length === 0) return;
    const byId = new Map<string, Description[]>();
    for (const description of descriptions) {
      const key = description.id.toLowerCase();
      byId.set(key, [...(byId.get(key) ?? []), description]);
    }
    const ids = new Set(items.flatMap((item) => item.ids));
    for (const item of items) {
      // An id that names something in exactly its case is for that alone.
      const matches = item.ids.flatMap((id) =>
        (byId.get(id.toLowerCase()) ?? []).filter((found) => found.id === id || !ids.has(found.id)).reverse(),
      );
      if (matches.length > 0) this.#byItem.set(item, matches);
    }
    const matched = new Set([...this.#byItem.values()].flat());
    const unmatched = descriptions.filter((description) => !matched.has(description));
    for (const [index, { id, place }] of unmatched.entries()) {
      // A file for another definition has thousands, and the search for each is linear.
      const near = index < 50 ? [...ids].filter((known) => sharesAnEnd(known, id)) : [];
      reporter.report('unknown-id', place, { id, suggestion: suggest(id, near) });
    }
  }

  /** The text of a thing in a language, falling back to a more general language and then to the remark. */
  of(item: Documented, language: string): Text {
    const descriptions = this.#byItem.get(item);
    if (!descriptions) return { text: item.remark };
    for (const key of fallbackChain(language)) {
      const found = descriptions.map(({ translations }) => translations.get(key)).find(Boolean);
      if (found) return { text: found.text, language: found.language };
    }
    return { text: item.remark };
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

function sharesAnEnd(a: string, b: string): boolean {
  const [x, y] = [a.toLowerCase(), b.toLowerCase()];
  return x.slice(0, 3) === y.slice(0, 3) || x.slice(-3) === y.slice(-3);
}
