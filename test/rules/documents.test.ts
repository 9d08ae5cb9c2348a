import * as assert from 'uvu/assert';
import { validate } from '../../src/index.js';
import { describe } from '../support/suite.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema"';

/** For each document, all that is said of it. Its root gets the prefixes xsi and xs. */
function cases(test, definition: string, table: Record<string, string>) {
  for (const [document, said] of Object.entries(table)) {
    test(document, () => {
      const content = document.replace(/^<[^\s/>]+/, `$& ${XSI}`);
      const { diagnostics } = validate({ path: 'wrapper.xml', content: definition }, { path: 'doc.xml', content });
      assert.is(
        diagnostics.map(({ severity, message }) => (severity === 'error' ? '' : '(!) ') + message).join(' + '),
        said,
      );
    });
  }
}

describe('order and choice', (test) =>
  cases(
    test,
    `<wrapper modulename="m" rules="xsd">
      <s content="time?, name, (mass | volume), note{0,2}">
        <time/><name/><mass/><volume/><note/>
      </s>
      <all content="a &amp; b? &amp; (c | d)"><a/><b/><c/><d/></all>
      <e content="EMPTY"><var name="id" required="true"/></e>
      <p content="(#PCDATA | b)*"><b/></p>
      <inner root="false"/>
    </wrapper>`,
    {
      '<s> <time/><name/><volume/><note/><note/> </s>': '',
      '<s><name/><time/><mass/></s>': '/s/time: <time> cannot follow <name>; it belongs before it',
      '<s><name/></s>': '/s: a required child is missing; expected one of <mass>, <volume>',
      '<s><mass/></s>': '/s/mass: this child cannot stand here; expected <name>',
      '<s><name/><mass/><volume/></s>': '/s/volume: <volume> cannot stand together with <mass>; expected <note>',
      '<s><name/><mass/><note/><note/><note/></s>':
        '/s/note[3]: another <note> cannot follow; expected no further child',
      '<s><Name/><mass/></s>': '/s/Name: unknown child; did you mean "name"?',
      '<s><name/><weight/></s>': '/s/weight: unknown child; expected one of <mass>, <volume>',
      '<s><name/><mass/>kg</s>': '/s: the text "kg" cannot stand here',
      '<all><d/><a/></all>': '',
      '<all><c/><d/></all>': '/all/a: the required child is missing + /all/d: there are 2, but there must be at most 1',
      '<all><a/></all>': '/all: a required child is missing; expected one of <c>, <d>',
      '<e ID="1"> </e>':
        '/e/@id: the required attribute is missing + /e: this element must be empty, without even white space + /e/@ID: unknown attribute; did you mean "id"?',
      '<p>a <b/> c <b/></p>': '',
      '<inner/>': '<inner> cannot be the root; expected one of <s>, <all>, <e>, <p>',
    },
  ));

describe('namespaces and wildcards', (test) =>
  cases(
    test,
    `<wrapper modulename="m" namespace="urn:m" xmlns:u="urn:u" rules="xsd" abstract="u:head">
      <r content="u:a?, bare?, #any[lax ##other]?, x?" attributewildcard="strict urn:u">
        <var name="u:k" vt="int"/>
        <u:a/><bare qualified="false"/>
        <x content="#any[strict not ##local]?, #any[skip ##local]*"/>
      </r>
      <var name="u:n" global="true" from="element" vt="int"/>
      <var name="u:g" global="true" type="date"/>
    </wrapper>`,
    {
      '<p:r xmlns:p="urn:m" xmlns:q="urn:u" q:k="1" q:g="2024-02-29"><a xmlns="urn:u"/><bare/><q:n>1</q:n></p:r>': '',
      '<head xmlns="urn:u" xsi:type="xs:string"/>': '<head> cannot be the root; expected one of <r>, <u:n>',
      '<other xsi:type="xs:int">1</other>': '',
      '<r/>': 'the root <r> must be in the namespace urn:m',
      '<r xmlns="urn:m"><bare/></r>': '/r/bare: this child must be in no namespace',
      '<r xmlns="urn:m" k="1"/>': '/r/@k: this attribute must be in the namespace urn:u',
      '<r xmlns="urn:m"><u:a/></r>': 'the prefix of "u:a" is not declared; add xmlns:u',
      '<r xmlns="urn:m" xmlns:p="urn:u" xmlns:q="urn:u" p:k="1" q:k="1"/>': 'the attribute "q:k" is repeated',
      '<r xmlns="urn:m" xmlns:u="urn:u" u:other="1"/>': '/r/@u:other: unknown attribute',
      '<r xmlns="urn:m"><o xmlns="urn:u" z="1">text<n>x</n></o></r>': '/r/o/n: "x" is not a whole number that fits int',
      '<r xmlns="urn:m"><head xmlns="urn:u"/></r>': '/r/head: this element is abstract; use one that stands for it',
      '<r xmlns="urn:m"><x><o/></x></r>': '/r/x/o: any element that stands here must be declared, and this one is not',
      '<r xmlns="urn:m"><x><o xsi:type="xs:int">1</o><o xmlns=""><n xmlns="urn:u">x</n></o></x></r>': '',
    },
  ));

describe('types, nil and fixed values', (test) =>
  cases(
    test,
    `<wrapper modulename="m" rules="xsd">
      <r>
        <var name="v" fixed="2.10" vt="double" type="decimal"/>
        <var name="h" vt="uint8_t" hex="true"/>
        <var name="n" from="element" vt="double" type="decimal" nillable="true"/>
        <var name="d" from="element" vt="int" type="int" defval="3" allowempty="true"/>
        <var name="u" from="element" membertypes="small, date"/>
        <shape typename="Shape" abstract="true" content="EMPTY"><var name="r" derived="true"/></shape>
        <plain ref="shape" block="extension"/>
      </r>
      <circle root="false" typename="Circle" derivedfrom="shape"><var name="r" required="true"/></circle>
      <var name="small" typedef="true" type="int" maxexclusive="10"/>
    </wrapper>`,
    {
      '<r v=" 2.1" h="0xff"><n xsi:nil="true"/><d/><u xsi:type="small">9</u><shape xsi:type="Circle" r="1"/></r>': '',
      '<r v="2.2" h="0x100"/>': '/r/@v: "2.2" must be "2.10" + /r/@h: "0x100" is not a whole number that fits uint8_t',
      '<r><n xsi:nil="1">1</n></r>': '/r/n: an element with xsi:nil="true" cannot have text',
      '<r><d xsi:nil="false">1</d></r>': '/r/d: this element cannot have xsi:nil',
      '<r><n xsi:type="small">10</n></r>': '/r/n: "10" must be below 10',
      '<r><n xsi:type="xs:date">1</n></r>': '/r/n: the type "xs:date" is not derived from that of this element',
      '<r><shape/></r>': '/r/shape: its type is abstract, so xsi:type must name "Circle"',
      '<r><shape xsi:type="Box"/></r>': '/r/shape: xsi:type names "Box", which is no known type',
      '<r><shape xsi:type="Circle"/></r>': '/r/shape/@r: the required attribute is missing',
      '<r><plain xsi:type="Circle" r="1"/></r>': '/r/plain: the type "Circle" is blocked for this element',
    },
  ));

describe('one rule alone, without rules="xsd"', (test) =>
  cases(
    test,
    `<wrapper modulename="m" namespace="urn:m">
      <r content="a, b?"><var name="code" pattern="[A-Z]+"/><a/><b/></r>
    </wrapper>`,
    {
      '<R CODE="X">text<A/><b/></R>': '',
      '<p:r xmlns:p="urn:m"><p:a/></p:r>': '',
      '<r><a/><z/><b/></r>': '(!) /r/z: unknown child',
      '<r code="x"><b/></r>':
        '/r/@code: "x" does not match the pattern "[A-Z]+" + /r/b: this child cannot stand here; expected <a>',
    },
  ));

describe('rules that do not fit together', (test) => {
  for (const [body, said] of [
    ['<a content="b"><b/><c/></a>', '<c> is not in the content of its node, so no document may have it'],
    ['<a content="(b &amp; c)*"><b/><c/></a>', 'content cannot be read: "&" may only join different names'],
    ['<a><var name="x" vt="int" type="integr"/></a>', 'neither a built-in type nor a typedef; did you mean "integer"?'],
    ['<a><var name="x" type="date" itemtype="int"/></a>', 'only one of type, itemtype and membertypes'],
    ['<a><var name="x" typedef="true"/></a>', 'only a var at the top'],
    ['<a><var name="x" enumeration="a,,b"/></a>', 'does not start with a value'],
    ['<a derivedfrom="b"/><b derivedfrom="a"/>', '"a" is defined in terms of itself'],
    [
      '<a/><var name="s" typedef="true" type="t"/><var name="t" typedef="true" itemtype="s"/>',
      '"s" is defined in terms',
    ],
    ['<a attributewildcard="##others"/>', '"##others" is none of'],
    ['<a><b block="extention"/></a>', 'did you mean "extension"?'],
  ]) {
    test(body, () => {
      const { ok, diagnostics } = validate(
        { path: 'w.xml', content: `<w modulename="m">${body}</w>` },
        { path: 'd', content: '<a/>' },
      );
      assert.equal([ok, diagnostics.map(({ file }) => file)], [false, ['w.xml']]);
      assert.match(diagnostics[0].message, said);
    });
  }
});
