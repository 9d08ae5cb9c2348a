import * as assert from 'uvu/assert';
import { tryOwgen } from '../support/commands.js';
import { fixture, read, scratch } from '../support/files.js';
import { describe } from '../support/suite.js';
import { changesBetween } from './changes.js';

const object = (name: string, vars: string, more = 'derive="inst,del,json"') =>
  `<object name="${name}" ${more}><data>${vars}</data></object>`;
const fun = (attributes: string, parameters = '') =>
  `<fun ${attributes}><param name="inst" vt="this"/>${parameters}<param name="error" vt="OwError*"/></fun>`;
const service = (...parts: string[]) => `<interface name="S" service="true">${parts.join('')}</interface>`;
const taking = (parameters: string, http = 'POST /a') => service(fun(`name="f" vt="void" http="${http}"`, parameters));
const giving = (vt: string) => service(fun(`name="f" vt="${vt}" http="GET /a"`));
const field = (attributes: string) => object('A', `<var name="x" ${attributes}/>`);
const color = (values: string) => `<enum name="C"><value name="red"/>${values}</enum>`;
const X = '<var name="x" vt="int"/>';
const TAGGED = object('A', X, 'derive="inst,del,json" discriminator="is"');

/** `(old|new)` marks each difference, since braces belong to paths. */
function sides(body: string) {
  return ['$1', '$2'].map((side) => `<Project name="p">${body.replace(/\(([^()|]*)\|([^()|]*)\)/g, side)}</Project>`);
}

/** A definition with its differences, and each change that breaks the wire as `ID CODE`. */
const CASES: [string, string, ...string[]][] = [
  ['another key', field('vt="int" json="(a|b)"'), 'A.x json-changed'],
  ['a field renamed under its key', object('A', '<var name="(x|y)" vt="int" json="k"/>')],
  ['a field is gone', object('A', `${X}(<var name="y" vt="int"/>|)`), 'A.y removed'],
  ['a field is left out', field('vt="int" (|json="-")'), 'A.x json-changed'],
  ['a field that was left out is gone', object('A', `${X}(<var name="y" vt="int" json="-"/>|)`)],
  ['an optional field is new', object('A', `${X}(|<var name="y" vt="int"/>)`) + giving('iOA')],
  ['a required field is new', object('A', `${X}(|<var name="y" vt="int" required="true"/>)`), 'A.y added'],
  ['newly required', field('vt="int" required="(false|true)"'), 'A.x json-changed'],
  ['no longer required', field('vt="string" required="(true|false)"')],
  ['no longer required in an answer', field('vt="string" required="(true|false)"') + giving('iOA'), 'A.x json-changed'],
  ['a number is always in an answer', field('vt="int" required="(true|false)"') + giving('iOA')],
  ['a wider number', field('vt="(int|int64_t)"')],
  ['a wider number in an answer', field('vt="(int|int64_t)"') + giving('iOA'), 'A.x type-changed'],
  ['a narrower number', field('vt="(double|float)"'), 'A.x type-changed'],
  ['a string for a number', field('vt="(int|string)"'), 'A.x type-changed'],
  ['quoted', field('vt="int64_t" quoted="(false|true)"'), 'A.x json-changed'],
  ['newly a URL', field('vt="string" (|format="url")'), 'A.x json-changed'],
  ['no longer a URL', field('vt="string" (format="url"|)')],
  ['another converter', field('vt="int" convert="(a|b)"'), 'A.x json-changed'],
  ['another default', field('vt="int" defval="(1|2)"'), 'A.x default-changed'],
  ['another unit', field('vt="int" unit="(m|km)"'), 'A.x unit-changed'],
  ['a list for a map', field('vt="int" collection="(map|list)"'), 'A.x type-changed'],
  ['a longer array', object('A', '<var name="x[(2|3)]" vt="int"/>')],
  ['a shorter array', object('A', '<var name="x[(3|2)]" vt="int"/>'), 'A.x type-changed'],
  ['no JSON at all', object('A', '<var name="x" vt="(int|string)"/>', 'derive="all"')],
  ['JSON is dropped', object('A', X, 'derive="all(,json|)"'), 'A behaviour-changed'],
  ['a value is gone', color('(<value name="tan"/>|)') + field('vt="C"'), 'C.tan removed'],
  ['a value is renamed', color('<value name="(tan|ash)"/>') + taking('<param name="c" vt="C"/>'), 'C.ash renamed'],
  ['a value has another number', color('<value name="tan" val="(4|5)"/>') + giving('C')],
  ['a new value in a request', color('(|<value name="tan"/>)') + taking('<param name="c" vt="C"/>')],
  ['a new value in an answer', color('(|<value name="tan"/>)') + field('vt="C"') + giving('iOA'), 'C.tan added'],
  ['another discriminator', TAGGED.replace('"is"', '"(is|kind)"') + object('B', '', 'extends="A"'), 'A json-changed'],
  ['another name under it', TAGGED + object('B', '', 'extends="A" json="(b|c)"'), 'B json-changed'],
  ['a new kind', `${TAGGED}(|<object name="B" extends="A"/>)${taking('<param name="a" vt="iOA" in="body"/>')}`],
  ['a new kind in an answer', `${TAGGED}(|<object name="B" extends="A"/>)${giving('iOA')}`, 'S.f route-changed'],
  ['an inherited key', field('vt="int" json="(a|b)"') + object('B', '', 'extends="A"'), 'A.x json-changed'],
  ['a parent is dropped', object('A', X) + object('B', '', '(extends="A"|derive="inst,del,json")'), 'B json-changed'],
  ['a result with more keys', object('A', X) + object('B', `${X}<var name="y" vt="int"/>`) + giving('iO(A|B)')],
  [
    'a result with fewer',
    object('A', X) + object('B', `${X}<var name="y" vt="int"/>`) + giving('iO(B|A)'),
    'S.f route-changed',
  ],
  [
    'objects that hold themselves',
    ['A', 'B'].map((name) => object(name, `<var name="next" vt="iO${name}" owned="true"/>`)).join('') +
      giving('iO(A|B)'),
  ],
  ['another path', taking('', 'POST /(a|b)'), 'S.f route-changed'],
  ['another verb', taking('', '(POST|PUT) /a'), 'S.f route-changed'],
  ['a function renamed on its route', service(fun('name="(f|g)" vt="void" http="GET /a"'))],
  [
    'routes are swapped',
    service(fun('name="f" vt="void" http="GET /(a|b)"'), fun('name="g" vt="void" http="GET /(b|a)"')),
    'S.f route-changed',
    'S.g route-changed',
  ],
  ['a route is gone', service(`(${fun('name="f" vt="void" http="GET /a"')}|)`), 'S.f removed'],
  ['a route is new', service(`(|${fun('name="f" vt="void" http="GET /a"')})`)],
  ['a service is renamed', giving('int').replace('"S"', '"(S|T)"')],
  ['a service is gone', `(${giving('int')}|)`, 'S removed'],
  ['a parameter of the path is renamed', taking('<param name="(a|b)" vt="int"/>', 'GET /{(a|b)}')],
  [
    'two of the path are swapped',
    taking('<param name="a" vt="int"/><param name="b" vt="int"/>', 'GET /({a}/{b}|{b}/{a})'),
    'S.f.a route-changed',
    'S.f.b route-changed',
  ],
  ['one of the query is renamed', taking('<param name="(a|b)" vt="int"/>'), 'S.f route-changed'],
  ['and keeps its name on the wire', taking('<param name="(a|b)" vt="int" wire="k"/>')],
  ['a header in another case', taking('<param name="a" vt="int" in="header" wire="(X-A|x-a)"/>')],
  ['a parameter moves', taking('<param name="a" vt="int" in="(query|form)"/>'), 'S.f.a route-changed'],
  ['an optional parameter is new', taking('(|<param name="a" vt="int"/>)')],
  ['a required one is new', taking('(|<param name="a" vt="int" required="true"/>)'), 'S.f.a added'],
  ['one is newly required', taking('<param name="a" vt="int" required="(false|true)"/>'), 'S.f.a route-changed'],
  ['a narrower parameter', taking('<param name="a" vt="(int|short)"/>'), 'S.f.a route-changed'],
  ['a narrower result', giving('(int|short)')],
  ['a result is gone', giving('(int|void)'), 'S.f route-changed'],
  ['a list for one object', object('A', X) + giving('iOA(|" collection="list)'), 'S.f route-changed'],
];

describe('breaks of the wire', (test) => {
  for (const [name, body, ...expected] of CASES) {
    test(name, () => {
      const changes = changesBetween(sides(body));
      assert.ok(changes.length > 0 || name === 'a header in another case');
      const broken = changes.filter(({ breaks }) => breaks.includes('wire'));
      assert.equal(broken.map(({ id, code }) => `${id} ${code}`).sort(), expected);
    });
  }

  test('a definition does not differ from itself', () => {
    for (const name of ['gallery.xml', 'league.xml']) {
      assert.equal(changesBetween([0, 1].map(() => read(fixture('services', name)))), []);
    }
  });

  test('servers, timeouts and caches are listed', () => {
    const servers = '<server name="a" url="http://(a|b).example"/>(<server name="b" url="http://c.example"/>|)';
    const changes = changesBetween(
      sides(service(servers, fun('name="f" vt="int" http="GET /a" (|timeout="1s" cache="1m")'))),
    );
    assert.equal(
      changes.map(({ id, code, breaks }) => `${id} ${code} ${breaks.join('+')}`),
      ['S.b removed binary+source', 'S.a value-changed ', 'S.f behaviour-changed ', 'S.f behaviour-changed '],
    );
  });

  test('--fail-on chooses whether they count', () => {
    const [old, now] = sides(taking('', 'POST /(a|b)'));
    const folder = scratch({ old, now });
    const diff = (...flags: string[]) => tryOwgen(folder, 'diff', 'old', 'now', ...flags);
    assert.equal([diff('--fail-on', 'wire').status, diff('--fail-on', 'binary,source,documents').status], [1, 0]);
    const { status, stdout } = diff('--format', 'json');
    assert.equal([status, JSON.parse(stdout).summary], [1, { binary: 0, source: 0, documents: 0, wire: 1, safe: 0 }]);
  });
});
