import type { Reporter } from '../../../diagnostics/reporter.js';
import { abandon } from '../../../xml/fault.js';
import type { Xsd } from './syntax.js';

const MOST = 1_000_000;

/** Groups and base types are copied into each type that uses them, so a small schema can mean a huge definition. */
export class Budget {
  #spent = 0;

  constructor(private readonly reporter: Reporter) {}

  /** Counts members that were copied, and abandons the run past the limit. */
  spend(members: number, { element }: Xsd): void {
    this.#spent += members;
    if (this.#spent <= MOST) return;
    const limit = 'with its groups and base types written out, the schema has more than a million members';
    abandon(this.reporter, 'limit-exceeded', element, { limit });
  }
}
