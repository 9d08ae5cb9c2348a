import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as assert from 'uvu/assert';
import { wgen } from '../../../src/index.js';
import { fixture, scratch } from '../../support/files.js';
import { describe, shared } from '../../support/suite.js';
import {
  assertLinksResolve,
  assertShows,
  examplesOf,
  pagesOf,
  partOf,
  schemaPages,
  source,
  surveyPages,
  textOf,
} from './pages.js';

const schema = (body: string) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const pageOf = (content: string) => pagesOf(wgen({ path: 'a.xsd', content }, { module: 'a' }))['wrapper-en.html'];
const restriction = (base: string, facets: Record<string, string>) =>
  `<xs:simpleType><xs:restriction base="xs:${base}">${Object.entries(facets)
    .map(([name, value]) => `<xs:${name} value="${value}"/>`)
    .join('')}</xs:restriction></xs:simpleType>`;
const holding = (name: string, type: string) =>
  `<xs:element name="${name}"><xs:complexType><xs:attribute name="v" use="required">${type}</xs:attribute></xs:complexType></xs:element>`;

/** xmllint accepts each example of a page. Gives how many there are. */
function assertValid(html: string, path: string) {
  const files = Object.fromEntries(examplesOf(html).map((xml, at) => [`${at}.xml`, xml]));
  const env = { ...process.env, XML_CATALOG_FILES: join(dirname(path), 'catalog.xml') };
  const flags = ['--nonet', '--noout', '--schema', path];
  const { stderr } = spawnSync('xmllint', [...flags, ...Object.keys(files)], {
    cwd: scratch(files),
    env,
    encoding: 'utf8',
  });
  for (const [name, xml] of Object.entries(files))
    assert.ok(`\n${stderr}`.includes(`\n${name} validates`), `${xml}\n${stderr}`);
  return Object.keys(files).length;
}

describe('the reference of a schema', (test) => {
  const page = () => surveyPages()['wrapper-en.html'];

  test('gives types and facets in words, and only the defaults that the schema has', () => {
    assertShows(page(), 'point.bearing', '|degreesdecimal; at least 0, below 360|1|');
    assertShows(page(), 'point.code', '|tokenlength in characters: at most 6; matches [A-Z]{2}\\d{4}||');
    assertShows(page(), 'point.ground', 'one of rock, wet sand|0..1|');
    assertShows(page(), 'point.height', 'height may be nil|decimal|0..1|');
    assertShows(page(), 'survey.version', 'required fixed|string|1.1|');
    assertShows(page(), 'survey.crew', 'crew|int||');
    assertShows(page(), 'survey.scale', '|decimal|2.50|');
    assertShows(page(), '@type.degrees', 'Restrictsdecimal', 'at least 0, below 360');
  });

  test('spells out lists, unions and digits', () => {
    const digits = restriction('decimal', { totalDigits: '5', fractionDigits: '2' });
    const union = `<xs:simpleType><xs:union memberTypes="xs:date">${restriction('token', { enumeration: 'never' })}</xs:union></xs:simpleType>`;
    const html = pageOf(
      schema(holding('a', `<xs:simpleType><xs:list>${digits}</xs:list></xs:simpleType>`) + holding('b', union)),
    );
    assertShows(
      html,
      'a.v',
      'a list, with spaces between, of v.item (decimal; digits: at most 5; digits after the point: at most 2)',
    );
    assertShows(html, 'b.v', 'date or ', 'one of never');
  });

  test('says where each element stands, and in which namespace', () => {
    assertShows(page(), '@overview', 'Namespaceurn:survey', 'What a land surveyor notes');
    assertShows(page(), 'survey', 'Allowed inroot of a document', 'any element: in any namespace except urn:survey');
    assertShows(page(), 'point', 'Allowed insurvey 0..1leg <stop> 2..9');
    assertShows(page(), 'note', 'Namespacethe empty namespace');
    assert.not.match(textOf(partOf(page(), 'point')), /top level|root of/);
  });

  test('has an entry for each element name', () => {
    assertShows(
      page(),
      'stop',
      'Where the tripod stood.',
      'leg 2..9',
      'Same content aspoint',
      'bearing, (height | depth), note*, ground?',
    );
    assertShows(page(), 'bearing', 'point 1|degrees');
  });

  test('lists children in the order of the schema', () => {
    const rows = [...partOf(page(), 'point').matchAll(/<tr id="point\.([a-z]+)"/g)].map(([, name]) => name);
    assert.equal(rows, ['id', 'code', 'bearing', 'height', 'depth', 'note', 'ground']);
  });

  test('links base and derived types, and has xsi:type in their examples', () => {
    assertShows(page(), 'mark', 'abstract', 'Derived typespeg', 'xsi:type="pegType"');
    assertShows(page(), 'peg', 'Extendsmark', '<mark xsi:type="pegType" length="1"');
  });

  test('has only links that resolve', () => assert.ok(assertLinksResolve(surveyPages()) > 100));

  test('shows the text of a schema as text', () => {
    const x = '&lt;img src=x&gt;{}$&amp;';
    const html = pageOf(
      schema(
        holding('a', restriction('string', { enumeration: x })) +
          holding('b', restriction('string', { pattern: '&lt;img&gt;' })),
      ),
    );
    assert.not.match(html, '<img');
    assertShows(html, 'a.v', 'one of <img src=x>{}$&');
  });
});

describe(
  'the examples of a schema',
  (test) => {
    test('are whole documents', () => {
      assert.is(assertValid(surveyPages()['wrapper-en.html'], fixture('reference', 'survey.xsd')), 7);
    });

    test('have a value for narrow facets and patterns, and are left out where there is none', () => {
      const types = [
        restriction('decimal', { minExclusive: '0.001', maxExclusive: '0.002' }),
        restriction('unsignedLong', { minExclusive: '18446744073709551613' }),
        restriction('double', { maxExclusive: '-1e300' }),
        restriction('int', { pattern: '[7-9]{3}' }),
        restriction('date', { minExclusive: '2030-12-31' }),
        restriction('date', { pattern: '19\\d\\d-\\d\\d-\\d\\d' }),
        restriction('dateTime', { pattern: '[^Z]*' }),
        restriction('duration', { maxExclusive: 'PT5S' }),
        restriction('string', { pattern: '\\p{IsGreek}{40,50}-\\d+', minLength: '60' }),
        restriction('string', { length: '0' }),
        restriction('hexBinary', { length: '16' }),
        restriction('base64Binary', { minLength: '7' }),
        restriction('NMTOKENS', { length: '3' }),
        restriction('QName', { enumeration: 'xs:int' }),
      ];
      const never = restriction('string', { pattern: 'a{3}', maxLength: '2' });
      const content = schema([...types, never].map((type, at) => holding(`e${at}`, type)).join(''));
      const html = pageOf(content);
      for (const at of types.keys()) assert.is(examplesOf(partOf(html, `e${at}`)).length, 1, types[at]);
      assert.is(assertValid(html, join(scratch({ 'a.xsd': content }), 'a.xsd')), types.length);
    });
  },
  ['xmllint'],
);

describe(
  'the pages of real formats',
  (test) => {
    const least = { gpx: 14, fmi: 55, svd: 22, opcua: 45, uniprot: 80, invoice: 130, kml: 185, musicxml: 355, xsd: 55 };
    for (const [name, count] of Object.entries(least)) {
      test(`${name} has valid examples, and links that resolve`, () => {
        const formats = JSON.parse(readFileSync(join(shared, 'formats', 'formats.json'), 'utf8'));
        const path = join(shared, 'formats', formats[name].schema);
        const pages = schemaPages(source(path));
        assert.ok(assertValid(pages['wrapper-en.html'], path) >= count);
        assertLinksResolve(pages);
      });
    }
  },
  ['shared', 'xmllint'],
);
