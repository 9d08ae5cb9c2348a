// ow_restart.h says what a restart is.
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { SANITIZERS } from '../../support/c.js';
import { run } from '../../support/commands.js';
import { scratch } from '../../support/files.js';
import { buildStructs } from '../../support/structs.js';
import { describe } from '../../support/suite.js';
import { samplesFolder, sourcesWith } from './samples/support.js';

const SEED = Number(process.env.OWGEN_SEED ?? 5);

/** `~` stands where the layout may break a line, and `%` for the prefix. */
const VALID = [
  '<%spot lat="1.5"/>',
  '<%spot lat="2" größe="𝄞">~<%height>1e3</%height>~</%spot>',
  '<%spot lat="3">~<%probe>~<%at>2020-01-02T03:04:05Z</%at>~<%by>Ünal\n𝄞</%by>~</%probe>~</%spot>',
  '<!-- a <%spot/> é -->',
  '<%spot lat="4"><%note><a>~<![CDATA[<b>]]></a></%note></%spot>',
];
const INVALID = [
  '<%spot lat="91"/>',
  '<%spot lat="5">~<%height>~tall~</%height>~</%spot>',
  '<%spot lat="6">~<%probe>~</%probe>~</%spot>',
  '<%spoil>~<%spot/></%spoil>',
  'stray',
];
const MALFORMED = ['</%spoil>', '<%spot lat="1" lat="2"/>', '&nothing;', '<', '\u0001'];

const piecesOf = (pieces: string[]) => fc.array(fc.constantFrom(...pieces), { minLength: 60, maxLength: 120 });

const documents = fc
  .record({
    pieces: fc.oneof(piecesOf(VALID), piecesOf([...VALID, ...INVALID])),
    end: fc.constantFrom('', '', '', '', '', ...MALFORMED),
    lineEnd: fc.constantFrom('\n', '\n    ', '\r\n\t', '\r', ''),
    innerLineEnd: fc.constantFrom('\n', '\r\n  ', ''),
    prefix: fc.constantFrom('', 'g'),
    encoding: fc.constantFrom('utf8', 'utf8', 'utf16le'),
  })
  .map(({ pieces, end, lineEnd, innerLineEnd, prefix, encoding }) => {
    const some = pieces.join(lineEnd);
    const inner = `${some}<%spot lat="0">${lineEnd}${some}${end}</%spot>${lineEnd}${some}`;
    const text = `\ufeff<%spot xmlns${prefix && ':'}${prefix}="urn:ground" lat="0">${inner}</%spot>`;
    return Buffer.from(text.replaceAll('~', innerLineEnd).replaceAll('%', prefix && `${prefix}:`), encoding);
  });

describe('long documents', (test) => {
  test('give the same data, and the same faults at the same places, whether or not expat is restarted', () => {
    const valid = `<g:spot xmlns:g="urn:ground" lat="0">${'\n  <g:spot lat="1"/>'.repeat(600)}</g:spot>`;
    const files = Object.fromEntries(
      [valid, ...fc.sample(documents, { seed: SEED, numRuns: 60 })].map((content, index) => [`${index}.xml`, content]),
    );
    const folder = scratch(files);
    const [quick, plain] = [['-DOW_CHUNK_SIZE=4096'], ['-DOW_NO_SHORTCUTS']].map((flags) => {
      const sources = [...sourcesWith('long.c'), '-Wl,--wrap=XML_ParserReset'];
      const program = buildStructs(samplesFolder(), sources, [...SANITIZERS, ...flags]);
      const lines = run(folder, [program, ...Object.keys(files)]).split('\n');
      return { restarts: Number(lines.pop()), lines };
    });
    assert.ok(quick.restarts > 300, String(quick.restarts));
    assert.is(plain.restarts, 0);
    assert.ok(plain.lines.filter((line) => line.startsWith('OW_SYNTAX')).length > 20);
    const first = plain.lines.findIndex((line, index) => line !== quick.lines[index]);
    assert.is(quick.lines[first], plain.lines[first]);
    assert.is(quick.lines.length, plain.lines.length);
  });
});
