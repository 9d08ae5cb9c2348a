import type { Reporter } from '../../base/diagnostics/reporter.js';
import { limitExceeded } from '../../base/diagnostics/codes/input.js';
import { abandon } from '../../xml/fault.js';
import { isChild, type DraftChild, type DraftVar } from '../../infer/draft.js';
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

  /** Counts a member with its texts and constants. */
  spendOn(member: DraftVar | DraftChild, where: Xsd): void {
    const texts = isChild(member) ? [] : [{ value: member.default ?? '', remark: '' }, ...(member.constants ?? [])];
    const size = texts.reduce((sum, one) => sum + MEMBER_SIZE + one.value.length + (one.remark?.length ?? 0), 0);
    this.spend(Math.ceil((size + member.name.length + (member.remark?.length ?? 0)) / MEMBER_SIZE), where);
  }
}
