import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { run } from '../../../support/commands.js';
import { decimalComma, LOCALE_NEEDS, localeEnvironment } from '../../../support/locale.js';
import { describe, root } from '../../../support/suite.js';
import { READINGS } from './readings.js';
import { program } from './program.js';
import { inputOf, parsed, sample } from './random.js';

const NEEDS = ['/usr/include/jansson.h'];
const seed = Number(process.env.OWGEN_SEED ?? 14);
const linesOf = (output: string) => output.split('\n').slice(0, -1);

function checkRandomObjects(numRuns: number, env?: NodeJS.ProcessEnv) {
  const samples = fc.sample(sample(2), { seed, numRuns });
  const lines = linesOf(run(root, [program(), 'random', ...(env ? ['locale'] : [])], { input: inputOf(samples), env }));
  assert.is(lines.length, numRuns);
  lines.forEach((line, index) => deepStrictEqual(parsed(line), samples[index].json));
}

describe(
  'JSON',
  (test) => {
    test('random objects come back equal, and JSON.parse agrees with the text', () => checkRandomObjects(300));

    test('a damaged text is OW_SYNTAX exactly when JSON.parse refuses it, and else keeps its numbers', () => {
      const whole = String.raw`{"x":[1.5e+3,"\"1.5\\",-12345678901234567890,{"y":-0.25,"":[true]}],"real":-10.5e-1}`;
      const edit = fc.tuple(fc.nat(whole.length), fc.nat(2), fc.constantFrom('', ...'0159.eE+-"\\[]{},: '));
      const texts = fc
        .sample(fc.array(edit, { minLength: 1, maxLength: 3 }), { seed, numRuns: 4000 })
        .map((edits) => edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), whole));
      const lines = linesOf(
        run(root, [program(), 'echo'], { input: texts.map((text) => `Sample ${text}\n`).join('') }),
      );
      const realOf = (text: string) => {
        try {
          return (JSON.parse(text) as { real?: unknown }).real ?? 0;
        } catch {
          return 'OW_SYNTAX';
        }
      };
      texts.forEach((text, at) => {
        const wanted = realOf(text);
        if (lines[at].includes('duplicate object key')) return;
        if (Number.isFinite(wanted)) assert.is(realOf(lines[at]), wanted, text);
        else assert.match(lines[at], wanted === 'OW_SYNTAX' ? /^OW_SYNTAX/ : /^OW_INVALID/, text);
      });
    });

    for (const [claim, cases] of Object.entries(READINGS)) {
      test(claim, () => {
        const lines = linesOf(run(root, [program(), 'echo'], { input: cases.map(([text]) => `${text}\n`).join('') }));
        const wrong = cases.flatMap(([text, wanted], at) =>
          lines[at].includes(wanted) ? [] : `${text}\n  ${lines[at]}`,
        );
        assert.is(wrong.join('\n'), '');
      });
    }

    test('what could not be read back is not written, and a warning says where and why', () => {
      const warnings = run(root, ['sh', '-c', '"$0" unwritable 2>&1', program()]).match(/(?<=toJson failed at ).*/g);
      const time = 'expected a date and time of RFC 3339, such as 2024-02-29T13:30:00Z';
      assert.equal(warnings, [
        '/real: expected a finite number',
        '/narrow: expected a finite number',
        '/a~1b~0"ü: the text is not UTF-8',
        '/a~1b~0"ü: the text is not UTF-8',
        '/blobs: a key is not UTF-8',
        '/diet: expected one of plants, raw-meat',
        `/times/0: ${time}`,
        `/when: ${time}`,
        '/link: expected an absolute URL',
        '/animals/casper: an OGhost has no JSON here',
        '/corners/1: 13 is unlucky',
        `${'/inner'.repeat(50).slice(0, 255)}: arrays and objects are nested more than 256 deep`,
      ]);
    });

    const cases = {
      wide: 'all derived functions and accessors take OwTime and OwBytes',
      values: 'single values and lists go to JSON and to plain text, and back',
      problems: 'a problem arrives as the same code, message and path',
      exhaustion: 'any allocation may fail: the error is OW_MEMORY, and nothing leaks',
    };
    for (const [name, claim] of Object.entries(cases)) test(claim, () => void run(root, [program(), name]));
  },
  NEEDS,
);

describe(
  'JSON under another locale',
  (test) => {
    test('a decimal comma changes nothing', () => checkRandomObjects(40, decimalComma()));
    test('nor does a decimal point of two bytes', () => checkRandomObjects(40, localeEnvironment('ps_AF', 'UTF-8')));
  },
  [...NEEDS, ...LOCALE_NEEDS],
);
