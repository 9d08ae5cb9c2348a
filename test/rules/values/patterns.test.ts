import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { compile } from 'xspattern';
import { valueCodes } from '../../../src/base/diagnostics/codes/values.js';
import { matches } from '../../../src/rules/values/patterns/automaton.js';
import { compilePattern } from '../../../src/rules/values/patterns/compile.js';
import { describe } from '../../support/suite.js';
import { patterns, patternTexts } from './random.js';

function table(source: string) {
  const pattern = compilePattern(source);
  if ('fault' in pattern) throw new Error(`${source}: ${JSON.stringify(pattern)}`);
  return pattern;
}

const a = (count: number) => 'a'.repeat(count);

describe('patterns', (test) => {
  test('random patterns match what xspattern matches', () => {
    const verdicts = { true: 0, false: 0 };
    const property = fc.property(
      patterns,
      fc.array(patternTexts, { minLength: 30, maxLength: 30 }),
      (source, texts) => {
        const ours = compilePattern(source);
        fc.pre(!('fault' in ours && ours.fault === 'size'));
        const oracle = compile(source);
        for (const text of texts) {
          assert.is(matches(ours, text), oracle(text), text);
          verdicts[oracle(text)]++;
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 150 });
    assert.ok(verdicts.true > 500 && verdicts.false > 500, JSON.stringify(verdicts));
  });

  const counts: [string, number, string[], string[]][] = [
    ['.{0,9999}', 2, ['', a(9999), '😀'.repeat(9999)], [a(10000), '\n']],
    ['\\w{1,255}', 2, ['é', a(255)], ['', a(256), 'a-']],
    ['x(ab){100,1000000}', 4, [`x${'ab'.repeat(100)}`], [`x${'ab'.repeat(99)}`, `x${'ab'.repeat(100)}a`]],
    ['\\S(.{0,99998}\\S)?', 4, ['a', 'a a', a(100000)], ['', 'a ', a(100001)]],
    ['a{20,30}|b{0,25}', 30, ['', a(20), a(30), 'b'.repeat(25)], [a(19), a(31), 'b'.repeat(26)]],
    ['a{3,2000}|none', 12, [a(3), a(2000), 'none'], [a(2), a(2001)]],
    ['\\w{1,64}@\\w{1,255}', 8, [`${a(64)}@${a(255)}`, 'a@a'], [`${a(65)}@a`, `a@${a(256)}`, '@a', 'a@']],
    ['([a-z]{1,63}\\.){1,127}', 400, [`${a(63)}.`.repeat(127)], [`${a(64)}.`, 'a.'.repeat(128)]],
    ['.*@.{1,200}', 420, [`@@${a(200)}`], [`@@${a(201)}`]],
    ['(\\w+ ?){1,100}', 210, ['a '.repeat(100), a(500)], ['a '.repeat(101)]],
  ];
  for (const [source, states, good, bad] of counts) {
    test(`${source} needs at most ${states} states`, () => {
      const pattern = table(source);
      assert.ok(pattern.accepting.length <= states, `${pattern.accepting.length} states`);
      for (const text of good) assert.ok(matches(pattern, text), text);
      for (const text of bad) assert.not(matches(pattern, text), text);
    });
  }

  test('equal languages have equal tables', () => {
    assert.equal({ ...table('(a|b)*(a*|b)'), source: '' }, { ...table('[ab]*'), source: '' });
  });

  test('categories, blocks and the corners of the dialect', () => {
    for (const [source, good, bad] of [
      ['\\d', '٣', '²'],
      ['\\p{Lu}\\P{L}', 'Ж1', 'ЖЖ'],
      ['\\p{Lo}', '𠀋', 'a'],
      ['\\p{So}', '😀', '$'],
      ['\\p{Cn}', '\u{10ffff}', 'a'],
      ['\\p{IsGreek}\\p{IsLatin-1Supplement}', 'αé', 'αe'],
      ['\\p{IsPrivateUse}+', '\ue000\u{f0000}', 'a'],
      ['\\i\\c*', ':a-1', '1a'],
      ['[\\i-[:]]', '_', ':'],
      ['[^a-[b]]', 'c', 'b'],
      ['[\\w-.]+', 'a-.', ','],
      ['[+--[+]]', '-', '+'],
      ['^a$', '^a$', 'a'],
      ['{a}', '{a}', 'a'],
      ['a|', '', 'b'],
      ['[a-[a]]|b{0}', '', 'a'],
    ]) {
      assert.ok(matches(table(source), good), source);
      assert.not(matches(table(source), bad), source);
    }
    assert.not(matches(table('[a-[a]]'), ''));
  });

  test('a fault has its position and cause', () => {
    for (const [source, position, cause] of [
      ['a(b', 2, 'this ( is never closed'],
      ['😀)', 2, 'this ) closes nothing; write \\) for the character'],
      ['a+?', 3, 'this ? has nothing to repeat'],
      ['(?:a)', 2, 'this ? has nothing to repeat'],
      ['a{5,2}', 2, '{5,2} runs backwards'],
      ['a{,2}', 2, 'a count is {2}, {2,} or {2,5}; write \\{ for the character'],
      ['[z-a]', 2, 'z-a runs backwards'],
      ['[a-\\d]', 2, 'a range must end with one character'],
      ['[a', 1, 'this [ is never closed'],
      ['[]', 1, 'the brackets are empty'],
      ['[a-[b]c]', 7, 'a subtraction comes last in its brackets'],
      ['\\b', 1, 'XML Schema has no escape \\b'],
      ['a\\', 2, 'nothing follows the backslash'],
      ['\\p{IsElvish}', 1, 'Unicode has no category or block "IsElvish"'],
      ['('.repeat(9999), 202, 'groups lie more than 200 deep'],
    ]) {
      const message = valueCodes['bad-pattern'].message({ ...compilePattern(source), pattern: '' });
      assert.is(message, `the pattern "" has a fault at character ${position}: ${cause}`);
    }
  });

  test('what no table holds is refused', () => {
    for (const source of ['.*a.{30}', '((a{999}){999}b?){999}', '(){99999999999}']) {
      assert.equal(compilePattern(source), { fault: 'size' });
    }
  });
});
