import { join } from 'node:path';
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { readBool, readDouble, readWhole } from '../../../src/model/values/numbers.js';
import { SANITIZERS, WARNINGS } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { scratch } from '../../support/files.js';
import { decimalComma, LOCALE_NEEDS } from '../../support/locale.js';
import { describe, once, root } from '../../support/suite.js';
import { READINGS, WRITINGS } from './number-cases.js';

const sample = <T>(from: fc.Arbitrary<T>, count: number) =>
  fc.sample(from, { seed: Number(process.env.OWGEN_SEED ?? 1), numRuns: count * Number(process.env.OWGEN_TIMES ?? 1) });

const READERS = {
  whole: readWhole,
  hex: (text: string) => readWhole(text, { hex: true }),
  double: readDouble,
  bool: readBool,
  numeric: (text: string) => readBool(text, { numeric: true }),
};

/** A reading as number.c prints it. A double goes by its bits. */
function shown({ value, faults }) {
  const isBits = typeof value === 'number' && !Number.isNaN(value);
  return `${isBits ? new BigUint64Array(Float64Array.of(value).buffer)[0] : value} ${faults}`;
}

/** A task for number.c, its text, and the answer that is due. */
type Question = [string, string, string];

const table: Question[] = [
  ...Object.entries(READINGS).flatMap(([reader, cases]) =>
    cases.map(([text, value, faults = 0]): Question => [`read-${reader}`, text, shown({ value, faults })]),
  ),
  ...Object.entries(WRITINGS).flatMap(([writer, cases]) =>
    cases.map(([text, written]): Question => [`write-${writer}`, text, written]),
  ),
];

const random = once((): Question[] => {
  const piece = fc.constantFrom(...'0 1 9 5 00 - + . e E 0x f inf nan true 18446744073709551615'.split(' '), ' ');
  const scraps = sample(fc.array(piece, { maxLength: 6 }), 1000).map((pieces) => pieces.join(''));
  const parts = fc.tuple(fc.bigInt(0n, 10n ** 21n), fc.integer({ min: 1, max: 21 }), fc.integer({ min: -26, max: 8 }));
  const decimals = sample(parts, 4000).map(([digits, count, power]) => `${String(digits).slice(0, count)}e${power}`);
  const powers = Array.from({ length: 2098 }, (_, index) => 2 ** (index - 1074));
  const nearTens = Array.from({ length: 30 }, (_, index) =>
    [-2, -1, 0, 2].map((steps) => Number(`1e${index - 10}`) * (1 + steps * 2 ** -53)),
  );
  const any = sample(fc.double({ noNaN: true, noDefaultInfinity: true }), 1000).filter((value) => value !== 0);
  const doubles = [...decimals.map(Number), ...powers, ...nearTens.flat(), ...any];
  const reading = (reader: string, text: string): Question => [`read-${reader}`, text, shown(READERS[reader](text))];
  return [
    ...scraps.flatMap((text) => Object.keys(READERS).map((reader) => reading(reader, text))),
    ...decimals.map((text) => reading('double', text)),
    // JavaScript's own digits are the fewest, and of those the nearest.
    ...doubles.map((value): Question => ['digits', String(value), value.toExponential().replace('.', '')]),
  ];
});

function build(compiler: string[]) {
  const folder = scratch();
  const sources = ['test/model/values/number.c', 'templates/common/number.c'];
  run(root, [
    ...compiler,
    ...WARNINGS,
    '-Itemplates/common',
    '-Itest/support',
    ...sources,
    '-o',
    join(folder, 'number'),
  ]);
  return join(folder, 'number');
}

function ask(command: string[], env = process.env) {
  const questions = [...table, ...random()];
  const input = questions.map(([task, text]) => `${task} x${Buffer.from(text).toString('hex')}\n`).join('');
  const answers = run(root, command, { input, env, maxBuffer: Infinity }).split('\n');
  const wrong = questions.flatMap((question, at) => (answers[at] === question[2] ? [] : [[...question, answers[at]]]));
  assert.equal(wrong.slice(0, 10), []);
}

const sanitized = once(() => build(['gcc', '-std=c89', ...SANITIZERS]));

describe('numbers', (test) => {
  test('in TypeScript read as the table says', () => {
    for (const [reader, cases] of Object.entries(READINGS)) {
      for (const [text, value, faults = 0] of cases)
        assert.is(shown(READERS[reader](text)), shown({ value, faults }), text);
    }
  });

  test('in C are read and written as the table says, and as TypeScript has them', () => ask([sanitized()]));
});

describe(
  'numbers in C on the x87',
  (test) => {
    test('are the same', () => ask([build(['gcc', '-std=gnu89', '-O2', '-m32', '-funsigned-char'])]));
  },
  ['32-bit'],
);

describe(
  'numbers in C under a decimal comma',
  (test) => {
    test('are the same', () => {
      ask([sanitized(), 'de'], decimalComma());
    });
  },
  LOCALE_NEEDS,
);
