import { describePlace, type Place } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';

interface Claim {
  readonly what: string;
  readonly place?: Place;
}

/** A set of names in which no two things may meet: the members of a struct, or the files of a folder. */
export class Scope {
  readonly #claims = new Map<string, Claim>();
  readonly #reported = new Set<Place>();

  /** `result` describes a name of this scope for a message; `key` gives equal names one spelling. */
  constructor(
    private readonly reporter: Reporter,
    private readonly result: (name: string) => string = (name) => `the C name "${name}"`,
    private readonly key: (name: string) => string = (name) => name,
  ) {}

  /** A scope of file names, as on a file system that ignores case. */
  static ofFiles(reporter: Reporter): Scope {
    const result = (name: string): string => `the file "${name}", where case is ignored`;
    return new Scope(reporter, result, (name) => name.normalize().toLowerCase());
  }

  has(name: string): boolean {
    return this.#claims.has(this.key(name));
  }

  /** Takes names for something that the generator itself writes. */
  reserve(what: string, ...names: string[]): this {
    for (const name of names) this.#claims.set(this.key(name), { what });
    return this;
  }

  /** Takes a name; false, with an error that says who has it, if it is taken. One place is reported once, however many of its names clash. */
  claim(name: string, what: string, place: Place): boolean {
    const key = this.key(name);
    const other = this.#claims.get(key);
    if (!other) {
      this.#claims.set(key, { what, place });
      return true;
    }
    // The fault is shown at whichever of the two comes later in the file.
    const swap = other.place?.source === place.source && other.place.offset > place.offset;
    const [first, last] = swap
      ? [
          { what, place },
          { what: other.what, place: other.place },
        ]
      : [other, { what, place }];
    if (this.#reported.has(last.place)) return false;
    this.#reported.add(last.place);
    const where = first.place ? ` (${describePlace(first.place, last.place)})` : '';
    this.reporter.report('name-clash', last.place, {
      what: last.what,
      other: first.what + where,
      result: this.result(name),
    });
    return false;
  }
}
