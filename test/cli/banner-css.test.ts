import * as assert from 'uvu/assert';
import { buildAndRun } from '../support/c.js';
import { owgen } from '../support/commands.js';
import { read, scratch, snapshot } from '../support/files.js';
import { describe } from '../support/suite.js';

describe('--banner and --css', (test) => {
  test('reach all C and all pages of both generators, as text', () => {
    const folder = scratch({
      'app.xml': '<P name="app"><object name="Item"/></P>',
      'w.xml': '<w modulename="app"><car/></w>',
      'licence.txt': '© Example\r\nsrc/*.c */ ??/\r\nends in \\\r\n',
      'own.css': 'h1 { color: teal } /* </style><b>no</b> */',
      'out/main.c': '#include <stdio.h>\nint main(void) { return puts("built") < 0; }\n',
    });
    for (const call of ['ogen app.xml', 'wgen w.xml']) {
      const words = `${call} --out out --banner licence.txt --css own.css --depfile deps.d`.split(' ');
      owgen(folder, ...words);
      assert.match(read(folder, 'deps.d'), /licence\.txt[^]*own\.css/);
      owgen(folder, ...words, '--check');
    }
    const files = Object.entries(snapshot(`${folder}/out/app`));
    const pages = files.filter(([path]) => path.endsWith('.html'));
    assert.equal([pages.length, files.length], [4, 13]);
    for (const [path, text] of files) {
      if (path.endsWith('.html'))
        assert.match(text, /h1 \{ color: teal \} \/\* <\\\/style><b>no<\/b> \*\/\s*<\/style>/, path);
      else assert.match(text, / \* © Example\n/, path);
    }
    assert.is(buildAndRun(`${folder}/out`), 'built\n');
  });
});
