import * as assert from 'uvu/assert';
import { describe } from '../../support/suite.js';
import { headerOf, rootWith, structs } from './support.js';

/** What the header says of the one member of a root. */
function commentOf(text: string, options = {}) {
  const body = /^struct m_[Rr] \{\n.*\n([^]*?)^\};/m.exec(headerOf(structs(text, options)))?.[1] ?? '';
  return /\/\*\*<?([^]*?)\*\//
    .exec(body)?.[1]
    .replace(/\n +\*/g, '')
    .trim();
}

const ofVar = (more: string, options = {}) =>
  commentOf(`<w modulename="m"><r><var name="a" ${more}/></r></w>`, options);
const documented = (text: string) => `<xs:annotation><xs:documentation>${text}</xs:documentation></xs:annotation>`;

describe('the comments in the header of structs', (test) => {
  const cases = {
    'vt="int" unit="cm" range="1-9,20" defval="2" remark="The height"':
      'The height. In cm; from 1 to 9, 20; default 2.',
    'range="a,b" required="true"': 'Required; one of "a", "b".',
    'type="xs:string" minlength="2" maxlength="4" pattern="[a-z]+"': 'From 2 to 4 characters; matches `[a-z]+`.',
    'vt="double" type="xs:decimal" minexclusive="0" maxinclusive="1" fractiondigits="1"':
      'Above 0 and at most 1; at most 1 decimal place.',
    'vt="long" type="xs:positiveInteger"': 'At least 1.',
    'type="xs:duration"': 'An xs:duration.',
    'type="xs:token" fixed="1.1"': 'Always "1.1".',
    'since="2.0"': '@since 2.0',
  };
  for (const [given, wanted] of Object.entries(cases)) test(given, () => assert.is(ofVar(given), wanted));

  test('a long text of a member is cut after a whole sentence', () => {
    const first = `${'Word '.repeat(50)}e.g. This one.`;
    assert.is(ofVar(`remark="${first} The rest."`), first);
  });

  test('a base that is named after an element tells the name of its type', () => {
    const extension = '<xs:complexContent><xs:extension base="Party"/></xs:complexContent>';
    const types = `<xs:complexType name="Party"/><xs:complexType name="PersonType">${extension}</xs:complexType>`;
    const header = headerOf(
      structs(rootWith('<xs:sequence><xs:element name="buyer" type="Party"/></xs:sequence>', types)),
    );
    assert.equal(header.match(/The schema calls[^.]*/g), ['The schema calls this type Party']);
  });

  test('a text that members have from their type is said once', () => {
    const text = 'A length in tenths of the space between two lines of a staff, which may be a fraction.';
    const type = `<xs:simpleType name="tenths">${documented(text)}<xs:restriction base="xs:decimal"/></xs:simpleType>`;
    const members = ['x', 'y'].map(
      (name) => `<xs:attribute name="${name}" type="tenths">${documented('Where.')}</xs:attribute>`,
    );
    const schema = rootWith(members.join(''), type);
    assert.is(headerOf(structs(schema)).split(text).length, 2);
    assert.is(commentOf(schema), 'Where. Of the type tenths.');
  });
});
