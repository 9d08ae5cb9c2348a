// What `diff` says of the rules of a schema, held against the validator.
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { Reporter } from '../../src/base/diagnostics/reporter.js';
import { diffDefinitions } from '../../src/diff/diff.js';
import { loadRules } from '../../src/generate/load.js';
import { Validator } from '../../src/rules/validate.js';
import { owgen, tryOwgen } from '../support/commands.js';
import { scratch } from '../support/files.js';
import { describe } from '../support/suite.js';
import { changesBetween, definitionOf } from './changes.js';

const definition = (nodes: string, root = 'rules="xsd"') => `<w modulename="m" ${root}>${nodes}</w>`;
/** The two texts, where `«old¦new»` marks each difference. */
const sides = (text: string) => ['$1', '$2'].map((side) => text.replace(/«(.*?)¦(.*?)»/g, side));
const consequencesOf = (changes) => changes.flatMap(({ consequences }) => consequences.documents ?? []);
const breaksOf = (texts: string[]) => consequencesOf(changesBetween(texts));

function validatorOf(content: string) {
  const rules = loadRules({ path: 'w.xml', content }, {}, new Reporter());
  assert.ok(rules, content);
  return (document: string) => {
    const reporter = new Reporter({ strict: true });
    new Validator(rules, reporter).validate({ path: 'd.xml', content: document });
    return !reporter.failed;
  };
}

/** Compares each two definitions: one that loses a document must break, and a witness must be such a document. */
function holdAgainstValidator(
  texts: string[],
  documents: string[],
  witnessIn: (consequence: string) => string | undefined,
) {
  const sets = texts.map((text) => definitionOf(text));
  const validators = texts.map(validatorOf);
  const verdicts = validators.map((isValid) => documents.map(isValid));
  const tally = { safe: 0, shown: 0, open: 0 };
  for (const [o, old] of texts.entries()) {
    for (const [n, now] of texts.entries()) {
      const breaks = consequencesOf(diffDefinitions(sets[o], sets[n], new Reporter()));
      const lost = documents.find((_, at) => verdicts[o][at] && !verdicts[n][at]);
      assert.ok(lost === undefined || breaks.length > 0, `${old}\n${now}\nloses ${lost}`);
      const witnesses = breaks.flatMap((one) => witnessIn(one) ?? []);
      for (const one of witnesses)
        assert.equal([validators[o](one), validators[n](one)], [true, false], `${old}\n${now}\n${one}`);
      if (breaks.some((one) => one.includes('may no longer'))) tally.open++;
      else if (witnesses.length > 0) tally.shown++;
      else if (o !== n && breaks.length === 0) tally.safe++;
    }
  }
  assert.ok(tally.safe > texts.length / 2 && tally.shown > 10 * tally.open, JSON.stringify(tally));
}

describe('diff against the validator', (test) => {
  test('for random content models', () => {
    const count = fc.constantFrom('', '', '?', '*', '*', '+', '{2}', '{0,3}', '{2,}');
    const name = fc.tuple(fc.constantFrom('b', 'c', 'd', '#any[skip urn:x]'), count).map((parts) => parts.join(''));
    const group = (part: fc.Arbitrary<string>) =>
      fc
        .tuple(fc.array(part, { minLength: 2, maxLength: 3 }), fc.constantFrom(', ', ' | '), count)
        .map(([parts, sign, times]) => `(${parts.join(sign)})${times}`);
    const models = fc.sample(
      group(fc.oneof(name, group(name))).filter((one) => ['b', 'c', 'd'].every((c) => one.includes(c))),
      { seed: 12, numRuns: 20 },
    );
    const all = ['b &amp; c &amp; d', 'b? &amp; c? &amp; d?', '(b &amp; c? &amp; d)?', '(b | c) &amp; d*'];
    const texts = [...models, ...all].map((one) => definition(`<a content="${one}"><b/><c/><d/></a>`));
    const child = fc.constantFrom('<b/>', '<c/>', '<d/>', '<x xmlns="urn:x"/>');
    const documents = fc
      .sample(fc.array(child, { maxLength: 5 }), { seed: 12, numRuns: 400 })
      .map((one) => `<a>${one.join('')}</a>`);
    holdAgainstValidator([...texts, definition('<a><b/><c/><d cardinality="1"/></a>')], documents, (said) => {
      const children = /^a node with (?:no children|the children ([^.]*)) is/.exec(said);
      const tags = (children?.[1] ?? '').replace(/<(.*?)>(?: \((\d+) times\))?/g, (_, tag, times = 1) =>
        `<${tag}/>`.repeat(times),
      );
      return children ? `<a>${tags.replaceAll(', ', '')}</a>` : undefined;
    });
  });

  // prettier-ignore
  const KINDS = [
    '', 'type="token"', 'type="NCName"', 'type="date"', 'type="int"', 'type="decimal"', 'type="double"', 'type="boolean"', 'vt="int"', 'vt="bool"',
    'vt="byte" type="int"', 'vt="int" hex="true"', 'vt="int" hex="true" maxinclusive="20"', 'vt="int" range="1-20"', 'type="int" minexclusive="0" maxexclusive="21"',
    'type="decimal" fractiondigits="1"', 'type="decimal" totaldigits="2"', 'maxlength="2"', 'type="token" maxlength="2"', 'minlength="1"', 'pattern="[a-c]+"',
    'pattern="[a-c]{1,2}"', 'pattern="[a-z0-9é]*"', 'type="token" pattern="[0-9]+"', 'enumeration="a, b"', 'type="token" enumeration="a, b, 1"', 'range="a,b"', 'fixed="a"',
    'type="int" fixed="1"', 'type="int" enumeration="1, 20"', 'itemtype="int"', 'itemtype="decimal" maxlength="2"', 'membertypes="int, date"', 'membertypes="date, decimal, boolean"',
  ];
  // prettier-ignore
  const VALUES = ['', ' ', '   ', 'a', ' a ', 'b', 'A', 'abc', 'é', 'a b', '0', '1', '01', '+1', ' 1 ', '20', '21', '300', '-1', '1.5', '1.25', '1e1', 'INF', '0x10', '0x20', '1 2', '1 2 3', 'true', '2024-01-01', '3000000000'];
  for (const [from, holding] of [
    ['attribute', (value: string) => `<a v="${value.replaceAll('\t', '&#9;')}"/>`],
    ['text', (value: string) => `<a>${value}</a>`],
  ] as const) {
    test(`for each two types of ${from}`, () => {
      const texts = KINDS.map((kind) => definition(`<a><var name="v" from="${from}" ${kind}/></a>`));
      holdAgainstValidator(texts, VALUES.map(holding), (said) => {
        const value = /^a value such as "([^<&"]{0,70})" is/.exec(said)?.[1];
        return value === undefined ? undefined : holding(value);
      });
    });
  }
});

describe('what diff says of rules', (test) => {
  const types = '<a content="b"><b typename="B" content="()"/></a>';
  const many = Array.from({ length: 40 }, (_, at) => `c${at}`);
  const children = many.map((name) => `<${name}/>`).join('');
  // Each narrows, and the way back is safe.
  for (const [nodes, said, root] of [
    ['<a content="«(b | c)*¦b*, c*»"><b/><c/></a>', 'the children <c>, <b> is'],
    ['<a content="b{0,«9999¦9998»}, c{0,50}"><b/><c/></a>', '<b> (9999 times)'],
    [`<a content="«${many.join('? &amp; ')}¦${many.join('?, ')}»?">${children}</a>`, 'the children <c1>, <c0> is'],
    ['<a content="#any[«lax¦lax urn:x»]"/>', '<other xmlns='],
    ['<a content="#any[«skip¦lax»]"/>', 'a wildcard let'],
    ['<a attributewildcard="«skip¦strict»"/>', 'more closely'],
    ['<a «attributewildcard="lax"¦»/>', 'no longer valid'],
    ['<a «mixed="true"¦»/>', 'other text'],
    ['<a «¦content="EMPTY"»/>', 'white space'],
    ['<a><b «nillable="true"¦»/></a>', 'xsi:nil'],
    ['<a/><b «¦root="false"»/>', 'the root <b>'],
    ['<a/>«<var name="e" global="true" from="element"/>¦»', 'the root <e>'],
    ['<a «¦abstract="true"»/>', 'xsi:type'],
    [`${types}«<c root="false" typename="C" derivedfrom="b"/>¦»`, 'xsi:type="C"'],
    ['<a><b typename="B" «¦block="extension"»/></a><c root="false" typename="C" derivedfrom="b"/>', 'xsi:type="C"'],
    ['<a><var name="v" pattern="[A-Z]{2}\\d{«3,5¦3,4»}"/></a>', '"AA00000"'],
    ['<a><var name="v" «¦maxlength="3"»/></a>', '"xxxx"', ''],
    [
      '<a content="v«*¦?»">«<v><var name="t" from="text" type="int"/></v>¦<var name="v" from="element" type="int"/>»</a>',
      'with 2',
    ],
    ['<a/>', 'another case', '«¦rules="xsd"»'],
  ]) {
    test(said, () => {
      const texts = sides(definition(nodes, root));
      assert.match(breaksOf(texts).join('\n'), said);
      assert.equal(breaksOf(texts.toReversed()), []);
    });
  }

  test('a namespace counts, and a prefix does not', () => {
    const withName = (root: string, name: string) =>
      sides(definition(`<a><var name="${name}" wrappername="v"/></a>`, `rules="xsd" ${root}`));
    assert.is(breaksOf(withName('xmlns:u="urn:«u¦v»"', 'u:v')).length, 1);
    assert.is(breaksOf(withName('«¦namespace="urn:a"»', 'v')).length, 1);
    assert.equal(changesBetween(withName('xmlns:«u¦w»="urn:u"', '«u¦w»:v')), []);
  });

  test('a new declaration breaks what a lax wildcard let pass', () => {
    assert.match(breaksOf(sides(definition('<a content="#any[lax]"/>«¦<b/>»'))).join(), 'any "b"');
    assert.match(
      breaksOf(sides(definition('<a attributewildcard="lax">«¦<var name="v" type="int"/>»</a>'))).join(),
      'such as',
    );
  });

  test('of long values it shows the part that differs', () => {
    const words = Array.from({ length: 40 }, (_, n) => `w${n}`).join(', ');
    const [{ message }] = changesBetween(sides(definition(`<a><var name="v" enumeration="${words}, «x¦y»"/></a>`)));
    assert.match(message, /was "\.\.\..*w9, x" and is "\.\.\..*w9, y"/);
  });

  test('what it cannot decide may break', () => {
    const texts = sides(definition('<a><var name="v" type="date" «¦pattern=".*\\d.*"»/></a>'));
    assert.match(breaksOf(texts).join(), 'may no longer be valid');
  });

  test('a schema is as its definition, and as itself under another file name', () => {
    const schema = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"/><element name="b"><complexType><sequence>
      <element name="c" type="int" maxOccurs="3"/></sequence></complexType></element></schema>`;
    const folder = scratch({ 'old.xsd': schema, 'new.xsd': schema });
    const inferred = `${scratch({ 'w.xml': owgen(folder, 'infer', 'old.xsd') })}/w.xml`;
    for (const other of ['new.xsd', inferred]) {
      assert.equal(JSON.parse(tryOwgen(folder, 'diff', 'old.xsd', other, '--format', 'json').stdout).changes, []);
    }
  });
});
