import { catalogue, type Code, type Details } from '../../base/diagnostics/catalogue.js';
import type { Severity } from '../../base/diagnostics/diagnostic.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { detach, type Place } from '../../base/place.js';

/** One element on the way from the root to a fault. */
export interface Step {
  readonly up?: Step;
  readonly name: string;
  /** It is child number `index`, from 1, of those that `counts[rule]` counts. */
  readonly index: number;
  readonly rule: number;
  readonly counts?: readonly number[];
}

/** As in `/plan/lclist/lc[3]`. An only child has no number. */
export function pathOf({ up, name, index, rule, counts }: Step): string {
  return `${up ? pathOf(up) : ''}/${name}${(counts?.[rule] ?? 0) > 1 ? `[${index}]` : ''}`;
}

/**
 * The faults of one document. Each waits until `flush`: its path depends on siblings that are still to come, and a
 * document that turns out not to be XML has no other fault.
 */
export class Faults {
  #waiting: ((reporter: Reporter) => void)[] = [];
  readonly counts: Record<Severity, number> = { error: 0, warning: 0 };

  add<C extends Code>(code: C, place: Place, step: Step, details: (path: string) => Details<C>): void {
    const where = detach(place);
    this.counts[catalogue[code].severity]++;
    this.#waiting.push((reporter) => {
      reporter.report(code, where, details(pathOf(step)));
    });
  }

  get waiting(): number {
    return this.#waiting.length;
  }

  flush(reporter: Reporter): void {
    for (const report of this.#waiting) report(reporter);
    this.#waiting = [];
  }
}
