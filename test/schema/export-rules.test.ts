// The exported schema says the rules of XSD as `validate` holds them, or warns.
import { join } from 'node:path';
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { hexPattern } from '../../src/schema/export/hex.js';
import { owgen, tryOwgen } from '../support/commands.js';
import { read, scratch } from '../support/files.js';
import { describe, root } from '../support/suite.js';
import { assertAgreement, lint, lintTexts, verdicts } from './xmllint.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
// prettier-ignore
const VALUES = ['', ' ', '0', '5', '17', '256', '-3', '1.25', '0x11', '0XfF', '0x100', '-0x3', 'a', 'A', ' a ', 'abc', '1 2', 'true', 'TRUE', '2024-02-29'];
// prettier-ignore
const KINDS = [
  'type="date"', 'pattern="[a-z]+"', 'type="token" enumeration="a, 1 2"', 'minlength="1" maxlength="2"', 'length="1" minlength="1"',
  'vt="int" minexclusive="0" maxinclusive="17"', 'vt="double" fractiondigits="1"', 'itemtype="int" maxlength="1"',
  'membertypes="date, boolean"', 'type="real"', 'fixed="a"', 'vt="int" fixed="17"', 'vt="bool"', 'range="a,abc"', 'type="token" range="a,abc"',
  'vt="int" type="unsignedByte" range="*-0,17-999"', 'vt="int" hex="true" range="-3-255"', 'vt="int" hex="true" type="unsignedByte"',
  'vt="int" hex="true" fixed="17"', 'vt="int" hex="true" enumeration="17, 256"', 'vt="int" type="int" defval="5"', 'vt="double"',
];

describe(
  'the exported rules',
  (test) => {
    for (const rules of ['xsd', 'rocs']) {
      test(`agree with validate about values, under the rules ${rules}`, () => {
        const places = ['', 'from="element"', 'from="element" allowempty="true"', 'from="text"'];
        const nodes = KINDS.flatMap((kind, k) =>
          places.map((place, p) => `<n${k}_${p}><var name="v" ${place} ${kind}/></n${k}_${p}>`),
        );
        const documents = KINDS.flatMap((_, k) =>
          VALUES.flatMap((v) =>
            [` v="${v}">`, `><v>${v}</v>`, `><v>${v}</v>`, `>${v}`].map(
              (inner, p) => `<n${k}_${p}${inner}</n${k}_${p}>`,
            ),
          ),
        );
        const all = verdicts(
          `<var name="real" typedef="true" type="NCName"/>${nodes.join('')}`,
          documents,
          `rules="${rules}"`,
        );
        assert.equal(
          all.filter(({ schema, owgen }) => schema !== owgen),
          [],
        );
        assert.ok(all.filter(({ schema }) => schema).length > 300);
      });
    }

    test('have the order, the wildcards and the globals', () => {
      assertAgreement(
        `<a content="b{2,3}, (c | d)?, #any[strict urn:x]?" attributewildcard="strict"><b content="EMPTY"/><c mixed="true" content="#any[lax]*"/>
           <var name="d" from="element" vt="int" nillable="true"/></a>
         <hidden root="false"/><var name="g" global="true" type="int"/><var name="e" global="true" from="element" type="int"/>`,
        [
          '<a g="1"> <b/><b/></a>',
          `<a ${XSI}><b/><b/><d xsi:nil="true"/></a>`,
          '<a><b/><b/><c>x<y/><e>1</e></c></a>',
          '<e>1</e>',
        ],
        [
          '<a><b/></a>',
          '<a><b/><b> </b></a>',
          '<a g="x"><b/><b/></a>',
          '<a h="1"><b/><b/></a>',
          '<a>x<b/><b/></a>',
          '<hidden/>',
          '<b/>',
          '<a><b/><b/><c><e>x</e></c></a>',
          '<a><b/><b/><c><gone/></c></a>',
        ],
        'rules="xsd" abstract="gone"',
      );
    });

    test('have unqualified elements and qualified attributes', () => {
      assertAgreement(
        '<a qualified="true"><var name="n" qualified="true" required="true"/><b/></a>',
        ['<p:a xmlns:p="urn:a" p:n=""><b/></p:a>'],
        ['<p:a xmlns:p="urn:a" n=""/>', '<p:a xmlns:p="urn:a" p:n=""><p:b/></p:a>'],
        'rules="xsd" namespace="urn:a" qualified="false"',
      );
    });

    test('have derived, abstract and blocked types', () => {
      const id = '<var name="id" from="element" maxlength="1"/>';
      const holding = (inner: string) => `<a ${XSI}>${inner}</a>`;
      assertAgreement(
        `<a content="shape?, only?"><shape typename="Shape" abstract="true" content="id?">${id}<var name="n"/></shape><only ref="shape" block="extension"/></a>
         <disc root="false" typename="Disc" derivedfrom="shape" content="id?, r">${id}<var name="n"/><var name="r" from="element"/></disc>
         <dot root="false" typename="Dot" derivedfrom="shape" derivation="restriction" content="id">${id}</dot>`,
        ['<shape xsi:type="Disc" n=""><id/><r/></shape>', '<only xsi:type="Dot"><id/></only>'].map(holding),
        [
          '<shape/>',
          '<shape xsi:type="Disc"/>',
          '<only xsi:type="Disc"><r/></only>',
          '<only xsi:type="Dot" n=""><id/></only>',
        ].map(holding),
        'rules="xsd"',
      );
    });

    test('have a substitution group among children in any order', () => {
      assertAgreement(
        '<a content="h=(b | c) &amp; d"><b referenceonly="true"/><c referenceonly="true"/><d/></a><b/><c/>',
        ['<a><d/><b/></a>', '<a><c/><d/></a>'],
        ['<a><d/></a>', '<a><b/><c/><d/></a>'],
        'rules="xsd"',
      );
    });

    test('have the xml: attributes, given their schema', () => {
      const folder = scratch({
        'w.xml': '<w modulename="m" rules="xsd"><a><var name="xml:lang" required="true"/></a></w>',
        '1.xml': '<a xml:lang="de"/>',
        '2.xml': '<a/>',
        '3.xml': '<a xml:lang="d e"/>',
      });
      const schema = owgen(folder, 'export', 'xsd', 'w.xml', '--strict', '--xml-xsd', join(root, 'schemas/xml.xsd'));
      assert.equal(lint(folder, join(scratch({ 's.xsd': schema }), 's.xsd'), ['1.xml', '2.xml', '3.xml']).verdicts, [
        true,
        false,
        false,
      ]);
      assert.is(read(root, 'schemas/xml.xsd'), read(root, 'src/schema/read/xml.xsd'));
    });

    for (const [nodes, said, valid] of [
      ['<a content="b?, b"><b/></a>', 'in two places', '<a><b/></a>'],
      ['<a content="#any[lax]*, b"><b/></a>', 'in two places', '<a><x/><b/></a>'],
      [
        '<a content="u:b, u:c"><b xmlname="u:b"/><c xmlname="u:c"/></a>',
        '"urn:u"',
        '<a xmlns:u="urn:u"><u:b/><u:c/></a>',
      ],
      ['<a><var name="xml:lang"/></a>', '--xml-xsd', '<a xml:lang="de"/>'],
      ['<a><b cardinality="2"/><c/></a>', 'counts are not', '<a><b/><c/><b/></a>'],
      ['<a attributewildcard="skip not urn:u"/>', 'a wildcard', '<a x=""/>'],
      ['<a content="b"><b/></a><c derivedfrom="a"/>', 'no extension', '<c/>'],
    ]) {
      test(`warn of ${nodes}, and accept more`, () => {
        const folder = scratch({ 'w.xml': `<w modulename="m" rules="xsd" xmlns:u="urn:u">${nodes}</w>` });
        const { status, stdout, stderr } = tryOwgen(folder, 'export', 'xsd', 'w.xml');
        assert.match(stderr, /^w.xml:1:\d+: warning: .*\[loose-schema\]/);
        assert.match(stderr, said);
        assert.equal([status, lintTexts(stdout, [valid])], [0, [true]]);
      });
    }
  },
  ['xmllint'],
);

describe('the pattern for hexadecimal numbers', (test) => {
  test('matches just those within its bounds', () => {
    const number = fc.bigInt(-5000n, 70_000n);
    const property = fc.property(number, number, number, (a, b, some) => {
      const [min, max] = a < b ? [a, b] : [b, a];
      const pattern = new RegExp(`^(?:${hexPattern(min, max)})$`);
      const spell = (n: bigint) => (n < 0n ? `-0x${(-n).toString(16)}` : `0x${n.toString(16)}`);
      return [min - 1n, min, max, max + 1n, some, 0n].every((n) => pattern.test(spell(n)) === (n >= min && n <= max));
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
