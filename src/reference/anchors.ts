import { suggest } from '../diagnostics/suggest.js';

/** Anything that has a place on the page. A `Documented` is one. */
export interface Named {
  readonly name: string;
  /** The anchors that it would like, the best first. */
  readonly ids: readonly string[];
}

/** One line of the A to Z. */
export interface Listing {
  readonly name: string;
  /** The name of the node or object that it belongs to, or that it is another name for. */
  readonly owner?: string;
  readonly item: Named;
}

interface Claim {
  readonly own: string;
  readonly aliases: readonly string[];
}

/** The anchors of a reference, which are the same in every language. What is not given to it cannot be linked. */
export class Anchors {
  readonly #claims = new Map<Named, Claim>();
  readonly #targets = new Map<string, string>();
  #lowerTargets: Map<string, string> | undefined;

  /** Where two want the same anchor, the earlier gets it; and all have their own before any has a second one. */
  constructor(items: readonly Named[], otherIds: (item: Named) => readonly string[] = ({ ids }) => ids) {
    const owned = items.map((item) => {
      const wanted = item.ids[0] ?? item.name;
      let own = wanted;
      for (let count = 2; this.#targets.has(own); count++) own = `${wanted}-${count}`;
      this.#targets.set(own, own);
      return { item, own };
    });
    for (const { item, own } of owned) {
      const aliases = otherIds(item).filter((id) => !this.#targets.has(id) && this.#targets.set(id, own));
      this.#claims.set(item, { own, aliases });
    }
  }

  /** Undefined for what the page does not show. */
  of(item: Named): string | undefined {
    return this.#claims.get(item)?.own;
  }

  aliasesOf(item: Named): readonly string[] {
    return this.#claims.get(item)?.aliases ?? [];
  }

  /** The anchor that an id in a text means. As in descriptions, case counts only where it must. */
  find(id: string): string | undefined {
    this.#lowerTargets ??= new Map([...this.#targets].reverse().map(([known, own]) => [known.toLowerCase(), own]));
    return this.#targets.get(id) ?? this.#lowerTargets.get(id.toLowerCase());
  }

  near(id: string): string | undefined {
    return suggest(id, this.#targets.keys());
  }
}
