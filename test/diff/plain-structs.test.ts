import * as assert from 'uvu/assert';
import { Reporter } from '../../src/base/diagnostics/reporter.js';
import { diffDefinitions } from '../../src/diff/diff.js';
import { tryOwgen } from '../support/commands.js';
import { fixture, read, scratch } from '../support/files.js';
import { describe } from '../support/suite.js';
import { definitionOf, versions } from './changes.js';

const schema = (body: string) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const root = (content: string) => `<xs:element name="a"><xs:complexType>${content}</xs:complexType></xs:element>`;
const attribute = (name: string, type = 'int', more = '') => `<xs:attribute name="${name}" type="xs:${type}" ${more}/>`;
const element = (name: string, type = 'string', more = '') => `<xs:element name="${name}" type="xs:${type}" ${more}/>`;
const sequence = (children: string) => `<xs:sequence>${children}</xs:sequence>`;
const items = (children: string) => root(`<xs:choice maxOccurs="unbounded">${children}</xs:choice>`);
const value = (text: string) => `<xs:enumeration value="${text}"/>`;
const colour = (values: string) =>
  `<xs:simpleType name="c"><xs:restriction base="xs:token">${values}</xs:restriction></xs:simpleType>${root('<xs:attribute name="x" type="c"/>')}`;
const derived = (name: string) =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="t"/></xs:complexContent></xs:complexType>`;
const BASE = `<xs:element name="a" type="t"/><xs:complexType name="t">${attribute('x')}</xs:complexType>`;

/** The changes that break C, as `ID CODE BREAKS`. */
function breaksOf(sides: string[]) {
  const [old, now] = sides.map((content) => definitionOf(content, 'm.xsd'));
  return diffDefinitions(old, now, new Reporter(), { structs: true })
    .map(({ id, code, breaks }) => `${id} ${code} ${breaks.filter((kind) => kind !== 'documents').join('+')}`)
    .filter((line) => !line.endsWith(' '))
    .sort();
}

const CASES: [string, string, ...string[]][] = [
  ['a new last member', root(`${attribute('x')}{|${attribute('y')}}`), 'a.y added binary'],
  ['a member is gone', root(`${attribute('x')}{${attribute('y')}|}`), 'a.y removed binary+source'],
  ['a wider integer', root(attribute('x', '{int|long}')), 'a.x type-changed binary'],
  ['a narrower one', root(attribute('x', '{int|short}')), 'a.x type-changed binary+source'],
  ['a double for it', root(attribute('x', '{int|double}')), 'a.x type-changed binary+source'],
  ['another type of string', root(attribute('x', '{token|string}'))],
  ['a child repeats', root(sequence(element('b', 'int', 'maxOccurs="{1|2}"'))), 'a.b type-changed binary+source'],
  [
    'a value becomes optional',
    root(attribute('x', 'int', 'use="{required|optional}"')),
    'a.x members-changed binary+source',
  ],
  ['a string becomes optional', root(attribute('x', 'string', 'use="{required|optional}"'))],
  ['another order', root(attribute('{x|y}') + attribute('{y|x}')), 'a moved binary'],
  ['a new last value', colour(`${value('red')}{|${value('tan')}}`)],
  ['a new first value', colour(`{|${value('tan')}}${value('red')}`), 'a_C moved binary'],
  ['a value is gone', colour(`${value('red')}{${value('tan')}|}`), 'a_C_tan removed binary+source'],
  ['a new last kind of item', items(`${element('b')}${element('c')}{|${element('d')}}`)],
  ['a larger item', items(`${element('b')}${element('c')}{|${element('d', 'dateTime')}}`), 'a.d added binary'],
  ['a new first kind', items(`{|${element('d')}}${element('b')}${element('c')}`), 'a moved binary'],
  ['a new last derived type', `${BASE}${derived('u')}{|${derived('v')}}`],
  ['a first derived type', `${BASE}{|${derived('u')}}`, 'a members-changed binary'],
];

describe('diff --structs', (test) => {
  for (const [name, body, ...expected] of CASES) {
    test(name, () => assert.equal(breaksOf(versions(schema(body))), expected));
  }

  test('a schema does not differ from itself', () => {
    const survey = definitionOf(read(fixture('reference', 'survey.xsd')), 'survey.xsd');
    assert.equal(diffDefinitions(survey, survey, new Reporter(), { structs: true }), []);
  });

  test('the command takes --decimal, has one line for C and documents, and refuses objects', () => {
    const [old, now] = versions(schema(root(`${attribute('x', '{decimal|string}')}{${attribute('y')}|}`)));
    const folder = scratch({ 'old.xsd': old, 'new.xsd': now, 'p.xml': '<P name="p"><object name="A"/></P>' });
    const diff = (...flags: string[]) => tryOwgen(folder, 'diff', 'old.xsd', 'new.xsd', '--structs', ...flags);
    const { status, stdout } = diff();
    assert.is(status, 1);
    assert.match(stdout, 'breaks binary, source, documents: a.y: a_A.y is gone [removed]');
    assert.match(stdout, 'the type of a_A.x was "double" and is "const char*"');
    assert.not.match(diff('--decimal', 'text').stdout, 'the type of a_A.x');
    assert.match(tryOwgen(folder, 'diff', 'p.xml', 'p.xml', '--structs').stderr, '[unfit-definition]');
  });
});
