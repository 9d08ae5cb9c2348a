import { join } from 'node:path';
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { Reporter } from '../../../src/base/diagnostics/reporter.js';
import type { Source } from '../../../src/index.js';
import { loadRules } from '../../../src/generate/load.js';
import { Validator } from '../../../src/rules/validate.js';
import { fixture } from '../../support/files.js';
import { describe } from '../../support/suite.js';
import { definitions, examplesOf, fixturePages, partOf, rocrailPages, source, wrapperPage } from './pages.js';

/** Each example of a page is valid without a warning. Gives how many there are. */
function assertValid(html: string, definition: Source) {
  const rules = loadRules(definition, {}, new Reporter());
  const examples = examplesOf(html);
  for (const content of examples) {
    const reporter = new Reporter();
    new Validator(rules, reporter).validate({ path: 'example.xml', content });
    assert.equal(reporter.diagnostics, [], content);
  }
  return examples.length;
}

const KINDS = [
  'vt="int" range="5-9" defval="1"',
  'vt="int" range="*--3"',
  'vt="uint8_t" range="200-999"',
  'vt="double" range="0.1-0.2"',
  'vt="bool" range="false"',
  'vt="long" defval="$1 + 2"',
  'range="a&lt;b,c" defval="NULL"',
  'defval="x &amp; &quot;y&quot;&#10;&#9;]]>"',
  'defval="bell\\a"',
  'defval=" "',
];
const variable = fc.tuple(
  fc.constantFrom(...KINDS),
  fc.constantFrom('', 'required="true"', 'required="true" hidden="true"'),
  fc.constantFrom('attribute', 'attribute', 'element', 'text'),
);
const occurrence = fc.constantFrom(
  '',
  'required="true"',
  'cardinality="2-3"',
  'cardinality="0"',
  'public="false" required="true"',
);
const nodes = fc.array(
  fc.tuple(fc.array(variable, { minLength: 1, maxLength: 7 }), fc.array(occurrence, { maxLength: 2 })),
  {
    minLength: 1,
    maxLength: 4,
  },
);

describe('the examples', (test) => {
  test('of the fixture are valid, one for each node', () => {
    const html = fixturePages()['library-en.html'];
    assert.is(assertValid(html, source(fixture('reference', 'library.xml'))), 4);
    assert.equal(examplesOf(partOf(html, 'library')), [
      '<library name="name">\n  <shelf height="30"/>\n  <catalogue/>\n</library>',
    ]);
  });

  test('of any definition are valid, one for each node', () => {
    const property = fc.property(nodes, (all) => {
      const xml = all.map(([vars, children], n) => {
        const text = vars.findIndex(([, , from]) => from === 'text');
        const members = [
          ...vars.map(
            ([kind, need, from], v) =>
              `<var name="v${v}" ${kind} ${need} from="${from === 'text' && v !== text ? 'element' : from}"/>`,
          ),
          ...children.slice(0, all.length - n - 1).map((bounds, c) => `<n${n + c + 1} ${bounds}/>`),
        ];
        return `<n${n}>${members.join('')}<n${n}/></n${n}>`;
      });
      const { html, definition } = wrapperPage(xml.join(''));
      assert.is(assertValid(html, definition), all.length);
    });
    fc.assert(property, { seed: 5, numRuns: 150 });
  });

  test('hold a required hidden var, but not its default or remark', () => {
    const { html } = wrapperPage(
      '<a><var name="pin" hidden="true" required="true" defval="secret" remark="secret"/></a>',
    );
    assert.equal(examplesOf(html), ['<a pin="pin"/>']);
    assert.not.match(html, /secret|getpin/);
  });

  test('are in the namespace of the definition, and name a shared node as its parent does', () => {
    const { html, definition } = wrapperPage(
      '<a><first ref="b"/></a><b><var name="n" vt="int"/></b>',
      'namespace="urn:x"',
    );
    assert.equal(examplesOf(html), [
      '<a xmlns="urn:x">\n  <first n="1"/>\n</a>',
      '<b xmlns="urn:x" n="1"/>',
      '<first xmlns="urn:x" n="1"/>',
    ]);
    assertValid(html, definition);
  });

  test('are left out where no short document is valid', () => {
    const { html } = wrapperPage(`<loop><loop required="true"/></loop><many><one cardinality="100000-n"/></many>`);
    assert.equal(examplesOf(html), ['<one/>']);
  });
});

describe(
  "the examples of Rocrail's wrappers",
  (test) => {
    test('are valid', () => {
      const count = (path: string) =>
        assertValid(Object.values(rocrailPages(path))[0], source(join(definitions, path)));
      assert.ok(count('rocrail/public/wrapper.xml') > 150);
      assert.ok(count('rocview/public/wrapper.xml') > 20);
    });
  },
  ['shared'],
);
