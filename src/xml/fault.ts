import type { Code, Details } from '../base/diagnostics/catalogue.js';
import type { Place } from '../base/place.js';
import type { Reporter } from '../base/diagnostics/reporter.js';

/** Unwinds the parser after a fault that was reported, and past which nothing can be read. */
export class Abandoned extends Error {}

export function abandon<C extends Code>(
  reporter: Reporter,
  code: C,
  where: Place | string,
  details: Details<C>,
): never {
  reporter.report(code, where, details);
  throw new Abandoned();
}
