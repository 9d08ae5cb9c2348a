import type { Place } from '../base/place.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import { suggest } from '../base/diagnostics/suggest.js';

const COMMON_TYPES = 'string this void int long short char float double unsigned const Boolean iONode'.split(' ');
/** Well-known names that are one slip away from a common type. */
const NOT_SLIPS = /^(?:u(?:int|long|short|char)|bool|String|STRING|This|THIS|[A-Z]+)$/;

/** Warns of a word in a type that is one slip away from a common one. Any other type is the user's own C. */
export function checkTypeSpelling(
  type: string,
  place: Place,
  reporter: Reporter,
  declares?: (name: string) => boolean,
): void {
  for (const [word, near] of slipsIn(type)) {
    if (!declares?.(word)) reporter.report('suspect-type', place, { type, suggestion: type.replace(word, near) });
  }
}

/** A definition names the same few types a thousand times. */
const slips = new Map<string, (readonly [string, string])[]>();

function slipsIn(type: string): (readonly [word: string, near: string])[] {
  let found = slips.get(type);
  if (!found) {
    // A tag, as in `struct ONode*`, cannot be a slip for the name of a type.
    const names = type.replace(/\b(?:struct|union|enum)\s+\w+/g, '').match(/\w+/g) ?? [];
    const words = names.filter((word) => !COMMON_TYPES.includes(word) && !NOT_SLIPS.test(word));
    found = words.flatMap((word) => {
      const near = word === 'integer' ? 'int' : suggest(word, COMMON_TYPES, 1);
      return near ? [[word, near] as const] : [];
    });
    if (slips.size >= 1000) slips.clear();
    slips.set(type, found);
  }
  return found;
}
