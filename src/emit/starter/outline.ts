// Chooses what the program of `owgen init --from` prints. It must stay short enough to read, however large the schema.
import {
  heldBy,
  lineOf,
  type Choice,
  type Field,
  type Held,
  type Part,
  type Struct,
} from '../../model/structs/model.js';

const MAX_STRUCTS = 10;
/** No further struct gets a function once so many fields and choices are shown. */
const MAX_MEMBERS = 80;
const MAX_FIELDS = 10;
const MAX_CHOICES = 5;
/** What makes a member worth showing. Children that repeat hold the bulk of most documents. */
const [SEEN, REQUIRED, REPEATS] = [4, 2, 1];

/** A field, and the way to it from a struct that may have it by a base: `ow_base.`. */
export interface Reached {
  readonly field: Field;
  readonly way: string;
}

export function fieldsOf(struct: Struct): Reached[] {
  return lineOf(struct)
    .map(({ fields }, steps) => fields.map((field) => ({ field, way: 'ow_base.'.repeat(steps) })))
    .reverse()
    .flat();
}

/** The name that a document has for a part, if it has one. */
export function localNameOf(part: Part | undefined): string | undefined {
  return typeof part === 'object' ? part.qname.local : undefined;
}

function structsIn(held: readonly Held[]): Struct[] {
  return held.flatMap((one) => (one.kind === 'struct' ? [one.struct] : []));
}

/** The struct that documents most likely start with: no other holds it, and it leads to the most others. */
export function mainRoot(structs: readonly Struct[]): Struct | undefined {
  const inner = new Map(structs.map((one) => [one, structsIn(lineOf(one).flatMap(heldBy))]));
  const reach = (root: Struct): number => {
    const reached = new Set([root]);
    for (const one of reached) for (const next of [...(inner.get(one) ?? []), ...one.derived]) reached.add(next);
    return reached.size;
  };
  const held = new Set([...inner].flatMap(([one, others]) => others.filter((other) => other !== one)));
  const roots = structs.filter((one) => one.roots.length > 0);
  const outermost = roots.filter((one) => !held.has(one));
  const ranked = (outermost.length > 0 ? outermost : roots).map((one) => ({ one, size: reach(one) }));
  return ranked.sort((a, b) => b.size - a.size)[0]?.one;
}

export class Outline {
  /** Those that get a function, from the root down. */
  readonly structs: ReadonlySet<Struct>;

  /** What has one of the names in `seen`, which are those of the samples, goes first. */
  constructor(
    root: Struct,
    private readonly seen: ReadonlySet<string>,
  ) {
    const chosen = new Set([root]);
    let shown = this.members(root).length;
    for (const least of [SEEN, REPEATS, 0]) {
      for (const struct of chosen) {
        const wanted = this.members(struct).filter((one) => this.rank(one) >= least);
        for (const next of structsIn(wanted.map(({ held }) => held))) {
          const isFull = chosen.size >= MAX_STRUCTS || shown >= MAX_MEMBERS;
          if (isFull || chosen.has(next) || fieldsOf(next).length === 0) continue;
          chosen.add(next);
          shown += this.members(next).length;
        }
      }
    }
    this.structs = chosen;
  }

  fields(struct: Struct): Reached[] {
    return best(fieldsOf(struct), MAX_FIELDS, ({ field }) => this.rank(field));
  }

  /** Undefined for a field without items. */
  choices({ held }: Field): Choice[] | undefined {
    return held.kind === 'items' ? best(held.choices, MAX_CHOICES, (one) => this.rank(one)) : undefined;
  }

  private members(struct: Struct): (Field | Choice)[] {
    return this.fields(struct).flatMap(({ field }): (Field | Choice)[] => this.choices(field) ?? [field]);
  }

  private rank(member: Field | Choice): number {
    const isField = 'occurs' in member;
    const repeats = (!isField || member.count !== undefined) && ['struct', 'items'].includes(member.held.kind);
    return (
      (this.isSeen(member) ? SEEN : 0) + (isField && member.occurs.min > 0 ? REQUIRED : 0) + (repeats ? REPEATS : 0)
    );
  }

  private isSeen({ part, held }: Field | Choice): boolean {
    if (held.kind === 'items') return held.choices.some((one) => this.isSeen(one));
    return part === 'text' || this.seen.has(localNameOf(part) ?? '');
  }
}

/** The items of the highest rank, in the order that they had. */
function best<Item>(items: readonly Item[], count: number, rank: (item: Item) => number): Item[] {
  const kept = new Set(items.toSorted((a, b) => rank(b) - rank(a)).slice(0, count));
  return items.filter((item) => kept.has(item));
}
