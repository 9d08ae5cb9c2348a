import type { Reporter } from '../../base/diagnostics/reporter.js';
import { badSchema } from '../../base/diagnostics/codes/infer.js';
import { inOrderOfNeed } from '../../base/order.js';
import type { Xsd } from './syntax.js';

interface Recipe<T> {
  /** The components whose results `make` will ask for. */
  readonly needs: (component: Xsd) => (Xsd | undefined)[];
  readonly make: (component: Xsd) => T;
  /** Stands in for a component that is defined by itself. */
  readonly circular: T;
}

/** Works out something for each component once. What it needs is made first, so no chain is too long for the stack. */
export class Memo<T> {
  readonly #made = new Map<Xsd, T>();
  readonly #begun = new Set<Xsd>();

  constructor(
    private readonly recipe: Recipe<T>,
    private readonly reporter: Reporter,
  ) {}

  of(wanted: Xsd): T {
    const needs = (component: Xsd): Xsd[] => {
      if (this.#begun.has(component)) return [];
      this.#begun.add(component);
      return this.recipe
        .needs(component)
        .flatMap((need) => (need && !this.#begun.has(need) ? [need] : []))
        .reverse();
    };
    for (const component of this.#begun.has(wanted) ? [] : inOrderOfNeed([wanted], needs, () => undefined)) {
      if (!this.#made.has(component)) this.#made.set(component, this.recipe.make(component));
    }
    const made = this.#made.get(wanted);
    if (made !== undefined) return made;
    const cause = badSchema.circular({ name: wanted.get('name') ?? '' });
    this.reporter.report('bad-schema', wanted.place('name'), { cause });
    return this.recipe.circular;
  }
}
