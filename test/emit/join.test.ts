import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { COMMON, commonFiles } from '../../src/emit/common.js';
import { joinSources } from '../../src/emit/join.js';
import { DIALECTS, WARNINGS } from '../support/c.js';
import { run } from '../support/commands.js';
import { scratch } from '../support/files.js';
import { describe, root } from '../support/suite.js';

const GCC = ['gcc', '-std=c89', ...WARNINGS];
const headers = Object.keys(COMMON).filter((name) => name.endsWith('.h'));
const header = (name: string, body: string) => `#ifndef ${name}_H\n#define ${name}_H\n\n${body}\n\n#endif\n`;

describe('joined C', (test) => {
  test('has each file once, in order of need, and nothing that is unused', () => {
    const files = {
      'a.h': header('A', '/* Kept. */\nCOMMON_API int a(void);\n\n/* Lost. */\nCOMMON_API int idle(int n);'),
      'a.c': `#include "a.h"
#include <stdio.h>
static const int TABLE[] = {
  1, 2
};
COMMON_API int a(void) { return puts("idle"); }
COMMON_API int idle(int n) {
  return n ? idle(n - 1) : TABLE[0];
}\n`,
      'main.c': `#include <stdio.h>
#include "other.h"
#include "a.h"
#include "a.h"
#ifdef _WIN32
#include <windows.h>
#endif
int main(void) { return a(); /* not idle */ }\n`,
    };
    assert.equal(joinSources(files, ['main.c']).split(/\n+/), [
      '#include <stdio.h>',
      '#include "other.h"',
      '/* Kept. */',
      'static int a(void);',
      'static int a(void) { return puts("idle"); }',
      '#ifdef _WIN32',
      '#include <windows.h>',
      '#endif',
      'int main(void) { return a(); /* not idle */ }',
      '',
    ]);
  });
});

for (const { name: dialect, command, needs } of DIALECTS) {
  describe(
    `joined C by ${dialect}`,
    (test) => {
      test('with any one function for numbers compiles without a warning', () => {
        const functions = COMMON['number.h'].match(/\bcommon_\w+(?=\()/g);
        const user = (name: string) => `#include "number.h"\nvoid use(void) { (void)${name}; }\n`;
        const files = functions.map((name) => [
          `${name}.c`,
          joinSources({ ...COMMON, 'user.c': user(name) }, ['user.c']),
        ]);
        assert.ok(files.length > 10);
        run(scratch(Object.fromEntries(files)), [...command, ...WARNINGS, '-O0', '-S', ...files.map(([name]) => name)]);
      });
    },
    needs,
  );
}

describe('the files of templates/common', (test) => {
  test('are all listed', () => {
    assert.equal(Object.keys(COMMON).sort(), readdirSync(join(root, 'templates/common')).sort());
  });

  test('can all be joined, but for those that need the system', () => {
    const joinable = headers.filter((name) => !['files.h', 'save.h'].includes(name));
    const main = `${joinable.map((name) => `#include "${name}"\n`).join('')}int main(void) { return 0; }\n`;
    run(scratch({ 'main.c': joinSources({ ...COMMON, 'main.c': main }, ['main.c']) }), [...GCC, 'main.c']);
  });

  test('compile alone, and two parts that have them link together', () => {
    const files = ['one', 'two'].flatMap((part) =>
      commonFiles(headers, `${part}_`).map(([name, text]) => [`${part}/${name}`, text]),
    );
    const sources = files.map(([path]) => path).filter((path) => path.endsWith('.c'));
    run(scratch({ ...Object.fromEntries(files), 'main.c': 'int main(void) { return 0; }\n' }), [
      ...GCC,
      'main.c',
      ...sources,
    ]);
  });
});
