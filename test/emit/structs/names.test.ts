// Whatever a schema calls its things, and whatever it says of them, the C compiles.
import * as assert from 'uvu/assert';
import { run } from '../../support/commands.js';
import { scratch, writeFiles } from '../../support/files.js';
import { install } from '../../support/generate.js';
import { describe, once } from '../../support/suite.js';
import { compile, engine, headerOf, rootWith, runWith, schema, structs } from './support.js';

const each = (names: string[], write: (name: string) => string) => names.map(write).join('');
const attributes = (names: string[]) => each(names, (name) => `<xs:attribute name="${name}" type="xs:int"/>`);
const elements = (names: string[]) => each(names, (name) => `<xs:element name="${name}" type="xs:int"/>`);
const values = (texts: string[]) =>
  `<xs:simpleType><xs:restriction base="xs:string">${each(texts, (text) => `<xs:enumeration value="${text}"/>`)}</xs:restriction></xs:simpleType>`;
const documented = (text: string) => `<xs:annotation><xs:documentation>${text}</xs:documentation></xs:annotation>`;

const WORDS =
  `int class new this union true bool NULL errno linux typeof size_t int32_t OwTime OwAny m_R m_R_Item m_schema
  value items kind root parent ow_base ow_any ow_document has_int int_count a A a-b a.b a_b größe 名 _ __x _X`.split(
    /\s+/,
  );
const NASTY = `*/ #error /* ??/\n// \\\n"quoted" %s \u202e ends \\`;
const LONG = 'x'.repeat(5000);

const AWKWARD = schema(`
  <xs:element name="r"><xs:complexType>${documented(NASTY)}
    <xs:choice maxOccurs="unbounded">${elements(WORDS)}<xs:any namespace="##other"/></xs:choice>${attributes(WORDS)}
    <xs:attribute name="word">${values([...WORDS, '', ' ', '+', '-', '1', 'toName', '*/', '??/', '&quot;\\', LONG])}</xs:attribute>
    <xs:attribute name="text" type="xs:string" default="*/ &quot; ??/ \\">${documented(NASTY)}</xs:attribute>
    <xs:attribute name="long" type="xs:string" fixed="é${LONG}"/>
    <xs:attribute name="pattern"><xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="a*/b/*"/></xs:restriction></xs:simpleType></xs:attribute>
  </xs:complexType></xs:element>
  <xs:element name="R" type="tree"/><xs:element name="anything"/><xs:element name="number" type="xs:int" nillable="true"/>
  <xs:complexType name="tree"><xs:sequence>
    <xs:element name="tree" type="tree" minOccurs="0" maxOccurs="2"/><xs:element name="Tree" type="Tree" minOccurs="0"/>
    <xs:element name="nothing"><xs:complexType/></xs:element>
  </xs:sequence></xs:complexType>
  <xs:complexType name="Tree"><xs:complexContent><xs:extension base="tree"/></xs:complexContent></xs:complexType>`);

const HEADERS =
  `assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdarg stdbool stddef
  stdint stdio stdlib string time wchar wctype`.split(/\s+/);
const INCLUDES = `${each(HEADERS, (name) => `#include <${name}.h>\n`)}#include "owgen/structs/ow_tables.h"\n`;

const folder = once(() => {
  const made = scratch({ 'macros.h': INCLUDES, 'main.h': `${INCLUDES}#include "macros/structs/macros.h"\n` });
  const defined = run(made, ['gcc', '-std=c99', '-dM', '-E', `-I${engine()}`, 'macros.h']);
  const macros = defined.match(/(?<=^#define )[A-Za-z]\w*(?![\w(])/gm) ?? [];
  assert.ok(macros.length > 500);
  const modules = {
    m: AWKWARD,
    macros: rootWith(attributes(macros)),
    RULE: rootWith(attributes(['a']), '<xs:element name="int" type="xs:int"/>'),
    'deep/2-nd':
      '<w modulename="m"><lower><const name="x" vt="int" val="-1"/><var name="deep_2_nd_lower"/><var name="deep_2_nd_lower_x"/><lower/></lower></w>',
    rootless: schema('<xs:complexType name="t"/>'),
  };
  writeFiles(made, {
    'all.cpp': each(Object.keys(modules), (one) => `#include "${one}/structs/${one.split('/').at(-1)}.h"\n`),
  });
  return install(made, ...Object.entries(modules).map(([module, text]) => structs(text, { module })));
});

describe('awkward names, texts and types in structs', (test) => {
  test('compile with gcc, as C99 and in its own dialect', () => {
    compile(folder(), ['gcc', '-std=c99', '-DOW_NO_FILES']);
    compile(folder(), ['gcc', '-std=gnu17']);
    compile(folder(), ['gcc', '-std=c99', '-xc'], ['main.h']);
  });

  test('keep their meaning', () => {
    const statements = `
      m_R* r = PARSE("<r class='1' value='2' has_int='3' int='4' a='5' A='6' a-b='7' a.b='8' word='*/'><kind>9</kind><new>10</new></r>");
      CHECK(r && r->class_ == 1 && r->value == 2 && r->has_int == 3 && r->int_ == 4 && r->has_int_ && r->a == 5 && r->A == 6);
      CHECK(r->a_b == 7 && r->a_b_attribute == 8 && r->items__count == 2);
      CHECK(r->items_[0].kind_ == m_R_Kind_kind && r->items_[0].kind == 9 && r->items_[1].new_ == 10);
      CHECK_TEXT(m_RWord_toName(r->word), "*/");
      CHECK_TEXT(r->text, "*/ \\" ?\\?/ \\\\");
      CHECK(strlen(r->long_) == 5002 && strncmp(r->long_, "\\303\\251xx", 4) == 0);
      CHECK(m_RWord_fromName(r->long_ + 2, &r->word) && !m_RWord_fromName("X", &r->word) && strlen(m_RWord_toName(r->word)) == 5000);
      ow_free(r);`;
    runWith(structs(AWKWARD), statements);
  });

  test('two names that differ only in their namespace are two members', () => {
    const definition = `<w modulename="m" xmlns:x="urn:x" rules="xsd"><r><var name="id" vt="int"/><var name="x:id" vt="int"/></r></w>`;
    assert.match(headerOf(structs(definition)), /int32_t id;\n +int32_t x_id; +\/\*\*< Attribute x:id\./);
  });
});

describe(
  'awkward structs, with other compilers',
  (test) => {
    test('clang', () => compile(folder(), ['clang', '-std=c99']));
    test('32 bits', () => compile(folder(), ['gcc', '-std=c99', '-m32', '-fshort-enums']));
    test('C++', () => {
      compile(folder(), ['g++', '-std=c++11'], ['all.cpp']);
      compile(folder(), ['clang++', '-std=c++20'], ['all.cpp']);
    });
  },
  ['clang', 'g++', '32-bit'],
);
