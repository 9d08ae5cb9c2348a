import type { Label } from '../../model/descriptions/labels.js';
import { suggest } from '../../base/diagnostics/suggest.js';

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
  /** What tells one without an owner from others of its name. */
  readonly title?: string;
  readonly kind: Label;
  readonly item: Named;
}

/**
 * The anchors of a reference, which are the same in every language. What is not given to it cannot be linked.
 * They are made of checked names of C and XML, so they need no escaping.
 */
export class Anchors {
  readonly #own = new Map<Named, string>();
  readonly #aliases = new Map<Named, string[]>();
  readonly #targets = new Map<string, string>();
  #lowerTargets: Map<string, string> | undefined;

  constructor(items: readonly Named[]) {
    this.add(items);
  }

  /** Where two want the same anchor, the earlier gets it; and all have their own before any has a second one. */
  add(items: readonly Named[]): void {
    items.forEach((item) => {
      const wanted = item.ids[0] ?? item.name;
      let own = wanted;
      for (let count = 2; this.#targets.has(own); count++) own = `${wanted}-${count}`;
      this.#targets.set(own, own);
      this.#own.set(item, own);
    });
    for (const item of items.filter(({ ids }) => ids.length > 1)) for (const id of item.ids) this.addAlias(item, id);
  }

  /** Gives a thing a further anchor, unless that is taken. */
  addAlias(item: Named, id: string): void {
    const own = this.#own.get(item);
    if (own === undefined || this.#targets.has(id)) return;
    this.#targets.set(id, own);
    const aliases = this.#aliases.get(item);
    if (aliases) aliases.push(id);
    else this.#aliases.set(item, [id]);
  }

  /** Undefined for what the page does not show. */
  of(item: Named): string | undefined {
    return this.#own.get(item);
  }

  aliasesOf(item: Named): readonly string[] {
    return this.#aliases.get(item) ?? [];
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
