// Random patterns, and texts that have a fair chance of matching them.
import fc from 'fast-check';

const atoms = fc.constantFrom(
  ...String.raw`a a b b 1 é 😀 . \. \d \D \w \W \s \S \i \c [ab] [^a] [a-z-[b]] [\d\s] \p{Ll} \P{L} \p{IsBasicLatin}`.split(
    ' ',
  ),
);
const counts = fc.constantFrom('', '', '', '?', '*', '+', '{2}', '{0,3}', '{2,}', '{1,6}', '{5,7}');
const groupCounts = fc.constantFrom('', '?', '*', '+', '{2}', '{0,3}');
const longCounts = fc.oneof(counts, counts, counts, counts, counts, fc.constantFrom('{0,17}', '{16}', '{3,18}'));

function choice(depth: number): fc.Arbitrary<string> {
  const simple = fc.tuple(atoms, longCounts).map((parts) => parts.join(''));
  const piece =
    depth === 0
      ? simple
      : fc.oneof(
          simple,
          simple,
          fc.tuple(choice(depth - 1), groupCounts).map(([inner, count]) => `(${inner})${count}`),
        );
  const branch = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));
  return fc.array(branch, { minLength: 1, maxLength: 2 }).map((branches) => branches.join('|'));
}

export const patterns = choice(1);

export const patternTexts = fc
  .array(fc.tuple(fc.constantFrom(...'aaabb1é😀. \n'), fc.constantFrom(1, 1, 1, 2, 3, 5, 6, 7, 16, 17, 18)), {
    maxLength: 3,
  })
  .map((runs) => runs.map(([character, count]) => character.repeat(count)).join(''));
