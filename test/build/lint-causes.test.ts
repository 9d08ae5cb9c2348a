import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import * as assert from 'uvu/assert';
import { noFreeText } from '../../scripts/lint-causes.js';
import { describe } from '../support/suite.js';

function faults(code: string, filename = 'src/a.ts') {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: typescript.parser },
    plugins: { owgen: { rules: { rule: noFreeText } } },
    rules: { 'owgen/rule': 'error' },
  };
  return new Linter().verify(code, config, filename).map(({ ruleId }) => ruleId);
}

describe('the linter', (test) => {
  test('keeps the words of diagnostics in the catalogue', () => {
    const refused = [
      "reporter.report('a', place, { what: 'a name' });",
      "const what = isOne ? `the ${name}` : name; reporter.report('a', place, { what });",
      "abandon(faults, 'a', place, { cause: table.one({ why: 'it is so' }) });",
      "const cause = text as Cause<'a'>;",
      "import { causes } from './entry.js';",
    ];
    for (const code of refused) assert.equal(faults(code), ['owgen/rule'], code);
    assert.equal(faults('type D = { cause: string };', 'src/base/diagnostics/codes/a.ts'), ['owgen/rule']);
    assert.equal(faults("reporter.report('a', place, { name: 'key', path: `${a}/@${b}`, cause: table.one });"), []);
  });
});
