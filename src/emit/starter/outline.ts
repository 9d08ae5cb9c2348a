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

const MAX_STRUCTS = 12;
const MAX_FIELDS = 10;
const MAX_CHOICES = 5;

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

/** Of the structs that can be a root, the one that documents most likely start with: it leads to the most others. */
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
    for (const onlySeen of [true, false]) {
      for (const struct of chosen) {
        const members = this.fields(struct).flatMap(({ field }): (Field | Choice)[] => this.choices(field) ?? [field]);
        const wanted = members.filter((one) => !onlySeen || this.isSeen(one));
        for (const next of structsIn(wanted.map(({ held }) => held))) {
          if (chosen.size < MAX_STRUCTS && fieldsOf(next).length > 0) chosen.add(next);
        }
      }
    }
    this.structs = chosen;
  }

  fields(struct: Struct): Reached[] {
    // After what is required come the children that repeat, which hold the bulk of most documents.
    const rank = ({ field }: Reached): number =>
      4 * Number(this.isSeen(field)) +
      2 * Number(field.occurs.min > 0) +
      Number(field.count !== undefined && ['struct', 'items'].includes(field.held.kind));
    return best(fieldsOf(struct), MAX_FIELDS, rank);
  }

  /** Undefined for a field without items. */
  choices({ held }: Field): Choice[] | undefined {
    return held.kind === 'items' ? best(held.choices, MAX_CHOICES, (one) => Number(this.isSeen(one))) : undefined;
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
