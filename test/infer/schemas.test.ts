import * as assert from 'uvu/assert';
import { describe } from '../support/suite.js';
import { faults, infer, modelOf, nodeOf, ofSchema as of, schema, tryInfer, varsOf } from './support.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const root = (content: string) => `<xs:element name="r"><xs:complexType>${content}</xs:complexType></xs:element>`;
const element = (name: string, more = 'type="xs:int"') => `<xs:element name="${name}" ${more}/>`;
const sequence = (content: string, occurs = '') => `<xs:sequence ${occurs}>${content}</xs:sequence>`;
const derived = (name: string, how: string, base: string, content: string, holder = 'complexContent') =>
  `<xs:complexType name="${name}"><xs:${holder}><xs:${how} base="${base}">${content}</xs:${how}></xs:${holder}></xs:complexType>`;
const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join('');

describe('simple types of a schema', (test) => {
  const facets = (text: string) => text.replace(/(\w+)=(\S*) ?/g, '<xs:$1 value="$2"/>');
  /** The base, its facets, more of the attribute; the var; the number of warnings. */
  const cases: [string, string, string, string, number?][] = [
    ['int', '', 'default=" +007"', 'vt="int" type="int" defval="7"'],
    ['byte', '', '', 'vt="int" type="byte"'],
    ['unsignedInt', '', '', 'vt="long" type="unsignedInt"'],
    ['unsignedLong', '', '', 'vt="unsigned long" type="unsignedLong"'],
    ['negativeInteger', '', '', 'vt="long" type="negativeInteger"'],
    ['integer', 'minExclusive=0 maxExclusive=10', '', 'vt="int" type="integer" minexclusive="0" maxexclusive="10"'],
    ['nonNegativeInteger', 'totalDigits=3', '', 'vt="int" type="nonNegativeInteger" totaldigits="3"'],
    [
      'integer',
      'maxInclusive=99999999999999999999',
      '',
      'vt="long" type="integer" maxinclusive="99999999999999999999"',
    ],
    ['int', 'enumeration=-1 enumeration=02', '', 'vt="int" type="int" enumeration="-1, 02"'],
    ['int', '', 'fixed="-3"', 'vt="int" type="int" fixed="-3"'],
    ['double', 'minExclusive=-1', '', 'vt="double" type="double" minexclusive="-1"'],
    ['double', '', 'default="INF"', 'vt="double" type="double" defval="INF"'],
    ['decimal', 'fractionDigits=2', '', 'vt="double" type="decimal" fractiondigits="2"'],
    ['boolean', '', 'fixed="0"', 'vt="bool" numeric="true" type="boolean" fixed="0"'],
    ['token', 'enumeration=a enumeration=A', 'default=" A "', 'vt="string" type="token" enumeration="a, A" defval="A"'],
    [
      'string',
      'enumeration=a,b enumeration= enumeration=*',
      '',
      `vt="string" type="string" enumeration="'a,b', '', *"`,
    ],
    ['string', 'maxLength=5 pattern=a+ pattern=b', '', 'vt="string" type="string" maxlength="5" pattern="a+|b"'],
    ['date', 'minInclusive=2000-01-01', '', 'vt="string" type="date" mininclusive="2000-01-01"'],
    ['QName', 'enumeration=xs:int', '', 'vt="string" type="QName" enumeration="{http://www.w3.org/2001/XMLSchema}int"'],
    ['ID', '', '', 'vt="string" type="ID"', 1],
    ['dateTimeStamp', '', '', 'vt="string" type="dateTime"', 1],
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

  test('a union of lists of words has their constants, and any other none', () => {
    const union = (members: string) =>
      of(
        `${root('<xs:attribute name="a" type="u"/>')}<xs:simpleType name="u"><xs:union memberTypes="${members}"/></xs:simpleType>${listing('s', 'a', 'b')}${listing('t', 'b', 'c')}`,
      );
    const constants = (members: string) => nodeOf(union(members).definition, 'R').constants.map(({ value }) => value);
    assert.equal([constants('s t'), constants('s xs:int')], [['a', 'b', 'c'], []]);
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
    assert.match(definition, 'content="(a{2,3}){2,4}, ((b, c) | b{1,5}), d, d"');
    assert.equal(warnings, []);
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
    assert.equal(varsOf(definition).slice(0, 3), [
      'name="kept" vt="string" type="anySimpleType"',
      'name="narrowed" vt="int" type="int"',
      'name="a" from="element" vt="int" type="int" required="true"',
    ]);
    assert.equal([nodeOf(definition, 'R').base.name, nodeOf(definition, 'R').vars.length], ['more', 3]);
  });

  test('simple content can be restricted', () => {
    const { definition } = of(
      element('r', 'type="less"') +
        derived('more', 'extension', 'xs:int', '<xs:attribute name="unit"/>', 'simpleContent') +
        derived('less', 'restriction', 'more', '<xs:maxInclusive value="9"/>', 'simpleContent'),
    );
    assert.equal(varsOf(definition).slice(0, 2), [
      'name="unit" vt="string" type="anySimpleType"',
      'name="value" from="text" vt="int" type="int" maxinclusive="9" required="true"',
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
    assert.equal(faults(definition, '<r><pug>x</pug><pet>2</pet></r>'), ['wrong-type', 'unexpected-child']);
    assert.match(definition, 'content="pet=(dog | pug)*"');
  });

  test('the node of an abstract type has accessors for what xsi:type may bring', () => {
    const { definition } = of(
      element('r', 'type="shape"') +
        '<xs:complexType name="shape" abstract="true"><xs:attribute name="id" use="required"/></xs:complexType>' +
        derived('circle', 'extension', 'shape', sequence(element('radius') + element('size'))) +
        derived('box', 'extension', 'shape', sequence(element('size', 'type="xs:boolean"'))),
    );
    assert.equal(varsOf(definition).slice(0, 3), [
      'name="id" vt="string" type="anySimpleType" required="true"',
      'name="radius" from="element" vt="int" type="int" derived="true"',
      'name="size" from="element" vt="string" type="string" derived="true"',
    ]);
    assert.equal(
      nodeOf(definition, 'Box').vars.map(({ type }) => type.kind),
      ['string', 'bool'],
    );
  });

  test('a type that no element has is kept if xsi:type can choose it, also in place of a union', () => {
    const { definition, warnings } = of(
      element('r', 'type="either"') +
        '<xs:simpleType name="either"><xs:union memberTypes="xs:int xs:date"/></xs:simpleType>' +
        derived('weight', 'extension', 'xs:int', '<xs:attribute name="unit"/>', 'simpleContent') +
        '<xs:complexType name="spare"/>',
    );
    assert.equal([faults(definition, `<r ${XSI} xsi:type="weight" unit="g">1</r>`), warnings], [[], ['unused-type']]);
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
    assert.equal(faults(definition, `<r ${XSI}><a><c>1</c></a><b xsi:nil="true"/></r>`), []);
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
    'no element and no complex type': '<xs:attribute name="t"/>',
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
    assert.equal(varsOf(infer(files, {}, 1).definition), ['name="x" vt="string" type="anySimpleType"']);
    assert.is(infer(files).definition, infer(files, {}, 1).definition);
  });

  test('a redefined type builds on its original', () => {
    const files = {
      'a.xsd': schema(
        `<xs:redefine schemaLocation="b.xsd">${derived('t', 'extension', 't', '<xs:attribute name="y"/>')}</xs:redefine>`,
      ),
      'b.xsd': schema(
        `<xs:redefine schemaLocation="c.xsd">${derived('t', 'extension', 't', '<xs:attribute name="z"/>')}</xs:redefine>`,
      ),
      'c.xsd': schema(`${element('r', 'type="t"')}<xs:complexType name="t"><xs:attribute name="x"/></xs:complexType>`),
    };
    const { definition, found } = infer(files, {}, 1);
    assert.equal([nodeOf(definition, 'R').vars.map(({ name }) => name), found], [['x', 'z', 'y'], []]);
  });

  const importing = schema(
    `<xs:import namespace="urn:b" schemaLocation="https://example.invalid/b.xsd"/>\n${root(sequence('<xs:element ref="b:e"/>'))}`,
    'xmlns:b="urn:b"',
  );

  test('a URL is never read, and what it declares may hold anything', () => {
    const asked = [];
    const { definition, found } = infer({ 'a.xsd': importing }, { readFile: (path) => void asked.push(path) });
    assert.equal(
      [found, asked],
      [
        ['a.xsd:1 unread-schema', 'a.xsd:2 unread-component'],
        ['catalog.xml', 'b.xsd'],
      ],
    );
    assert.equal(faults(definition, '<r xmlns:q="urn:b"><q:e x="1"><y/></q:e></r>'), []);
  });

  const imported = schema(element('e'), 'targetNamespace="urn:b"');
  const catalog = (entries: string) =>
    `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
  const copies = {
    'a file of its name beside the schema': { 'b.xsd': imported },
    'a system entry': { 'catalog.xml': catalog('<system systemId="https://example.invalid/b.xsd" uri="x/c.xsd"/>') },
    'an entry for its namespace': { 'catalog.xml': catalog('<uri name="urn:b" uri="x/c.xsd"/>') },
    'an entry with a base': {
      'catalog.xml': catalog('<group xml:base="x/"><uriSuffix uriSuffix="/b.xsd" uri="c.xsd"/></group>'),
    },
    'the longest rewrite of the next catalog': {
      'catalog.xml': catalog('<nextCatalog catalog="y/more.xml"/><nextCatalog catalog="catalog.xml"/>'),
      'y/more.xml': catalog(
        '<rewriteURI uriStartString="https:" rewritePrefix="none/"/><rewriteURI uriStartString="https://example.invalid/b" rewritePrefix="../x/c"/>',
      ),
    },
    "a file beside a catalog.xml of the user's own": { 'catalog.xml': '<books><book></books>', 'b.xsd': imported },
  };
  for (const [what, files] of Object.entries(copies)) {
    test(`${what} stands in for it`, () => {
      const { definition, found } = infer({ 'a.xsd': importing, 'x/c.xsd': imported, ...files }, {}, 1);
      assert.equal([faults(definition, '<r><e xmlns="urn:b">x</e></r>'), found], [['wrong-type'], []]);
    });
  }

  test('what a stand-in brings does not take the name of a wrapper that the schema has without it', () => {
    const holder = (name: string, content: string) =>
      `<xs:element name="${name}"><xs:complexType>${sequence(content)}</xs:complexType></xs:element>`;
    const own = importing.replace('<xs:element ref="b:e"/>', `$&${holder('own', holder('link', element('mine')))}`);
    const other = schema(holder('e', holder('link', element('theirs'))), 'targetNamespace="urn:b"');
    const { definition } = infer({ 'a.xsd': own, 'b.xsd': other }, {}, 1);
    assert.equal(
      ['Link', 'BELink'].map((name) => nodeOf(definition, name).vars[0].name),
      ['mine', 'theirs'],
    );
  });

  test('accessors are named by the prefix that is asked for, and read any', () => {
    for (const [prefix, name] of [
      ['q', 'q_e'],
      ['', 'e'],
    ]) {
      const { definition, found } = infer(
        { 'a.xsd': importing, 'b.xsd': imported },
        { prefixes: new Map([['urn:b', prefix]]) },
      );
      assert.equal([nodeOf(definition, 'R').vars[0].accessorName, found], [name, []]);
      assert.equal(faults(definition, '<r><z:e xmlns:z="urn:b">1</z:e></r>'), []);
      assert.equal(faults(definition, '<r><e>1</e></r>'), ['unexpected-child']);
    }
  });

  test('an included schema without a namespace takes that of its includer', () => {
    const files = {
      'a.xsd': schema(
        `<xs:include schemaLocation="b.xsd"/>${element('r', 'type="t"')}`,
        'xmlns="urn:a" targetNamespace="urn:a"',
      ),
      'b.xsd': schema(`<xs:complexType name="t">${sequence('<xs:element ref="e"/>')}</xs:complexType>${element('e')}`),
    };
    const { definition } = infer(files, {}, 1);
    assert.equal(faults(definition, '<r xmlns="urn:a"><e>1</e></r>'), []);
    assert.equal(faults(definition, '<r xmlns="urn:a"><e xmlns="">1</e></r>'), ['unexpected-child']);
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
    assert.not.match(definition, /^ {20,}</m);
  });

  test('types that all hold each other are defined once each', () => {
    const { definition } = of(
      start + times(20, (i) => type(i, sequence(times(20, (j) => element(`e${j}`, `type="t${j}"`))))),
    );
    assert.is(modelOf(definition).nodes.length, 20);
  });

  test('groups that double or nest 5,000 times are refused', () => {
    const groups = (kind: (index: number) => string, copies: number) =>
      schema(
        root('<xs:group ref="g0"/>') +
          times(
            5000,
            (i) =>
              `<xs:group name="g${i}"><xs:${kind(i)}>${element('b')}${`<xs:group ref="g${i + 1}"/>`.repeat(copies)}</xs:${kind(i)}></xs:group>`,
          ) +
          `<xs:group name="g5000">${sequence(element('a'))}</xs:group>`,
      );
    const mixed = (index: number) => (index % 2 ? 'choice' : 'sequence');
    for (const content of [groups(() => 'sequence', 2), groups(mixed, 2), groups(mixed, 1)]) {
      assert.equal(tryInfer({ 'a.xsd': content }).found, ['a.xsd:1 limit-exceeded']);
    }
  });

  test('5,000 derivations are followed, unless each copies more than the last', () => {
    const chain = (own: (index: number) => string) =>
      schema(
        start +
          times(5000, (i) => derived(`t${i}`, 'extension', `t${i + 1}`, own(i))) +
          type(5000, '<xs:attribute name="a"/>'),
      );
    assert.is(nodeOf(tryInfer({ 'a.xsd': chain(() => '') }).definition, 'R').vars[0].name, 'a');
    assert.equal(tryInfer({ 'a.xsd': chain((i) => `<xs:attribute name="a${i}"/>`) }).found, ['a.xsd:1 limit-exceeded']);
  });
});
