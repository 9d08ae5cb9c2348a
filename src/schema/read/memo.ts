import type { Reporter } from '../../base/diagnostics/reporter.js';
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
    const stack = [{ component: wanted, isReady: false }];
    for (let step; (step = stack.pop());) {
      const { component, isReady } = step;
      if (isReady) this.#made.set(component, this.recipe.make(component));
      if (this.#begun.has(component)) continue;
      this.#begun.add(component);
      stack.push({ component, isReady: true });
      for (const need of this.recipe.needs(component)) if (need) stack.push({ component: need, isReady: false });
    }
    const made = this.#made.get(wanted);
    if (made !== undefined) return made;
    const cause = `"${wanted.get('name') ?? ''}" is defined in terms of itself`;
    this.reporter.report('bad-schema', wanted.place('name'), { cause });
    return this.recipe.circular;
  }
}
