import type { Code, Details } from '../base/diagnostics/catalogue.js';
import type { Cause } from '../base/diagnostics/entry.js';
import type { Place } from '../base/place.js';
import type { Reporter } from '../base/diagnostics/reporter.js';

/** Takes the faults that reading finds. */
export type Faults = Pick<Reporter, 'report'>;

/** Unwinds the parser after a fault that was reported, and past which nothing can be read. */
export class Abandoned extends Error {}

export function abandon<C extends Code>(faults: Faults, code: C, where: Place | string, details: Details<C>): never {
  faults.report(code, where, details);
  throw new Abandoned();
}

/** Gives up on text that is not well-formed. */
export function refuse(faults: Faults, place: Place, cause: Cause<'malformed-xml'>): never {
  abandon(faults, 'malformed-xml', place, { cause });
}

/** Whether some reading came to its end. */
export function completes(read: () => void): boolean {
  try {
    read();
    return true;
  } catch (fault) {
    if (fault instanceof Abandoned) return false;
    throw fault;
  }
}
