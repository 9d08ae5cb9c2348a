import * as assert from 'uvu/assert';
import { describe } from '../support/suite.js';
import { faults, infer, modelOf, nodeOf, schema, tryInfer, varsOf } from './support.js';

const root = (content: string) => `<xs:element name="r"><xs:complexType>${content}</xs:complexType></xs:element>`;
const element = (name: string, more = 'type="xs:int"') => `<xs:element name="${name}" ${more}/>`;
const sequence = (content: string, occurs = '') => `<xs:sequence ${occurs}>${content}</xs:sequence>`;
const derived = (name: string, how: string, base: string, content: string, holder = 'complexContent') =>
  `<xs:complexType name="${name}"><xs:${holder}><xs:${how} base="${base}">${content}</xs:${how}></xs:${holder}></xs:complexType>`;
const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join('');

function of(body: string, attributes?: string) {
  const { definition, diagnostics } = infer({ 'a.xsd': schema(body, attributes) });
  return { definition, warnings: diagnostics.map(({ code }) => code) };
}

describe('simple types of a schema', (test) => {
  const facets = (text: string) => text.replace(/(\w+)=(\S*) ?/g, '<xs:$1 value="$2"/>');
  /** The base, its facets, more of the attribute; the var; the number of warnings. */
  const cases: [string, string, string, string, number?][] = [
    ['int', '', 'default=" +007"', 'vt="int" defval="7"'],
    ['byte', '', '', 'vt="int" range="-128..127"'],
    ['unsignedInt', '', '', 'vt="long" range="0-4294967295"'],
    ['unsignedLong', '', '', 'vt="unsigned long"'],
    ['negativeInteger', '', '', 'vt="long" range="*..-1"'],
    ['integer', 'minExclusive=0 maxExclusive=10', '', 'vt="int" range="1-9"'],
    ['nonNegativeInteger', 'totalDigits=3', '', 'vt="int" range="0-999"'],
    ['integer', 'maxInclusive=99999999999999999999', '', 'vt="long"', 1],
    ['int', 'enumeration=-1 enumeration=02', '', 'vt="int" range="-1,2"'],
    ['int', '', 'fixed="-3"', 'vt="int" defval="-3" range="-3"'],
    ['double', 'minExclusive=0 maxExclusive=1', '', 'vt="double" range="5e-324..0.9999999999999999"'],
    ['double', 'minExclusive=-1', '', 'vt="double" range="-0.9999999999999999..*"'],
    ['double', '', 'default="INF"', 'vt="double"', 1],
    ['decimal', 'fractionDigits=2', '', 'vt="double"', 1],
    ['boolean', '', 'fixed="0"', 'vt="bool" numeric="true" defval="false" range="false"'],
    ['token', 'enumeration=a enumeration=A', 'default=" A "', 'vt="string" defval="A" range="a,A"'],
    ['NMTOKEN', 'enumeration=a', '', 'vt="string" range="a"'],
    ['string', 'enumeration=a', 'default="b"', 'vt="string" range="a"', 1],
    ['string', 'enumeration=a,b', '', 'vt="string"', 1],
    ['string', 'enumeration=a enumeration=*', '', 'vt="string"', 1],
    ['string', 'enumeration=a enumeration=', '', 'vt="string"', 1],
    ['string', 'enumeration=1-5', '', 'vt="string"', 1],
    ['string', 'maxLength=5 pattern=a+', '', 'vt="string"', 2],
    ['date', 'minInclusive=2000-01-01', '', 'vt="string"', 2],
  ];
  for (const [base, rules, more, expected, count = 0] of cases) {
    test(`${base} ${rules} ${more}`, () => {
      const type = `<xs:simpleType><xs:restriction base="xs:${base}">${facets(rules)}</xs:restriction></xs:simpleType>`;
      const { definition, warnings } = of(root(`<xs:attribute name="a" ${more}>${type}</xs:attribute>`));
      assert.equal([varsOf(definition), warnings.length], [[`name="a" ${expected}`], count]);
    });
  }

  const listing = (name: string, ...values: string[]) =>
    `<xs:simpleType name="${name}"><xs:restriction base="xs:string">${values.map((value) => `<xs:enumeration value="${value}"/>`).join('')}</xs:restriction></xs:simpleType>`;

  test('every listed value gets a constant with a harmless name', () => {
    const { definition } = of(
      root('<xs:attribute name="size" type="t"/>') + listing('t', 'max', 'a-b', 'a b', '&lt;=', '', '-1'),
    );
    assert.equal(
      nodeOf(definition, 'R').constants.map(({ name }) => name),
      ['K_SIZE_MAX', 'SIZE_A_B', 'SIZE_A_B_2', 'SIZE_LT_EQ', 'SIZE_EMPTY', 'SIZE_MINUS_1'],
    );
  });

  test('a union of lists of words is one list, and any other a string', () => {
    const union = (members: string) =>
      of(
        `${root('<xs:attribute name="a" type="u"/>')}<xs:simpleType name="u"><xs:union memberTypes="${members}"/></xs:simpleType>${listing('s', 'a', 'b')}${listing('t', 'b', 'c')}`,
      );
    assert.equal(varsOf(union('s t').definition), ['name="a" vt="string" range="a,b,c"']);
    assert.equal(union('s xs:int').warnings, ['lost-rule']);
  });
});

describe('complex types of a schema', (test) => {
  test('counts are multiplied through sequences, and loosened by choices', () => {
    const inner = sequence(
      element('a', 'minOccurs="2" maxOccurs="3"') + element('gone', 'minOccurs="0" maxOccurs="0"'),
      'minOccurs="2" maxOccurs="4"',
    );
    const choice = `<xs:choice>${sequence(element('b', '') + element('c', ''))}${element('b', 'maxOccurs="5"')}</xs:choice>`;
    const { definition, warnings } = of(root(sequence(inner + choice + element('d') + element('d'))));
    assert.equal(
      nodeOf(definition, 'R').children.map(({ xmlName, min, max }) => `${xmlName} ${min}-${max}`),
      ['a 4-12', 'b 1-5', 'c 0-1', 'd 2-2'],
    );
    assert.equal(warnings, ['lost-rule']);
  });

  test('a restriction restates the children, and inherits, narrows or drops attributes', () => {
    const attributes = ['kept', 'narrowed', 'dropped'].map((name) => `<xs:attribute name="${name}"/>`).join('');
    const { definition } = of(
      element('r', 'type="less"') +
        `<xs:complexType name="more">${sequence(element('a') + element('b', 'minOccurs="0"'))}${attributes}</xs:complexType>` +
        derived(
          'less',
          'restriction',
          'more',
          `${sequence(element('a'))}<xs:attribute name="narrowed" type="xs:int"/><xs:attribute name="dropped" use="prohibited"/>`,
        ),
    );
    assert.equal(varsOf(definition), [
      'name="kept" vt="string"',
      'name="narrowed" vt="int"',
      'name="a" from="element" vt="int" required="true"',
    ]);
  });

  test('simple content can be restricted', () => {
    const { definition } = of(
      element('r', 'type="less"') +
        derived('more', 'extension', 'xs:int', '<xs:attribute name="unit"/>', 'simpleContent') +
        derived('less', 'restriction', 'more', '<xs:maxInclusive value="9"/>', 'simpleContent'),
    );
    assert.equal(varsOf(definition), [
      'name="unit" vt="string"',
      'name="value" from="text" vt="int" range="*-9" required="true"',
    ]);
  });

  test('a substitution group gives a child for each element', () => {
    const { definition } = of(
      root(sequence('<xs:element ref="pet" minOccurs="0" maxOccurs="unbounded"/>')) +
        element('pet', 'type="xs:int" abstract="true"') +
        element('dog', 'substitutionGroup="pet"') +
        element('pug', 'substitutionGroup="dog"'),
    );
    assert.equal(faults(definition, '<r><pug>1</pug><dog>2</dog></r>'), []);
    assert.equal(faults(definition, '<r><pug>x</pug><pet>2</pet></r>'), ['wrong-type', 'undeclared-child']);
    assert.is(modelOf(definition).roots.length, 1);
  });

  test('the node of an abstract type holds what xsi:type may bring', () => {
    const { definition } = of(
      element('r', 'type="shape"') +
        '<xs:complexType name="shape" abstract="true"><xs:attribute name="id" use="required"/></xs:complexType>' +
        derived('circle', 'extension', 'shape', sequence(element('radius') + element('size'))) +
        derived('box', 'extension', 'shape', sequence(element('size', 'type="xs:boolean"'))),
    );
    assert.equal(varsOf(definition), [
      'name="id" vt="string" required="true"',
      'name="radius" from="element" vt="int"',
      'name="size" from="element" vt="string" required="true"',
    ]);
  });

  test('the module is named for the root, or for the file if there are several', () => {
    assert.is(modelOf(of(element('myRoot')).definition).module, 'my_root');
    assert.is(modelOf(of(element('x') + element('y')).definition).module, 'a');
  });

  test('a nil element needs no children', () => {
    const { definition } = of(
      root(sequence(element('a', 'type="t"') + element('b', 'type="t" nillable="true"'))) +
        `<xs:complexType name="t">${sequence(element('c'))}</xs:complexType>`,
    );
    assert.equal(faults(definition, '<r><a><c>1</c></a><b xsi:nil="true"/></r>'), []);
  });

  test('one name with two types is two nodes', () => {
    const holder = (name: string, type: string) =>
      `<xs:element name="${name}"><xs:complexType>${sequence(element('item', `type="${type}" maxOccurs="2"`))}</xs:complexType></xs:element>`;
    const { definition } = of(root(sequence(holder('a', 'xs:int') + holder('b', 'xs:boolean'))));
    assert.equal(faults(definition, '<r><a><item>5</item></a><b><item>true</item></b></r>'), []);
    assert.equal(faults(definition, '<r><a><item>true</item></a><b><item>5</item></b></r>'), [
      'wrong-type',
      'wrong-type',
    ]);
  });

  test('keys, assertions and slips are warnings at their places', () => {
    const body = `<xs:element name="r" minoccurs="1">\n<xs:complexType>\n<xs:assert test="1"/>\n<xs:atribute/></xs:complexType>\n<xs:key name="k"/></xs:element>`;
    assert.equal(infer({ 'a.xsd': schema(body) }).found, [
      'a.xsd:1 unknown-attribute',
      'a.xsd:3 lost-rule',
      'a.xsd:4 unknown-element',
      'a.xsd:5 lost-rule',
    ]);
  });

  const unsound = {
    'no element': '<xs:complexType name="t"/>',
    'an unknown type': element('r', 'type="none"'),
    'an undeclared prefix': element('r', 'type="p:t"'),
    'a name twice': element('r') + element('r'),
    'a bad name': element('1st'),
    'a type that extends itself':
      element('r', 'type="a"') + derived('a', 'extension', 'b', '') + derived('b', 'extension', 'a', ''),
    'a group in itself': `${root('<xs:group ref="g"/>')}<xs:group name="g">${sequence('<xs:group ref="g"/>')}</xs:group>`,
    'a simple type of itself': `${element('r', 'type="s"')}<xs:simpleType name="s"><xs:restriction base="s"/></xs:simpleType>`,
    'a substitute for itself': element('r', 'substitutionGroup="r"'),
    'a complex attribute': `${root('<xs:attribute name="a" type="t"/>')}<xs:complexType name="t"/>`,
    'more least than most': root(sequence(element('a', 'minOccurs="2"'))),
  };
  for (const [what, body] of Object.entries(unsound)) {
    test(`${what} is an error`, () => {
      const { definition, diagnostics } = tryInfer({ 'a.xsd': schema(body) });
      const errors = diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code);
      assert.equal([definition, errors], [undefined, ['bad-schema']]);
    });
  }
});

describe('schemas in several files', (test) => {
  test('may include each other', () => {
    const files = {
      'a.xsd': schema(`<xs:include schemaLocation="sub/b.xsd"/>${element('r', 'type="t"')}`),
      'sub/b.xsd': schema(
        '<xs:include schemaLocation="../a.xsd"/><xs:complexType name="t"><xs:attribute name="x"/></xs:complexType>',
      ),
    };
    assert.equal(varsOf(infer(files, {}, 1).definition), ['name="x" vt="string"']);
    assert.is(infer(files).definition, infer(files, {}, 1).definition);
  });

  test('a redefined type builds on its original', () => {
    const files = {
      'a.xsd': schema(
        `<xs:redefine schemaLocation="b.xsd">${derived('t', 'extension', 't', '<xs:attribute name="y"/>')}</xs:redefine>`,
      ),
      'b.xsd': schema(`${element('r', 'type="t"')}<xs:complexType name="t"><xs:attribute name="x"/></xs:complexType>`),
    };
    const { definition, found } = infer(files, {}, 1);
    assert.equal([varsOf(definition), found], [['name="x" vt="string"', 'name="y" vt="string"'], []]);
  });

  const importing = schema(
    `<xs:import namespace="urn:b" schemaLocation="https://example.invalid/b.xsd"/>\n${root(sequence('<xs:element ref="b:e"/>'))}`,
    'xmlns:b="urn:b"',
  );

  test('a URL is never read, and what it declares may hold anything', () => {
    const { definition, found } = infer(
      { 'a.xsd': importing },
      { readFile: (path) => assert.unreachable(path) as never },
    );
    assert.equal(found, ['a.xsd:1 unread-schema', 'a.xsd:2 assumed-prefix', 'a.xsd:2 unread-component']);
    assert.equal(faults(definition, '<r><b:e x="1"><y/></b:e></r>'), []);
  });

  test('a local copy stands in for it, under the prefix that is asked for', () => {
    const files = { 'a.xsd': importing, 'b.xsd': schema(element('e'), 'targetNamespace="urn:b"') };
    for (const [prefix, name] of [
      ['q', 'q:e'],
      ['', 'e'],
    ]) {
      const { definition, found } = infer(files, { prefixes: new Map([['urn:b', prefix]]) });
      assert.equal([varsOf(definition), found], [[`name="${name}" from="element" vt="int" required="true"`], []]);
    }
  });

  test('where local elements are unqualified, the global ones have a prefix', () => {
    const { definition } = of(
      root(sequence(`${element('a')}<xs:element ref="t:b"/>`)) + element('b'),
      'xmlns:t="urn:t" targetNamespace="urn:t"',
    );
    assert.equal(faults(definition, '<t:r xmlns:t="urn:t"><a>1</a><t:b>2</t:b></t:r>'), []);
  });
});

describe('large schemas', (test) => {
  const type = (index: number, content: string) => `<xs:complexType name="t${index}">${content}</xs:complexType>`;
  const start = element('r', 'type="t0"');

  test('a chain of 1,000 types gives a shallow definition', () => {
    const { definition } = of(
      start + times(1000, (i) => type(i, sequence(element('next', `type="t${(i + 1) % 1000}"`)))),
    );
    assert.is(modelOf(definition).nodes.length, 1000);
    assert.not.match(definition, /^ {20}/m);
  });

  test('types that all hold each other are defined once each', () => {
    const { definition } = of(
      start + times(20, (i) => type(i, sequence(times(20, (j) => element(`e${j}`, `type="t${j}"`))))),
    );
    assert.is(modelOf(definition).nodes.length, 20);
  });

  test('groups that double 5,000 times are counted, not written out', () => {
    const group = (i: number, content: string) => `<xs:group name="g${i}">${sequence(content)}</xs:group>`;
    const { definition } = of(
      root('<xs:group ref="g0"/>') +
        times(5000, (i) => group(i, `<xs:group ref="g${i + 1}"/>`.repeat(2))) +
        group(5000, element('a', 'minOccurs="0"')),
    );
    assert.equal(
      nodeOf(definition, 'R').children.map(({ min, max }) => [min, max]),
      [[0, Infinity]],
    );
  });

  test('5,000 derivations are followed, unless each copies more than the last', () => {
    const chain = (own: (index: number) => string) =>
      schema(
        start +
          times(5000, (i) => derived(`t${i}`, 'extension', `t${i + 1}`, own(i))) +
          type(5000, '<xs:attribute name="a"/>'),
      );
    assert.equal(varsOf(infer({ 'a.xsd': chain(() => '') }).definition), ['name="a" vt="string"']);
    assert.equal(tryInfer({ 'a.xsd': chain((i) => `<xs:attribute name="a${i}"/>`) }).found, ['a.xsd:1 limit-exceeded']);
  });
});
