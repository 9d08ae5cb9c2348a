import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { allowsNamespace, group, mapMembers, repeat } from '../../../src/model/wrappers/content.js';
import { printContent, readContent } from '../../../src/model/wrappers/notation.js';
import { statesFrom, step, unfinished } from '../../../src/rules/content/automaton.js';
import { compileContent } from '../../../src/rules/content/compile.js';
import { describe } from '../../support/suite.js';

const seed = Number(process.env.OWGEN_SEED ?? 12);
/** The elements a, b and c, of which c is in a namespace; and then one that no model names. */
const NAMESPACES = ['', '', 'urn:x', 'urn:x'];
const OTHER = { process: 'lax', namespaces: [''], isNegated: true };

const count = fc.constantFrom(
  ...[
    [1, 1],
    [1, 1],
    [1, 1],
    [0, 1],
    [0, Infinity],
    [1, Infinity],
    [2, 2],
    [0, 2],
    [1, 3],
    [2, 3],
    [2, Infinity],
  ],
);
const { model } = fc.letrec((tie) => ({
  model: fc
    .tuple(
      fc.oneof(
        { maxDepth: 3 },
        fc.nat(6).map((n) => ({
          ...(n === 6 ? { kind: 'any', wildcard: OTHER } : { kind: 'element', member: n % 3 }),
          min: 1,
          max: 1,
        })),
        fc
          .tuple(fc.constantFrom('sequence', 'sequence', 'choice'), fc.array(tie('model'), { maxLength: 3 }))
          .map(([kind, parts]) => group(kind, parts)),
        fc
          .tuple(fc.constantFrom('sequence', 'choice'), fc.array(tie('model'), { minLength: 2, maxLength: 3 }))
          .map(([kind, parts]) => group(kind, parts)),
      ),
      count,
    )
    .map(([part, [min, max]]) => repeat(part, { min, max })),
}));

/** Every position at which a part can end, by trying all ways. */
function ends(part, word: number[], starts: Set<number>): Set<number> {
  const once = (from: Set<number>): Set<number> => {
    if (part.kind === 'sequence') return part.particles.reduce((at, one) => ends(one, word, at), from);
    if (part.kind === 'choice') return new Set(part.particles.flatMap((one) => [...ends(one, word, from)]));
    const fits = (at: number) =>
      part.kind === 'any' ? allowsNamespace(part.wildcard, NAMESPACES[word[at]]) : word[at] === part.member;
    return new Set([...from].filter((at) => at < word.length && fits(at)).map((at) => at + 1));
  };
  const found = new Set(part.min === 0 ? starts : []);
  for (let turn = 1, at = starts; turn <= Math.min(part.max, word.length + part.min) && at.size > 0; turn++) {
    at = once(at);
    if (turn >= part.min) for (const end of at) found.add(end);
  }
  return found;
}

function accepts(start, word: number[]) {
  const counts = [];
  let state = start;
  for (const child of word) state = state && step(state, counts, child === 3 ? -1 : child, NAMESPACES[child])?.target;
  return state !== undefined && !unfinished(state, counts);
}

const parse = (text: string) => mapMembers(readContent(text, '').particle, (name: string) => 'abc'.indexOf(name));
const compile = (text: string) => compileContent(parse(text), NAMESPACES);

describe('the automaton of a content model', (test) => {
  test('accepts just what trying all ways accepts', () => {
    const tally = { valid: 0, invalid: 0, counted: 0 };
    const words = fc.sample(fc.array(fc.constantFrom(0, 0, 0, 1, 1, 2, 3), { maxLength: 7 }), { seed, numRuns: 60 });
    for (const letter of [0, 1, 2]) for (let length = 1; length < 11; length++) words.push(Array(length).fill(letter));
    for (const particle of fc.sample(fc.noBias(model), { seed, numRuns: 1500 })) {
      const { content, lost } = compileContent(particle, NAMESPACES);
      if ([...statesFrom(content)].some(({ counter }) => counter)) tally.counted++;
      for (const word of words) {
        const isValid = ends(particle, word, new Set([0])).has(word.length);
        tally[isValid ? 'valid' : 'invalid']++;
        // A table that has lost a rule may allow more, never less.
        if (accepts(content, word) !== isValid && (!lost || isValid)) {
          assert.unreachable(
            `${printContent(
              mapMembers(particle, (n) => 'abc'[n]),
              '',
            )} on ${word}`,
          );
        }
      }
    }
    assert.ok(tally.valid > 10_000 && tally.invalid > 10_000 && tally.counted > 200, JSON.stringify(tally));
  });

  test('counts with a counter, not with states', () => {
    const { content, lost } = compile('(a{0,9999}, b){2,5000}, c{3}, c?');
    assert.ok(!lost && statesFrom(content).size < 12);
    const run = (length: number) => accepts(content, [...Array(length).fill(0), 1, 1, 2, 2, 2]);
    assert.equal([run(9999), run(10_000)], [true, false]);
  });

  test('grows in line with a run of optional children', () => {
    const parts = Array.from({ length: 5000 }, (_, member) => ({ kind: 'element', member, min: 0, max: 1 }));
    const { content } = compileContent(group('sequence', parts), []);
    assert.is([...statesFrom(content)].flatMap(({ edges }) => edges).length, 5000);
  });

  test('says so where no table can hold the counts', () => {
    assert.equal([compile('(a{2,9}){2,9}').lost, compile('(a{2,9999}){2,9999}').lost], [undefined, 'counts']);
  });
});

describe('the notation of a content model', (test) => {
  test('is read as it was printed', () => {
    for (const numbered of fc.sample(fc.noBias(model), { seed, numRuns: 500 })) {
      const particle = mapMembers(numbered, (n: number) => ['a', 'p:b', 'EMPTY'][n]);
      assert.equal(readContent(printContent(particle, 'urn:t'), 'urn:t').particle, particle);
    }
  });

  for (const [text, cause] of [
    ['a, b | c', '"," and "|" need brackets between them'],
    ['(a, b', '",", "|", "&" or ")" must stand after "b", not the end'],
    ['a b', '",", "|", "&" or the end must stand after "a", not "b"'],
    ['a,, b', 'a name or "(" must stand after ",", not ","'],
    ['a{5,2}', 'a count such as {2}, {2,} or {2,5} must stand after "a", not "{5,2}"'],
    ['('.repeat(9999), 'its brackets are nested more than 200 levels deep'],
  ]) {
    test(`${text.slice(0, 20)} is refused`, () => assert.is(readContent(text, ''), cause));
  }
});
