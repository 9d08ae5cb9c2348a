// What holds each value, and what a new struct starts with.
import * as assert from 'uvu/assert';
import { filesOf } from '../../support/generate.js';
import { describe } from '../../support/suite.js';
import { headerOf, rootWith, runWith, structs } from './support.js';

const attribute = (name: string, type: string, more = '') => `<xs:attribute name="${name}" type="${type}" ${more}/>`;
const simple = (name: string, body: string) => `<xs:simpleType name="${name}">${body}</xs:simpleType>`;
const listed = (base: string, ...values: string[]) =>
  `<xs:restriction base="${base}">${values.map((value) => `<xs:enumeration value="${value}"/>`).join('')}</xs:restriction>`;
const TYPES = [
  simple('ints', '<xs:list itemType="xs:short"/>'),
  simple('size', listed('xs:token', 'small', 'very  large')),
  simple('sizes', '<xs:list itemType="size"/>'),
  simple('baud', listed('xs:int', '-1', '09600')),
  simple('either', '<xs:union memberTypes="xs:int size"/>'),
].join('');

describe('the values of structs', (test) => {
  test('each simple type has its type in C', () => {
    const wanted = {
      'const char*': 'xs:string xs:duration xs:gYear xs:anyURI either',
      bool: 'xs:boolean',
      int8_t: 'xs:byte',
      uint16_t: 'xs:unsignedShort',
      int32_t: 'xs:int',
      uint32_t: 'xs:unsignedInt',
      int64_t: 'xs:long xs:integer xs:positiveInteger',
      uint64_t: 'xs:unsignedLong',
      double: 'xs:float xs:double xs:decimal',
      OwTime: 'xs:dateTime xs:date xs:time',
      OwBytes: 'xs:hexBinary xs:base64Binary',
      OwName: 'xs:QName',
      m_Size: 'size',
      m_Baud: 'baud',
      'int16_t*': 'ints',
      'const char**': 'xs:NMTOKENS',
    };
    const pairs = Object.entries(wanted).flatMap(([inC, types]) => types.split(' ').map((type) => [inC, type]));
    const header = headerOf(
      structs(rootWith(pairs.map(([, type], index) => attribute(`a${index}`, type)).join(''), TYPES)),
    );
    assert.equal(
      header.match(/(?<=^ {2})\S.*(?= a\d+;)/gm),
      pairs.map(([inC]) => inC),
    );
  });

  test('a new struct has every kind of default, equal to what reading the same texts gives', () => {
    const defaults = [
      ['xs:token', ' a  b '],
      ['xs:boolean', '1'],
      ['xs:long', '-9223372036854775808'],
      ['xs:unsignedLong', '18446744073709551615'],
      ['xs:int', '-2147483648'],
      ['xs:float', '0.1'],
      ['xs:double', '-INF'],
      ['xs:decimal', '+012.50'],
      ['xs:dateTime', '2024-02-29T23:59:08.25-03:30'],
      ['xs:date', '-0044-03-15'],
      ['xs:time', '08:09:00Z'],
      ['xs:hexBinary', '00fF'],
      ['xs:base64Binary', 'AQ ID'],
      ['xs:QName', 'xs:int'],
      ['xs:QName', 'plain'],
      ['size', 'very large'],
      ['baud', '+9600'],
      ['ints', ' 1 -2  3'],
      ['sizes', 'small small'],
      ['xs:NMTOKENS', 'x y'],
      ['either', 'small'],
    ];
    const declared = defaults.map(([type, text], index) => attribute(`a${index}`, type, `default="${text}"`));
    const given = defaults.map(([, text], index) => `a${index}='${text}'`);
    const statements = `
      m_R* made = m_R_new(NULL);
      m_R* read = PARSE("<r xmlns:xs='http://www.w3.org/2001/XMLSchema' ${given.join(' ')}/>");
      CHECK(read && !m_R_equals(made, read) && isnan(made->nan) && made->a16 == m_Baud_9600 && m_Baud_minus_1 == -1);
      ${defaults.map((_, index) => `made->has_a${index} = true;`).join(' ')}
      SHOW(made); puts(""); SHOW(read);
      CHECK(m_R_equals(made, read));
      ow_free(made), ow_free(read);`;
    const result = structs(rootWith(declared.join('') + attribute('nan', 'xs:double', 'default="NaN"'), TYPES));
    const [made, read] = runWith(result, statements).split(/\n+/);
    assert.is(made, read);
  });

  test('an empty element has the name that its default stands for in the schema', () => {
    const content = '<xs:sequence><xs:element name="e" type="xs:QName" default="xs:int"/></xs:sequence>';
    const statements = `
      m_R* r = PARSE("<r><e/></r>");
      CHECK(r);
      printf("%s %s", r->e.uri, r->e.local);
      ow_free(r);`;
    assert.is(runWith(structs(rootWith(content)), statements), 'http://www.w3.org/2001/XMLSchema int');
  });

  test('a restriction starts with its own defaults, in the members of its base', () => {
    const content = (more: string) =>
      attribute('n', 'xs:int', more) + attribute('s', 'xs:string', more.replace('default="1"', ''));
    const types = `<xs:complexType name="wide">${content('default="1"')}</xs:complexType>
      <xs:complexType name="narrow"><xs:complexContent><xs:restriction base="wide">${content('default="2"')}</xs:restriction></xs:complexContent></xs:complexType>`;
    const statements = `
      m_R* r = m_R_new(NULL);
      m_Wide* wide = m_R_add_wide(r, r);
      m_Wide* narrow = m_R_add_wide_as(r, r, m_Narrow_type);
      CHECK(wide->n == 1 && narrow->n == 2 && !m_Narrow_cast(wide) && &m_Narrow_cast(narrow)->ow_base == narrow);
      SHOW(r);
      ow_free(r);`;
    const result = structs(
      rootWith('<xs:sequence><xs:element name="wide" type="wide" maxOccurs="2"/></xs:sequence>', types),
    );
    assert.match(runWith(result, statements), /<wide\/><wide [^>]*xsi:type="narrow"\/>/);
  });

  test('a derived type uses the member of its base for narrower values, and its own for others', () => {
    const derived = (name: string, how: string, base: string, body: string) =>
      `<xs:complexType name="${name}"><xs:complexContent><xs:${how} base="${base}">${body}</xs:${how}></xs:complexContent></xs:complexType>`;
    const element = (type: string) =>
      `<xs:sequence><xs:element name="e"><xs:simpleType>${type}</xs:simpleType></xs:element></xs:sequence>`;
    const types = [
      `<xs:complexType name="a"><xs:sequence><xs:element name="e" type="xs:decimal"/></xs:sequence>${attribute('n', 'xs:byte')}</xs:complexType>`,
      derived(
        'b',
        'restriction',
        'a',
        element(listed('xs:int', '1', '2')) + attribute('n', 'xs:byte', 'use="prohibited"'),
      ),
      derived('c', 'extension', 'b', attribute('n', 'xs:date')),
    ];
    const statements = `
      m_R* r = PARSE("<r xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'><a xsi:type='c' n='2024-01-31'><e>2</e></a></r>");
      CHECK(r && r->a->e == 2 && !r->a->has_n && m_C_cast(r->a)->n.day == 31);
      SHOW(r);
      ow_free(r);`;
    const result = structs(rootWith('<xs:sequence><xs:element name="a" type="a"/></xs:sequence>', types.join('')));
    assert.match(runWith(result, statements), /n="2024-01-31"[^>]*><e>2<\/e>/);
  });

  test('as text, a decimal keeps its digits and is still checked', () => {
    const content =
      attribute('a', 'xs:decimal') + attribute('b', 'xs:decimal', 'default="1.25"') + attribute('c', 'xs:double');
    const statements = `
      m_R* r = PARSE("<r a=' 0.10000000000000000000010 ' c='1.50'/>");
      CHECK_TEXT(r->b, "1.25");
      SHOW(r);
      CHECK(!PARSE("<r a='x'/>") && error.status == OW_INVALID);
      ow_free(r);`;
    assert.is(
      runWith(structs(rootWith(content), { decimal: 'text' }), statements),
      '<r a="0.10000000000000000000010" c="1.5"/>',
    );
  });

  test('the default of a decimal keeps its digits, and has no exponent', () => {
    const defaults = ['1.50', '0.00000001', '+12345678901234567890123.10'];
    const content = `<xs:sequence><xs:element name="e" type="xs:decimal" default="${defaults[1]}"/></xs:sequence>${defaults.map((text, n) => attribute(`a${n}`, 'xs:decimal', `default="${text}"`)).join('')}`;
    const show = 'm_R* r = PARSE("<r><e/></r>"); r->has_a0 = r->has_a1 = r->has_a2 = true; SHOW(r); ow_free(r);';
    assert.is(
      runWith(structs(rootWith(content), { decimal: 'text' }), show),
      `<r a0="${defaults[0]}" a1="${defaults[1]}" a2="${defaults[2]}"><e>${defaults[1]}</e></r>`,
    );
    const vars = ['1e-8', '-1.25e+3', '1.25E1'].map(
      (text, n) => `<var name="e${n}" from="element" vt="double" type="decimal" defval="${text}" allowempty="true"/>`,
    );
    const definition = `<wrapper modulename="m" rules="xsd"><r wrappername="R">${vars.join('')}</r></wrapper>`;
    assert.is(
      runWith(structs(definition), 'm_R* r = PARSE("<r><e0/><e1/><e2/></r>"); SHOW(r); ow_free(r);'),
      '<r><e0>0.00000001</e0><e1>-1250</e1><e2>12.5</e2></r>',
    );
  });

  test('a decimal that would round past its limit is read as the nearest double within it', () => {
    const limited = (name: string, facet: string) =>
      `<xs:attribute name="${name}"><xs:simpleType><xs:restriction base="xs:decimal">${facet}</xs:restriction></xs:simpleType></xs:attribute>`;
    const content = [
      limited('a', '<xs:maxExclusive value="180"/>'),
      limited('b', '<xs:minExclusive value="-1"/>'),
      limited('c', '<xs:maxInclusive value="9223372036854775807"/>'),
      limited('d', '<xs:totalDigits value="20"/>'),
      limited('e', '<xs:maxInclusive value="90"/>'),
    ];
    const nines = '9'.repeat(20);
    const document = `<r a='179.${nines}' b='-0.${nines}' c='9223372036854775807' d='${nines}' e='89.${nines}'/>`;
    assert.is(
      runWith(structs(rootWith(content.join(''))), `m_R* r = PARSE("${document}"); SHOW(r); ow_free(r);`),
      '<r a="179.99999999999997" b="-0.9999999999999999" c="9223372036854775000" d="99999999999999980000" e="90"/>',
    );
  });

  test('a simple type needs no table for its type in C, but a range, a former name or another type does', () => {
    const tables = (more: string) =>
      filesOf(structs(`<w modulename="m"><r><var name="a" vt="int" ${more}/></r></w>`))['m/structs/m.c'].includes(
        'CommonVariable',
      );
    const cases = ['type="xs:int"', 'type="xs:int" range="1-2"', 'type="xs:int" formerly="b"', 'type="xs:decimal"', ''];
    assert.equal(cases.map(tables), [false, true, true, true, true]);
  });

  test('a definition without a schema has its types, defaults, ranges and constants', () => {
    const definition = `<w modulename="m"><r>
      <const name="word" vt="string" val="a\\tb"/><const name="mask" vt="int" val="1 &lt;&lt; 3"/><const name="yes" vt="bool" val="true"/>
      <const name="own" vt="int" val="$RAND_MAX"/>
      <var name="id" required="true"/><var name="n" vt="uint8_t" defval="7" range="1-9"/><var name="on" vt="bool" defval="true"/>
      <item cardinality="n"><var name="x" vt="float"/></item></r></w>`;
    const statements = `
      m_r* r = PARSE("<r id='0088' other='1'><item x='1.5'/><unknown/></r>");
      CHECK(r && sizeof r->n == 1 && r->n == 7 && !r->has_n && r->on && r->item[0]->x == 1.5);
      CHECK(m_r_mask * 2 == 16 && m_r_yes && strcmp(m_r_word, "a\\tb") == 0);
      SHOW(r);
      CHECK(!PARSE("<r id='a' n='10'/>") && error.status == OW_INVALID);
      ow_free(r);`;
    const result = structs(definition);
    assert.is(runWith(result, statements), '<r id="0088" other="1"><item x="1.5"/><unknown/></r>');
    assert.not.match(headerOf(result), 'RAND_MAX');
  });
});
