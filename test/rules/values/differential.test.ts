// Varies the texts of the table of cases, and holds the two engines against each other and against libxml2.
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { primitiveOf } from '../../../src/model/values/builtins.js';
import type { SimpleType } from '../../../src/model/values/simple-type.js';
import { compilePattern } from '../../../src/rules/values/patterns/compile.js';
import { attempt } from '../../support/commands.js';
import { scratch } from '../../support/files.js';
import { describe, once } from '../../support/suite.js';
import { CASES } from './cases.js';
import { patterns, patternTexts } from './random.js';
import { askC, askTypeScript, NAMESPACES, restricted, ruleOf, typeOf } from './types.js';

const seed = Number(process.env.OWGEN_SEED ?? 1);
const edits = fc.array(
  fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', '', ...'0001122349-+.: \tTZPMSeEaQ=/#%[]@é')),
  {
    minLength: 1,
    maxLength: 2,
  },
);

const varied = once(() =>
  CASES.flatMap(({ type, hex, valid = [], faults = {}, same = [], differs = [] }, index) => {
    const rule = { ...ruleOf(type), hex };
    const texts = fc.constantFrom(...[valid, valid, Object.values(faults), same, differs].flat(3));
    return fc
      .sample(fc.tuple(texts, edits, texts), { seed: seed * 1000 + index, numRuns: 200 })
      .map(([text, changes, fixed]) => {
        const characters = Array.from(text);
        for (const [at, removed, added] of changes) characters.splice(at % (characters.length + 1), removed, added);
        return { type: typeOf(type), rule, text: characters.join(''), fixed };
      });
  }),
);

const escaped = (text: string) => text.replace(/[<&"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);

function schemaOf(type: SimpleType): string {
  const wrapped = (content: string) => `<xs:simpleType>${content}</xs:simpleType>`;
  if (type.kind === 'builtin') return wrapped(`<xs:restriction base="xs:${type.name}"/>`);
  if (type.kind === 'list') return wrapped(`<xs:list>${schemaOf(type.item)}</xs:list>`);
  if (type.kind === 'union') return wrapped(`<xs:union>${type.members.map(schemaOf).join('')}</xs:union>`);
  const facets = Object.entries(type.facets).flatMap(([name, values]) =>
    [values].flat().map((value) => `<xs:${name} value="${escaped(value.replace('{urn:a}', 'a:'))}"/>`),
  );
  return wrapped(`<xs:restriction>${schemaOf(type.base)}${facets.join('')}</xs:restriction>`);
}

/** Whether xmllint takes each text. Each stands on a line of its own. */
function askXmllint(questions: { type: SimpleType; text: string }[]) {
  const types = [...new Set(questions.map(({ type }) => type))];
  const declared = Object.entries(NAMESPACES)
    .map(([prefix, uri]) => `xmlns${prefix && ':'}${prefix}="${uri}"`)
    .join(' ');
  const elements = types.map((type, index) => `<xs:element name="t${index}">${schemaOf(type)}</xs:element>`);
  const lines = questions.map(
    ({ type, text }) => `<t${types.indexOf(type)}>${escaped(text)}</t${types.indexOf(type)}>`,
  );
  const folder = scratch({
    'a.xsd': `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${declared} targetNamespace="urn:default"
      elementFormDefault="qualified"><xs:element name="all"><xs:complexType><xs:choice maxOccurs="unbounded">
      ${elements.join('\n')}</xs:choice></xs:complexType></xs:element></xs:schema>`,
    'a.xml': `<all ${declared}>${lines.join('\n')}</all>`,
  });
  const { stderr } = attempt(folder, ['xmllint', '--noout', '--nonet', '--schema', 'a.xsd', 'a.xml']);
  assert.match(stderr, 'a.xml fails to validate');
  const refused = new Set(Array.from(stderr.matchAll(/^a\.xml:(\d+):/gm), ([, line]) => Number(line) - 1));
  return questions.map((_, index) => !refused.has(index));
}

/** Where libxml2 departs from XML Schema: the primitives, and the texts. */
const LIBXML2_FAULTS: [RegExp, RegExp, string][] = [
  [/^list/, /^\s*$/, 'takes an empty NMTOKENS or IDREFS'],
  [/^(?:integer|QName|date|time|g|duration|float|double)/, /^\s|\s$/, 'refuses some space around these'],
  [/^(?:integer|decimal|union)/, /\d{24}|\d{3}\.\d{21}/, 'has at most 24 digits'],
  [/^integer/, /^(?:\+|-0+$)/, 'allows no sign on an unsigned type'],
  [/^(?:decimal|union)/, /^\s*[+-]\s+$/, 'takes a sign and a space for a number'],
  [/^(?:float|double)/, /e[+-]?$/i, 'takes an exponent without digits'],
  [/^dateTime/, /^2000-01-0[12]T[\d:.]+$/, 'compares a time without a zone as if it were in UTC'],
  [/^base64/, /[^\w+/=\s]|_/, 'passes over what is no digit'],
  [/^anyURI/, /\/\/[^/]*:(?:[/?#]|$|\d{10})/, 'wants a port after a colon, and one that fits an int'],
];

describe('the two engines', (test) => {
  test('say the same of varied texts', () => {
    const answers = askC(varied());
    varied().forEach((question, index) =>
      assert.is(answers[index], askTypeScript(question), JSON.stringify(question.text)),
    );
    for (const answer of ['same', 'differs']) assert.ok(answers.filter((each) => each === answer).length > 50);
  });

  test('say the same of random patterns', () => {
    const texts = fc.sample(patternTexts, { seed, numRuns: 100 });
    const questions = fc
      .sample(patterns, { seed, numRuns: 40 })
      .filter((pattern) => !('fault' in compilePattern(pattern)))
      .map((pattern, index) => ruleOf(restricted(index % 4 ? 'string' : 'token', { pattern })))
      .flatMap((rule) => texts.map((text) => ({ rule, text })));
    assert.equal(askC(questions).slice(0, -1), questions.map(askTypeScript));
  });
});

describe(
  'libxml2',
  (test) => {
    test('gives the same verdicts, but for its known faults', () => {
      // It reads an enumeration by the white space of the base, and cannot restrict anySimpleType.
      const questions = varied().filter(({ type, rule, text }) => {
        const isKnown = LIBXML2_FAULTS.some(([types, texts]) => types.test(primitiveOf(type)) && texts.test(text));
        return !isKnown && !rule.hex && rule.name !== 'anySimpleType' && !type.facets?.whiteSpace;
      });
      const verdicts = askXmllint(questions);
      const differences = questions.flatMap(({ rule, text }, index) => {
        const answer = askTypeScript({ rule, text });
        return verdicts[index] === (answer === 'valid') ? [] : `${rule.name} ${JSON.stringify(text)}: ${answer}`;
      });
      assert.ok(questions.length > varied().length * 0.75);
      assert.is([...new Set(differences)].join('\n'), '');
    });
  },
  ['xmllint'],
);
