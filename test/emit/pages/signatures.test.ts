import * as assert from 'uvu/assert';
import { ogen } from '../../../src/index.js';
import { runtimeFolder, WARNINGS } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { fixture, scratch } from '../../support/files.js';
import { install } from '../../support/generate.js';
import { describe } from '../../support/suite.js';
import { library, pagesOf, source, textOf } from './pages.js';

describe('the C of the reference', (test) => {
  test('has the includes, names and types of the headers', () => {
    const results = [library(), ogen(source(fixture('reference', 'shapes.xml')))];
    const pages = results.map((result) => Object.values(pagesOf(result))[0].split('class="appendix"')[0]).join('');
    const lines = [...pages.matchAll(/<div class="code"><pre>([^]*?)<\/pre>|<li>(<i>.*?)<\/li>/g)].map(([html]) =>
      textOf(html),
    );
    const includes = lines.filter((line) => line.startsWith('#include'));
    const pointers = lines.flatMap((line, index) => {
      const [, result, name, parameters] = /^(?!typedef|#)(.*) (\w+[._][\w.]+)(\([^]*\))$/.exec(line) ?? [];
      return name ? [`  { ${result} (*f${index})${parameters} = ${name}; (void)f${index}; }`] : [];
    });
    assert.ok(pointers.length > 50);
    const program = [...includes, 'void check(void) {', ...pointers, '}', ''];
    const folder = install(scratch({ 'check.c': program.join('\n') }), ...results);
    run(folder, ['gcc', '-fsyntax-only', ...WARNINGS, '-I.', `-I${runtimeFolder()}`, 'check.c']);
  });
});
