import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { printDiagnostics } from '../../../src/base/diagnostics/print.js';
import { Reporter } from '../../../src/base/diagnostics/reporter.js';
import { suggest } from '../../../src/base/diagnostics/suggest.js';
import { SourceText } from '../../../src/base/place.js';
import { describe } from '../../support/suite.js';

/** By the whole table. */
function distance(a: string, b: string) {
  const d = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? d[i - 2][j - 2] + 1 : Infinity;
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]), swap);
    }
  }
  return d[a.length][b.length];
}

describe('a suggestion', (test) => {
  test('is the first of the nearest candidates', () => {
    const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c', 'A'), maxLength: 7 });
    const holds = (typed: string, candidates: string[], tolerance: number) => {
      const edits = (one: string) => distance(typed.toLowerCase(), one.toLowerCase());
      const near = candidates.filter((one) => one !== typed && edits(one) <= tolerance);
      assert.is(suggest(typed, candidates, tolerance), near.sort((a, b) => edits(a) - edits(b))[0]);
    };
    fc.assert(fc.property(word, fc.array(word), fc.nat(3), holds), { seed: 1, numRuns: 2000 });
  });

  test('is looked for only where its message is shown', () => {
    const searches = (allow: string[], verbose: boolean) => {
      const reporter = new Reporter({ allow });
      const source = new SourceText('intro.md', 'x\n'.repeat(100));
      let count = 0;
      for (let line = 0; line < 100; line++) {
        const place = { source, offset: 2 * line, length: 1 };
        reporter.report('broken-link', place, { target: 'x', suggestion: () => `y${++count}` });
      }
      const printed = printDiagnostics(reporter.diagnostics, { colour: false, verbose });
      assert.is(printed.match(/did you mean "y\d+"/g)?.length ?? 0, count);
      return count;
    };
    assert.equal([searches([], true), searches([], false), searches(['broken-link'], true)], [100, 5, 0]);
  });
});
