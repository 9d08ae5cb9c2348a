import type { Reporter } from '../../base/diagnostics/reporter.js';
import { abandon } from '../../xml/fault.js';
import { limitExceeded } from '../../base/diagnostics/codes/input.js';
import { MAX_GROUP_DEPTH } from '../../model/wrappers/content.js';
import type { Xsd } from './syntax.js';

const COPIES_FOR_ANY_SCHEMA = 2_000_000;
const COPIES_FOR_EACH_PART = 10;
/** So much text weighs as much as a member. */
const MEMBER_SIZE = 100;

/**
 * Groups and base types are copied into each type that uses them, so a small schema can mean a huge definition.
 * This keeps the work linear in the size of the schema.
 */
export class Budget {
  #left: number;

  /** `parts` is the number of elements in the schemas. */
  constructor(
    parts: number,
    private readonly reporter: Reporter,
  ) {
    this.#left = COPIES_FOR_ANY_SCHEMA + parts * COPIES_FOR_EACH_PART;
  }

  /** Counts members that were copied, and abandons the run past the limit. */
  spend(copies: number, { element }: Xsd): void {
    this.#left -= copies;
    if (this.#left >= 0) return;
    abandon(this.reporter, 'limit-exceeded', element, { limit: limitExceeded.copies });
  }

  /** Counts a member or a constant, which has so many characters of text. */
  spendOnText(length: number, where: Xsd): void {
    this.spend(1 + Math.floor(length / MEMBER_SIZE), where);
  }

  checkDepth(depth: number, { element }: Xsd): void {
    if (depth <= MAX_GROUP_DEPTH) return;
    abandon(this.reporter, 'limit-exceeded', element, { limit: limitExceeded.groups({ levels: MAX_GROUP_DEPTH }) });
  }
}
