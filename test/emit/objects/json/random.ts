// Random instances of Sample: the words from which random.c builds each, and what its JSON must hold.
import fc from 'fast-check';

export interface Made<T = unknown> {
  readonly words: readonly (number | bigint)[];
  readonly json: T;
}

const bitsOf = (real: number) => new BigUint64Array(new Float64Array([real]).buffer)[0];
const bytesOf = (bytes: Uint8Array) => [bytes.length, ...bytes];
const word = <T extends number | bigint>(source: fc.Arbitrary<T>) => source.map((json) => ({ words: [json], json }));
const orNull = (source: fc.Arbitrary<Made>) =>
  fc.option(source).map((one): Made => (one ? { ...one, words: [1, ...one.words] } : { words: [0], json: null }));
const together = (all: Made[]): Made<unknown[]> => ({
  words: all.flatMap((one) => one.words),
  json: all.map((one) => one.json),
});
const counted = (all: Made[]) => ({ ...together(all), words: [all.length, ...together(all).words] });

const unsigned = fc.bigInt({ min: 0n, max: 2n ** 64n - 1n });
const text = fc
  .oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'binary-ascii' }))
  .map((one) => one.replaceAll('\0', '"'))
  .map((json) => ({ words: bytesOf(Buffer.from(json)), json }));
const blob = fc
  .oneof(fc.uint8Array(), fc.uint8Array({ minLength: 380, maxLength: 390 }))
  .map((bytes) => ({ words: bytesOf(bytes), json: Buffer.from(bytes).toString('base64') }));
const moment = orNull(
  fc
    .tuple(
      fc.integer({ min: -62_167_219_200, max: 253_402_300_799 }),
      fc.nat(999_999_999),
      fc.integer({ min: -1439, max: 1439 }),
    )
    .map(([seconds, nanoseconds, zone]) => {
      const fraction = `.${String(nanoseconds).padStart(9, '0')}`.replace(/\.?0*$/, '');
      const offset = zone
        ? (zone < 0 ? '-' : '+') + new Date(Math.abs(zone) * 60_000).toISOString().slice(11, 16)
        : 'Z';
      return {
        words: [seconds, nanoseconds, zone],
        json: new Date(seconds * 1000).toISOString().slice(0, 19) + fraction + offset,
      };
    }),
);
const real = (source: fc.Arbitrary<number>) => source.map((json) => ({ words: [bitsOf(json)], json }));
const choice = (...values: unknown[]) =>
  fc.nat(values.length - 1).map((index) => ({ words: [index], json: values[index] }));
const short = word(fc.integer({ min: -32768, max: 32767 }));
const row = fc.tuple(short, short, short).map(together);
const finite = { noNaN: true, noDefaultInfinity: true };

export function sample(depth: number): fc.Arbitrary<Made> {
  const keys: Record<string, fc.Arbitrary<Made>> = {
    tiny: word(fc.integer({ min: -128, max: 127 })),
    whole: word(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
    huge: word(unsigned),
    serial: unsigned.map((one) => ({ words: [one], json: String(one) })),
    real: real(fc.oneof(fc.double(finite), fc.constantFrom(-0, 0.1, 1e15, 1e21, 2 ** 63))),
    narrow: real(fc.float(finite)),
    flag: choice(false, true),
    'a/b~"ü': orNull(text),
    diet: choice('plants', 'raw-meat'),
    when: moment,
    blob,
    grid: fc.tuple(row, row).map(together),
    times: fc.array(moment, { maxLength: 3 }).map(counted),
    blobs: fc
      .uniqueArray(fc.tuple(text, blob), { maxLength: 3, selector: ([key]) => key.json })
      .map((entries) => counted(entries.map(together)))
      .map(({ words, json }) => ({ words, json: Object.fromEntries(json as [string, string][]) })),
    parts: (depth > 0 ? fc.array(sample(depth - 1), { maxLength: 2 }) : fc.constant([])).map(counted),
  };
  return fc
    .tuple(...Object.values(keys))
    .map(together)
    .map(({ words, json }) => ({
      words,
      json: Object.fromEntries(Object.keys(keys).map((key, at) => [key, json[at]])),
    }));
}

export const inputOf = (all: Made[]) =>
  counted(all)
    .words.map((one) => BigInt.asUintN(64, BigInt(one)).toString(16))
    .join(' ');

/** What JSON.parse makes of a Sample, with the digits of its 64-bit numbers taken from the text. */
export function parsed(line: string): unknown {
  const digits = [...line.matchAll(/\{"tiny":-?\d+,"whole":(-?\d+),"huge":(\d+),/g)].flatMap((match) => match.slice(1));
  return JSON.parse(line, (key, value: unknown) =>
    key === 'narrow' ? Math.fround(value as number) : exact(key, value),
  );

  function exact(key: string, value: unknown) {
    if ((key !== 'whole' && key !== 'huge') || typeof value !== 'number') return value;
    const next = digits.shift() ?? '';
    return Number(next) === value ? BigInt(next) : value;
  }
}
