import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { escapeXml } from '../../src/xml/escape.js';
import { describe } from '../support/suite.js';
import { name, VALUES } from './awkward.js';
import { assertReadBack } from './read-back.js';
import { faults, fromSamples, infer, modelOf, nodeOf, tryInfer, varsOf } from './support.js';

const wrapperNames = (definition: string) => modelOf(definition).nodes.map(({ wrapperName }) => wrapperName);

describe('the type of sample values', (test) => {
  const cases: [string, ...string[]][] = [
    ['bool', 'true', 'False'],
    ['int', '0', '-2147483648', '2147483647', ' 5 '],
    ['long', '1', '2147483648'],
    ['long', '-9223372036854775808', '9223372036854775807'],
    ['double', '1', '1.10', '-.5', '1e-7', '5000000000'],
    ['string', '007'],
    ['string', '+49'],
    ['string', '1.10', '1.2.3'],
    ['string', '12345678901234567890'],
    ['string', '9223372036854775808'],
    ['string', '9007199254740993', '0.5'],
    ['string', '1e999'],
    ['string', '1e-999'],
    ['string', '0x'],
    ['string', '3,5'],
    ['string', '1', ''],
    ['string', '1', 'true'],
  ];
  for (const [vt, ...values] of cases) {
    test(`${JSON.stringify(values)} is ${vt}`, () => {
      const definition = fromSamples(...values.map((value) => `<r a="${value}"><e>${value}</e></r>`));
      assert.equal(varsOf(definition), [`name="a" vt="${vt}"`, `name="e" from="element" vt="${vt}"`]);
    });
  }
});

describe('the structure of samples', (test) => {
  test('is merged over files, and claims nothing that they do not show', () => {
    const definition = fromSamples('<r a="1"><c x="1"/><v>1</v></r>', '<r b="x"><v>2</v><v>3</v></r>');
    assert.match(definition, '<v wrappername="V" cardinality="n">');
    assert.equal(faults(definition, '<r/>'), []);
    assert.equal(faults(definition, '<r a="-99"><c/><c/></r>'), []);
    assert.equal(faults(definition, '<r><v>x</v></r>'), ['wrong-type']);
  });

  test('recursion becomes a reference, also through another element', () => {
    const definition = fromSamples('<ul id="1"><li n="1"><ul id="2"><li><ul/></li></ul></li></ul>');
    assert.equal(wrapperNames(definition), ['Ul', 'Li']);
    assert.equal(faults(definition, `${'<ul><li>'.repeat(20)}${'</li></ul>'.repeat(20)}`), []);
  });

  test('one name is one node where its content is alike, and two where it is not', () => {
    const definition = fromSamples(
      '<r><a><link href="x"/><item id="1"/></a><b><link href="y" type="z"/><item colour="red"/></b><c><item>5</item></c></r>',
    );
    assert.equal(wrapperNames(definition).sort(), ['A', 'B', 'BItem', 'C', 'Item', 'Link', 'R']);
    assert.is(nodeOf(definition, 'B').children[1].accessorName, 'item');
    assert.is(nodeOf(definition, 'C').vars[0].type.kind, 'integer');
  });

  test('lists of numbers and of words keep their types', () => {
    const definition = fromSamples('<r><a><i>1</i><i>2</i></a><b><i>x</i><i>y</i></b></r>');
    assert.equal(varsOf(definition), ['name="value" from="text" vt="int"', 'name="value" from="text" vt="string"']);
  });

  test('names that meet are told apart', () => {
    const definition = fromSamples('<r id="1" digit="true" value="1" größe="1" a-b="1" a_b="1">t<id>2</id><var/></r>');
    const { vars, children } = nodeOf(definition, 'R');
    assert.equal(
      [...vars, ...children].map(({ accessorName }) => accessorName),
      ['id_attr', 'digit_flag', 'value', 'grosse', 'a_b_attr', 'a_b', 'content', 'id', 'var'],
    );
  });

  test('a name that no definition can hold is allowed, with a warning', () => {
    const sample = '<r a℮="1">\n<b℮/></r>';
    const { definition, found } = infer({ 's.xml': sample });
    assert.equal(found, ['s.xml:1 unusable-name', 's.xml:2 unusable-name']);
    assert.equal(faults(definition, sample), []);
  });

  test('a root that no definition can hold is an error', () => {
    assert.equal(tryInfer({ 's.xml': '<a℮/>' }).found, ['s.xml:1 bad-name']);
  });

  test('the defaults of a DOCTYPE are kept', () => {
    const definition = fromSamples(`<!DOCTYPE r [
      <!-- <!ATTLIST r a CDATA "0"> --><!ENTITY e '<!ATTLIST r a CDATA "1">'>
      <!ATTLIST r b CDATA #IMPLIED a CDATA "50" c ( x | y ) #FIXED 'x' d CDATA "&lt;>">
      <!ATTLIST r a CDATA "60">]><r a="1" b="1" c="x" d="1"/>`);
    assert.equal(varsOf(definition), [
      'name="a" vt="int" defval="50"',
      'name="b" vt="int"',
      'name="c" vt="string" defval="x"',
      'name="d" vt="string" defval="&lt;&gt;"',
    ]);
  });

  test('the namespace is kept if all samples agree on it', () => {
    assert.is(modelOf(fromSamples('<p:r xmlns:p="urn:a"/>', '<r xmlns="urn:a"/>')).namespace, 'urn:a');
    assert.is(modelOf(fromSamples('<r xmlns="urn:b"/>', '<r xmlns="urn:a"/>')).namespace, undefined);
  });

  test('the deepest document gives a shallow definition', () => {
    const names = Array.from({ length: 256 }, (_, index) => `e${index}`);
    const sample = [...names.map((one) => `<${one} a="1">`), ...names.reverse().map((one) => `</${one}>`)].join('');
    assert.not.match(fromSamples(sample), /^ {20}/m);
  });
});

describe('random samples', (test) => {
  const prefixed = fc.oneof({ arbitrary: name, weight: 5 }, { arbitrary: name.map((one) => `p:${one}`), weight: 1 });
  const value = fc.constantFrom(...VALUES).map(escapeXml);
  const element = (names: fc.Arbitrary<string>, depth: number): fc.Arbitrary<string> =>
    fc
      .tuple(
        names,
        fc.uniqueArray(fc.tuple(prefixed, value), { maxLength: depth > 0 ? 3 : 1, selector: ([key]) => key }),
        fc.oneof(value, fc.constant('')),
        depth > 0
          ? fc.array(fc.oneof(element(names, depth - 1), element(names, 0)), { maxLength: 4 })
          : fc.constant([]),
      )
      .map(([tag, attributes, text, children]) => {
        const pairs = attributes.map(([key, one]) => ` ${key}="${one}"`).join('');
        return `<${tag} xmlns:p="urn:p"${pairs}>${text}${children.join('')}</${tag}>`;
      });
  const fewNames = fc.constantFrom('a', 'A', 'var', 'p:a');

  test('are valid under a definition that wgen --strict accepts', () => {
    const samples = fc.oneof(
      ...[prefixed, fewNames].map((names) => fc.array(element(names, 4), { minLength: 1, maxLength: 3 })),
    );
    fc.assert(
      fc.property(samples, (all) => void fromSamples(...all)),
      { seed: 1, numRuns: 150 },
    );
  });

  test('are read back whole by the C', () => {
    const samples = fc.sample(element(prefixed, 3), { seed: 2, numRuns: 8 });
    assert.ok(assertReadBack(fromSamples(...samples), samples) > 50);
  });
});

describe('names in samples', (test) => {
  test('a version, a code or an id stays text, and 0x1F is a number', () => {
    const definition = fromSamples(
      '<a version="3.10" userId="7" zipcode="1" grid="2" versionCount="3" hasId="true" mask="0x1F" big="0xFFFFFFFFFFFFFFFF"><app-ver>1</app-ver><code x="">5</code></a>',
      '<a mask="12"/>',
    );
    assert.equal(
      varsOf(definition).map((one) => one.replace(/name=|from="\w+" |vt=|"/g, '')),
      [
        ...['version string', 'userId string', 'zipcode string', 'grid int', 'versionCount int', 'hasId bool'],
        ...['mask int hex=true', 'big unsigned long hex=true', 'app-ver string', 'x string', 'value string'],
      ],
    );
  });

  test('are known by their namespace, under any prefix', () => {
    const definition = fromSamples(
      '<a xmlns="urn:a" xmlns:p="urn:p" p:x="1"><p:b>1</p:b><c xmlns="urn:c">2</c><d xmlns="">3</d></a>',
      '<q:a xmlns:q="urn:a" xmlns:r="urn:p" r:x="2"><r:b>1.5</r:b></q:a>',
    );
    assert.equal(
      nodeOf(definition, 'A').vars.map(
        ({ accessorName, qname, type }) => `${accessorName} ${qname.namespace} ${type.kind}`,
      ),
      ['p_x urn:p integer', 'p_b urn:p double', 'c urn:c integer', 'd  integer'],
    );
    assert.equal(faults(definition, '<z:a xmlns:z="urn:a"><b xmlns="urn:p">x</b></z:a>'), ['wrong-type']);
  });

  test('give accessors and wrappers by the prefix that they have in each node, as in release 1', () => {
    const sample = `<a xmlns:p="urn:p" xmlns:r="urn:p">
      <one p:x="1"><p:b>1</p:b><p:n v="1"/></one>
      <two r:x="2"><b xmlns="urn:p">2</b><r:n v="2"/></two>
    </a>`;
    const definition = fromSamples(sample);
    const accessors = (node: string) => nodeOf(definition, node).vars.map(({ accessorName }) => accessorName);
    assert.equal(
      [accessors('One'), accessors('Two')],
      [
        ['p_x', 'p_b'],
        ['r_x', 'b'],
      ],
    );
    assert.equal(wrapperNames(definition), ['A', 'One', 'N', 'Two', 'RN']);
    assert.equal(faults(definition, '<a><two><z:b xmlns:z="urn:p">x</z:b></two></a>'), ['wrong-type']);
  });

  test('are taken as typed where the roots have several namespaces', () => {
    const definition = fromSamples('<a xmlns="urn:1"><b>1</b></a>', '<a xmlns="urn:2"><b>1</b><c>2</c></a>');
    assert.equal(varsOf(definition), ['name="b" from="element" vt="int"', 'name="c" from="element" vt="int"']);
  });
});
