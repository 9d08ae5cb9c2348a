import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { validate } from '../../src/index.js';
import { attempt, bin, tryOwgen } from '../support/commands.js';
import { scratch } from '../support/files.js';
import { codes, wrappers } from '../support/generate.js';
import { describe } from '../support/suite.js';

const nested = (levels: number) => `<w modulename="m">${'<a>'.repeat(levels - 1)}${'</a>'.repeat(levels - 1)}</w>`;

/** Runs wgen with a heap too small for any expansion. */
function inLittleMemory(content: string) {
  const [node, script] = bin('wgen');
  return attempt(scratch({ 'w.xml': content }), [node, '--max-old-space-size=64', script, 'w.xml']);
}

describe('limits', (test) => {
  test('256 levels are read, and 257 are not', () => {
    assert.ok(wrappers(nested(256)).ok);
    assert.equal(codes(wrappers(nested(257))), ['limit-exceeded']);
  });

  test('a file past 64 MiB is refused unread, and so is an endless one', () => {
    const folder = scratch({ 'big.xml': '' });
    truncateSync(join(folder, 'big.xml'), 64 * 1024 * 1024 + 1);
    for (const file of ['big.xml', '/dev/zero'])
      assert.match(tryOwgen(folder, 'wgen', file).stderr, /64 MiB \[limit-exceeded\]\n$/);
  });

  const tower = (leaf: string) =>
    `<!ENTITY e0 "${leaf}">${Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join('')}`;
  const bombs = {
    'a million levels': nested(1_000_000),
    'nested entities': `<!DOCTYPE w [${tower('lol')}]><w modulename="m" title="&e12;"/>`,
    'nested entities of nothing': `<!DOCTYPE w [${tower('')}]><w modulename="m">&e12;</w>`,
    'nested entities of elements': `<!DOCTYPE w [${tower('<a/>')}]><w modulename="m">&e12;</w>`,
    'one long entity, used often': `<!DOCTYPE w [<!ENTITY e "${'x'.repeat(1e5)}">]><w modulename="m" title="${'&e;'.repeat(1e5)}"/>`,
  };
  for (const [name, content] of Object.entries(bombs)) {
    test(`${name}: refused in little memory`, () => {
      const { status, stderr } = inLittleMemory(content);
      assert.equal([status, stderr.match(/\[[a-z-]+\]$/gm)], [1, ['[limit-exceeded]']]);
    });
  }

  test('an entity that holds tags counts for more than one of text', () => {
    const used = (value: string, times: number) => {
      const content = `<!DOCTYPE a [<!ENTITY e "${value}">]><a>${'&e;'.repeat(times)}</a>`;
      const definition = { path: 'w.xml', content: '<w modulename="m"><a anychild="true"/></w>' };
      return codes(validate(definition, { path: 'd.xml', content }));
    };
    assert.equal([used('text', 20_000), used('<b/>', 16_000), used('&#60;b/>', 20_000)], [[], [], ['limit-exceeded']]);
  });

  test('a flood of warnings is counted, and hides no error', () => {
    const definition = { path: 'w.xml', content: '<w modulename="m"><a><b required="true"/></a></w>' };
    const { ok, diagnostics } = validate(definition, { path: 'd.xml', content: `<a>${'<x/>\n'.repeat(25_007)}</a>` });
    assert.equal([ok, diagnostics.length, diagnostics[0].code], [false, 25_002, 'missing-value']);
    assert.is(diagnostics.at(-1).message, '7 more of this kind are too many to list');
  });

  test('an entity that contains itself is refused', () => {
    assert.equal(codes(wrappers('<!DOCTYPE w [<!ENTITY a "&b;"><!ENTITY b "&a;">]><w modulename="&a;"/>')), [
      'malformed-xml',
    ]);
  });

  test('a directory and an empty file are named as such', () => {
    const folder = scratch({ 'empty.xml': '', 'dir/x': '' });
    assert.is(
      tryOwgen(folder, 'ogen', 'dir').stderr,
      'dir: error: cannot read this file: it is a directory [unreadable]\n',
    );
    assert.match(tryOwgen(folder, 'ogen', 'empty.xml').stderr, /^empty.xml: error: the file is empty/);
  });
});

describe('documents are strict XML', (test) => {
  const definition = { path: 'w.xml', content: '<w modulename="m"><a anychild="true" anyattribute="true"/></w>' };
  const verdict = (content: string | Buffer) => codes(validate(definition, { path: 'd.xml', content }));
  const malformed = [
    '<a b="1"c="2"/>',
    '<a b="<"/>',
    '<a b="&"/>',
    '<a>&#0;</a>',
    '<a>\x01</a>',
    '<a>]]></a>',
    '< a/>',
    '<a></ a>',
    '<?xml encoding="UTF-8"?><a/>',
    '<?xml version=1.0?><a/>',
    '<!doctype a><a/>',
    '<a><![cdata[x]]></a>',
    '<a><? x?></a>',
  ];
  for (const content of [...malformed, '\n<?xml version="1.0"?><a/>', '<a/>x', '<a><!x></a>', '<a><!-- -- --></a>']) {
    test(JSON.stringify(content), () => assert.equal(verdict(content), ['malformed-xml']));
  }
  test('HTML entities are unknown', () => assert.equal(verdict('<a>&auml;</a>'), ['unknown-entity']));
  test('no encoding is guessed', () => assert.equal(verdict(Buffer.from('<a>ä</a>', 'latin1')), ['bad-encoding']));
  test('an encoding has the names that the runtime takes, and must agree with a byte order mark', () => {
    const declaring = (name: string) => `<?xml version='1.0' encoding="${name}" standalone='no' ?><a>ä</a>`;
    const marked = (name: string, actual: BufferEncoding) => verdict(Buffer.from(`\ufeff${declaring(name)}`, actual));
    const names = ['latin1', 'Latin-9', 'ISO_8859-1', 'cp1252'];
    assert.equal(
      names.flatMap((name) => verdict(Buffer.from(declaring(name), 'latin1'))),
      [],
    );
    assert.equal(
      [marked('utf-8', 'utf8'), marked('UTF-16', 'utf16le'), marked('utf-16', 'utf8'), marked('UTF-8', 'utf16le')],
      [[], [], ['bad-encoding'], ['bad-encoding']],
    );
  });
  test('what XML allows is accepted', () => assert.equal(verdict('<a b = "&lt;>"><![CDATA[<&]]><b c="1"/></a >'), []));
});
