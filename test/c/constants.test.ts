import * as assert from 'uvu/assert';
import { buildAndRun } from '../support/c.js';
import { scratch } from '../support/files.js';
import { codes, install, objects, wrappers } from '../support/generate.js';
import { describe } from '../support/suite.js';

const constant = (vt: string, val: string, name = 'c') => `<const name="${name}" vt="${vt}" val="${val}"/>`;
const wrapped = (members: string) => wrappers(`<w modulename="m"><A>${members}</A></w>`);

describe('constants', (test) => {
  test('have their values in C, from both generators', () => {
    // Type, val, and a C condition on the member c.
    const cases = [
      ['int', '-2147483648', 'c == INT_MIN'],
      ['INT', ' 0x7fffffff ', 'c == INT_MAX'],
      ['int', '010', 'c == 8'],
      ['int', '(1 &lt;&lt; 4) | 2', 'c == 18'],
      ['int', "'a'", 'c == 97'],
      ['int', '-7 / 2 * (1 ? 1 : 0)', 'c == -3'],
      ['unsigned', '~0u >> 1', 'c == INT_MAX'],
      ['double', '1.0 / 4', 'c == 0.25'],
      ['int', '$EXIT_FAILURE', 'c == EXIT_FAILURE'],
      ['long', '-9223372036854775808', 'c == LONG_MIN'],
      ['long', '4294967296', 'c == 1L << 32'],
      ['unsigned long', '18446744073709551615', 'c == ULONG_MAX'],
      ['unsigned', '4294967295', 'c == UINT_MAX'],
      ['double', '1e308', 'c == 1e308'],
      ['float', '100000000000000000000', 'c == 1e20 && sizeof c == sizeof(double)'],
      ['double', '-.5', 'c == -0.5'],
      ['bool', 'True', 'c == True'],
      ['Boolean', 'true', 'c == True'],
      ['Boolean', '!True', 'c == False'],
      ['char', '\\', "c == '\\\\'"],
      ['char', '\\n', "c == '\\n'"],
      ['char', '\\xe4', "c == '\\344'"],
      ['char', ' ', "c == ' '"],
      ['void*', 'NULL', 'c == NULL'],
      ['string', '$', '!strcmp(c, "$")'],
      ['char *', 'a\\tb\\q\\', '!strcmp(c, "a\\tb\\\\q\\\\")'],
      ['string', '\\x41\\101\\u00e9\\777\\x100', '!strcmp(c, "AA\\303\\251\\\\777\\\\x100")'],
      ['string', 'a\\0b', "c[1] == 0 && c[2] == 'b'"],
      ['string', '\\???/é1', '!strcmp(c, "?\\?\\?/\\303\\2511")'],
    ];
    const members = cases.map(([vt, val], i) => constant(vt, val, `c${i}`)).join('');
    const checks = cases.flatMap(([, , condition], i) =>
      ['wA', 'AOp'].map((holder) => `CHECK(${condition.replace(/\bc\b/g, `${holder}.c${i}`)});`),
    );
    const main = `#include <limits.h>\n#include "check.h"\n#include "m/wrapper/public/A.h"\n#include "m/public/a.h"
      int main(void) {\n${checks.join('\n')}\nputs("ok"); return 0; }`;
    const folder = install(
      scratch({ 'main.c': main }),
      wrapped(members),
      objects(`<P name="m"><object name="A">${members}</object></P>`),
    );
    assert.is(buildAndRun(folder), 'ok\n');
  });

  const unfit = {
    int: [
      '2147483648',
      '-2147483649',
      '0xFFFFFFFF',
      '1.5',
      'abc',
      '',
      '08',
      '1,5',
      '12 13',
      '1/0',
      '(1',
      '1+',
      '--1',
      '2147483647+1',
      '1&lt;&lt;40',
    ],
    long: ['9223372036854775808'],
    unsigned: ['-1'],
    uint8_t: ['256'],
    double: ['inf', '-Infinity', 'NaN', '1e309', '1e-400', '1,5', '1.2.3', '1e39f', '1.5 % 2'],
    char: ['', 'é'],
  };
  for (const [vt, values] of Object.entries(unfit)) {
    test(`what does not fit ${vt} is refused`, () => {
      assert.equal(
        values.filter((val) => codes(wrapped(constant(vt, val))).join() !== 'bad-constant'),
        [],
      );
    });
  }

  test('a text of a type that takes it as C is warned of', () => {
    const warned = ['hello', '&quot;hello&quot;', 'NULL', '$GREETING'].map((val) =>
      codes(wrapped(constant('char const*', val))),
    );
    assert.equal(warned, [['suspect-constant'], [], [], []]);
  });

  test('the name of a type that the struct uses is warned of', () => {
    assert.equal(codes(wrapped(constant('string', 'x', 'Boolean'))), ['library-name']);
  });

  test('a Windows path is warned of only where a backslash changes its meaning', () => {
    const warns = (val: string) => codes(wrapped(constant('string', val))).includes('windows-path');
    assert.equal(
      ['C:\\new', 'C:\\Users\\bob', '..\\bin', 'data\\table.txt', '\\\\server\\share'].filter((val) => !warns(val)),
      [],
    );
    assert.equal(['C:\\Windows', 'C:\\\\new', 'line\\n', 'Usage:\\n\\tx'].filter(warns), []);
  });
});
