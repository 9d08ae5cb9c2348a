import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { Reporter } from '../../src/base/diagnostics/reporter.js';
import { detach } from '../../src/base/place.js';
import { Inputs } from '../../src/cli/inputs.js';
import { streamDocument } from '../../src/xml/events.js';
import { scratch } from '../support/files.js';
import { describe } from '../support/suite.js';
import { declaring, mutant, REFUSED, WELL_FORMED } from './samples.js';

/** All that a handler and a user get to see. Each tag and attribute is reported at the end, to show its place. */
function read(source, keep = (place) => place) {
  const reporter = new Reporter();
  const places = [];
  let events = '';
  const handler = {
    open(tag) {
      events += `(${tag.name}${tag.attributes.map(({ name, value }) => ` ${name}=${value}`).join('')}:`;
      places.push(...[tag, ...tag.attributes].map(keep));
    },
    text(piece) {
      assert.not.match(piece, /\p{Surrogate}/u);
      events += piece;
    },
    close: () => (events += ')'),
  };
  const ok = streamDocument({ path: 'd.xml', ...source }, handler, reporter);
  const faults = reporter.diagnostics;
  const late = new Reporter();
  for (const place of places) late.report('missing-space', place, { name: '' });
  return { ok, events: ok ? events : '', faults, places: late.diagnostics };
}

/** Uses one buffer for all chunks. */
function* inChunks(bytes: Buffer, size: number) {
  const chunk = Buffer.alloc(size);
  for (let at = 0; at < bytes.length; at += size) yield chunk.subarray(0, bytes.copy(chunk, 0, at, at + size));
}

/** The reader stays the width of an excerpt behind its input, so a boundary only counts with that much after it. */
const PADDING = ' '.repeat(150);

function assertSameInChunks(content: Buffer, everyOffset: boolean) {
  const whole = read({ content });
  assert.equal(read({ chunks: inChunks(content, 1) }, detach), whole, content.toString());
  for (let at = 0; everyOffset && at <= content.length; at++) {
    assert.equal(read({ chunks: [content.subarray(0, at), content.subarray(at)] }), whole, `${content} cut at ${at}`);
  }
}

describe('a streamed document', (test) => {
  test('gives its events in order, with entities expanded', () => {
    const content = '<!DOCTYPE a [<!ENTITY e "2<b/>3">]><a xmlns:p="u" q:r="&lt;">1&e;<![CDATA[&4]]><!--c-->5\r\n</a>';
    assert.is(read({ content }).events, '(a xmlns:p=u q:r=<:12(b:)3&45\n)');
  });

  for (const [content, code] of Object.entries(REFUSED)) {
    test(`${content} is refused`, () => {
      const { ok, faults } = read({ content });
      assert.equal([ok, faults.map((fault) => fault.code)], [false, [code]]);
    });
  }

  test('reads the same wherever a chunk ends', () => {
    for (const text of [...WELL_FORMED, ...Object.keys(REFUSED)]) assertSameInChunks(Buffer.from(text + PADDING), true);
    assertSameInChunks(Buffer.from(`\ufeff<a b="😀">\r\n😀<![CDATA[😀😀]]></a>${PADDING}`, 'utf16le').swap16(), true);
    assertSameInChunks(Buffer.from(`${declaring('KOI8-R')}<\xc1>\xc2</\xc1>${PADDING}`, 'latin1'), true);
  });

  test('has the same faults at the same places, in chunks or whole', () => {
    for (let seed = 1; seed <= 900; seed++)
      assertSameInChunks(Buffer.concat([mutant(seed), Buffer.from(PADDING)]), seed <= 18);
  });

  test('has places far into a long line', () => {
    const content = Buffer.from(`<a>\n${'<b/>'.repeat(40_000)}<c d=1/>${'<b/>'.repeat(40_000)}</a>`);
    const [{ line, column, excerpt }] = read({ chunks: inChunks(content, 1000) }).faults;
    assert.equal([line, column, excerpt.text.slice(excerpt.start - 5, excerpt.start + 3)], [2, 160_006, '<c d=1/>']);
  });

  test('names the place of a byte that its encoding leaves undefined', () => {
    const content = Buffer.from(`${declaring('windows-1250')}\n<a>\xb3\x81</a>`, 'latin1');
    const [{ line, column, message, excerpt }] = read({ content }).faults;
    assert.equal([line, column, message, excerpt.text], [2, 5, 'the file is not valid WINDOWS-1250', '<a>ł\ufffd']);
  });

  test('is well-formed whatever its handler reports', () => {
    const reporter = new Reporter();
    const handler = { open: (tag) => reporter.report('second-root', tag, tag), text() {}, close() {} };
    assert.ok(streamDocument({ path: 'd.xml', content: '<a/>' }, handler, reporter));
  });

  test('may use entities all along', () => {
    const content = `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(50)}">]><a>${'&e;'.repeat(200_000)}</a>`;
    assert.is(read({ content }).events.length, 10_000_004);
  });

  test('may be past 64 MiB, and none of its texts, comments or sections is held whole', () => {
    const filling = Buffer.alloc(65_536, 'x');
    function* chunks() {
      for (const markup of ['<a>', '<!--', '--><![CDATA[', ']]><?p ']) {
        yield Buffer.from(markup);
        for (let count = 0; count < 270; count++) yield filling;
      }
      yield Buffer.from('?><b/></a>');
    }
    let [total, longest] = [0, 0];
    const handler = {
      open: ({ source }) => (longest = Math.max(longest, source.text.length)),
      text: ({ length }) => ([total, longest] = [total + length, Math.max(longest, length)]),
      close() {},
    };
    assert.ok(streamDocument({ path: 'd.xml', chunks: chunks() }, handler, new Reporter()));
    assert.equal([total, longest < 140_000], [2 * 270 * 65_536, true]);
  });

  test('comes from a file, and a directory or a missing file is an error', () => {
    const folder = scratch({ 'd.xml': `<a>${'x'.repeat(200_000)}</a>`, 'empty.xml': '' });
    const reporter = new Reporter();
    const stream = (name: string) => new Inputs(reporter).stream(join(folder, name));
    assert.is(read(stream('d.xml')).events.length, 200_004);
    assert.is(read(stream('empty.xml')).faults[0].code, 'empty-file');
    assert.equal([stream('.'), stream('absent.xml'), reporter.errorCount], [undefined, undefined, 2]);
  });
});
