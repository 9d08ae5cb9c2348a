/** A set of code points, as the rising points at which it starts and stops: `[48, 58]` is the ten digits. */
export type CodeSet = readonly number[];

const CODE_END = 0x110000;

export const rangeSet = (first: number, last = first): CodeSet => [first, last + 1];

function combine(a: CodeSet, b: CodeSet, keeps: (inA: boolean, inB: boolean) => boolean): CodeSet {
  const result: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const point = Math.min(a[i] ?? Infinity, b[j] ?? Infinity);
    if (a[i] === point) i++;
    if (b[j] === point) j++;
    if (keeps(i % 2 === 1, j % 2 === 1) !== (result.length % 2 === 1)) result.push(point);
  }
  return result;
}

export const unite = (sets: readonly CodeSet[]): CodeSet =>
  sets.reduce((a, b) => combine(a, b, (inA, inB) => inA || inB), []);

export const subtract = (a: CodeSet, b: CodeSet): CodeSet => combine(a, b, (inA, inB) => inA && !inB);

export const complement = (set: CodeSet): CodeSet => subtract([0, CODE_END], set);

/** All code points, parted into the fewest classes that no set splits. */
export interface Alphabet {
  /** The first code point of each stretch, and its class. */
  readonly starts: readonly number[];
  readonly classes: readonly number[];
  readonly count: number;
  /** For each set, the classes that make it up. */
  readonly members: readonly (readonly number[])[];
}

export function alphabetOf(sets: readonly CodeSet[]): Alphabet {
  const toggles = new Map<number, bigint>([[0, 0n]]);
  sets.forEach((set, index) => {
    const bit = 1n << BigInt(index);
    for (const point of set) toggles.set(point, (toggles.get(point) ?? 0n) ^ bit);
  });
  toggles.delete(CODE_END);
  const starts = Array.from(Int32Array.from(toggles.keys()).sort());
  const numbers = new Map<bigint, number>();
  let within = 0n;
  const classes = starts.map((point) => {
    within ^= toggles.get(point) ?? 0n;
    if (!numbers.has(within)) numbers.set(within, numbers.size);
    return numbers.get(within) ?? 0;
  });
  const masks = [...numbers.keys()];
  const members = sets.map((_, index) => masks.flatMap((mask, number) => ((mask >> BigInt(index)) & 1n ? number : [])));
  return { starts, classes, count: numbers.size, members };
}
