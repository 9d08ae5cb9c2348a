import { badName } from '../../base/diagnostics/codes/c-causes.js';
import { cName } from '../../c/identifiers.js';
import type { Place } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';

/** Where a name was given, and what it names (with its article). */
interface Naming {
  readonly name: string;
  readonly what: string;
  readonly place: Place;
}

/** The part of a C name that a node or a var gives. It always follows a prefix, so any letters and digits do. */
export function namePart({ name, what, place }: Naming, reporter: Reporter): string {
  const part = cName(name);
  if (/\W/.test(part)) {
    const cause = badName.noPart;
    reporter.report('bad-name', place, { name, what, cause });
  }
  return part;
}

/** Whether a definition can give this as a name in documents. */
export function isXmlName(name: string): boolean {
  // Few names need the Unicode classes, which in a literal would be worked out at every start.
  return !/[^\w:.-]/.test(name) || !new RegExp('[^\\p{L}\\p{M}\\p{N}_:.\\xb7-]', 'u').test(name);
}

/** Reports a name that no document can hold. */
export function checkXmlName({ name, what, place }: Naming, reporter: Reporter): void {
  if (!isXmlName(name)) {
    reporter.report('bad-name', place, { name, what, cause: badName.noXmlName });
  }
}
