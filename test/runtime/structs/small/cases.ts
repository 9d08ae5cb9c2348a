// Schemas that each need little, with exactly what that is, and a document.
import { rootWith } from '../../../emit/structs/support.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

const sequence = (content: string, more = '') => rootWith(`<xs:sequence>${content}</xs:sequence>`, more);
const restricted = (base: string, facets = '') => `<xs:restriction base="xs:${base}">${facets}</xs:restriction>`;

function value(needs: string, body: string, text: string, preset = '') {
  const content = `<xs:sequence><xs:element name="e" type="t" minOccurs="0"/></xs:sequence><xs:attribute name="a" type="t" ${preset}/>`;
  const definition = rootWith(content, `<xs:simpleType name="t">${body}</xs:simpleType>`);
  return { needs, definition, document: `<r ${XSI} a="${text}"><e>${text}</e></r>` };
}

const shape = (needs: string, definition: string, content: string, attributes = '') => ({
  needs,
  definition,
  document: `<r ${XSI} xmlns:o="urn:o" ${attributes}>${content}</r>`,
});
const E = '<xs:element name="e" type="xs:string"';
const F = '<xs:element name="f" type="xs:string"/>';

export const CASES = [
  value('', restricted('string'), 'a'),
  value('LANGUAGE', restricted('language'), 'de-CH'),
  value('ANY_URI', restricted('anyURI'), 'a/b'),
  value('BYTES', restricted('base64Binary'), 'QUJD'),
  value('BYTES EQUAL_VALUES', restricted('hexBinary'), '0a', 'fixed="0A"'),
  value('QNAME', restricted('QName'), 'xsi:a'),
  value('BOOLEAN', restricted('boolean'), '1'),
  value('INTEGER', restricted('integer'), '7'),
  value('INTEGER BOUNDS EQUAL_VALUES ENUMS', restricted('int', '<xs:enumeration value="7"/>'), '07'),
  value('DECIMAL LIMITS', restricted('decimal', '<xs:fractionDigits value="1"/>'), '1.5'),
  value('DECIMAL FLOAT BOUNDS', restricted('double', '<xs:maxInclusive value="1e2"/>'), '1e2'),
  value('DURATION TIME_ORDER BOUNDS', restricted('duration', '<xs:minInclusive value="PT25H"/>'), 'P2D'),
  value('TIME', restricted('dateTime'), '2020-01-02T03:04:05Z'),
  value('TIME TIME_ORDER EQUAL_VALUES', restricted('time'), '04:00:00+01:00', 'fixed="03:00:00Z"'),
  value('LIST', '<xs:list itemType="xs:string"/>', 'a b'),
  value('BOOLEAN TIME UNION', '<xs:union memberTypes="xs:boolean xs:date"/>', 'true'),
  value('INTEGER PATTERNS', restricted('integer', '<xs:pattern value="\\d{4}"/>'), '0088'),
  value('ENUMS', restricted('token', '<xs:enumeration value="a b"/>'), ' a  b'),
  shape('PRESETS', sequence(`${E} default="x"/>`), '<e/>'),
  shape('NIL', sequence(`${E} nillable="true"/>`), '<e xsi:nil="true"/>'),
  shape('SLOTS', rootWith(`<xs:all>${E}/>${F}</xs:all>`), '<f/><e/>'),
  shape('COUNTERS', sequence(`${E} minOccurs="2" maxOccurs="900"/>`), '<e/><e/>'),
  shape('ITEMS', rootWith(`<xs:choice maxOccurs="unbounded">${E}/>${F}</xs:choice>`), '<f/><e>a</e>'),
  shape('WILDCARDS OPEN_ELEMENTS', sequence('<xs:any processContents="skip"/>'), '<o:a b="xsi:c">d</o:a>'),
  shape('WILDCARDS STRICT_WILDCARDS STRUCT_TEXT OPEN_ELEMENTS', sequence('<xs:any/>', F), '<f>a</f>'),
  shape('VARS WILDCARDS OPEN_ELEMENTS NAMED_XML', sequence('<xs:element name="e"/>'), '<e a="b"><o:c/></e>'),
  shape('OPEN_ATTRIBUTES', rootWith('<xs:anyAttribute processContents="lax"/>'), '', 'o:a="o:b"'),
  shape(
    'STRUCT_TEXT',
    rootWith(
      '<xs:simpleContent><xs:extension base="xs:string"><xs:attribute name="a"/></xs:extension></xs:simpleContent>',
    ),
    'text',
    'a="b"',
  ),
  shape(
    'QNAME WILDCARDS XSI_TYPE OPEN_ATTRIBUTES',
    sequence(
      '<xs:element name="e" type="b"/>',
      `<xs:complexType name="b"/><xs:complexType name="t"><xs:complexContent><xs:extension base="b"><xs:sequence>${F}</xs:sequence></xs:extension></xs:complexContent></xs:complexType>`,
    ),
    '<e xsi:type="t"><f/></e>',
  ),
  shape(
    'INTEGER HEX LOOSE_RULES VARS RANGES FORMER_NAMES OPEN_ELEMENTS OPEN_ATTRIBUTES',
    '<wrapper modulename="m"><r><var name="a" vt="int" range="0-20" hex="true" formerly="b"/></r></wrapper>',
    'text<o:a/>',
    'b="0x10" c="d"',
  ),
];
