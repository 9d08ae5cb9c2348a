import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { wgen, type Source } from '../../../src/index.js';
import { fixture, readFile } from '../../support/files.js';
import { filesOf } from '../../support/generate.js';
import { describe, once, shared } from '../../support/suite.js';
import { assertLinksResolve, assertShows, examplesOf, idsOf, pagesOf, source, surveyPages } from './pages.js';

const generate = (definition: Source, options = {}) =>
  wgen(definition, { structs: true, module: 'app', readFile, ...options });
const survey = once(() => generate(source(fixture('reference', 'survey.xsd'))));
const page = () => pagesOf(survey())['structs-en.html'];
const inline = (content: string, options = {}) => pagesOf(generate({ path: 'w.xml', content }, options));

/** Each name that the header declares has an anchor. Gives how many there are. */
function assertComplete(result: ReturnType<typeof generate>) {
  const code = filesOf(result)['app/structs/app.h'].replace(/\/\*[^]*?\*\//g, '');
  const ids = new Set(idsOf(pagesOf(result)['structs-en.html']));
  const names = new Set(code.match(/\bapp_(?!schema)\w+/g));
  assert.equal(
    [...names].filter((name) => !ids.has(name)),
    [],
  );
  assertLinksResolve(pagesOf(result));
  return names.size;
}

describe('the reference of structs', (test) => {
  test('lies beside the header, and has each of its names', () => {
    assert.ok('app/structs/doc/structs-en-index.html' in filesOf(survey()));
    assert.ok(assertComplete(survey()) > 30);
    assert.equal(pagesOf(generate(source(fixture('reference', 'survey.xsd')), { docs: false })), {});
  });

  test('gives each member with its type, its flags and its place in XML', () => {
    assertShows(page(), 'app_Point.height', '|doublebool has_heightbool nil_height|<height> 0..1|');
    assertShows(page(), 'app_Leg.stop', '|app_Point**size_t stop_count|<stop> 2..9|Where the tripod stood.');
    assertShows(page(), 'app_Point.id', '|const char*|@id 1|');
    assertShows(page(), 'app_Ground_wet_sand', '|"wet sand"|1|');
    assertShows(page(), 'app_Leg_add_stop', 'app_Point* app_Leg_add_stop(void* root, app_Leg* parent)');
    assertShows(page(), 'peg', 'ow_base|app_Mark|');
  });

  test("has the diagrams and examples of the wrappers' page, and no wrapper", () => {
    const wrappers = surveyPages()['wrapper-en.html'];
    const diagrams = (html: string) => html.match(/<div class="model">.*/g);
    assert.equal([diagrams(page()), examplesOf(page())], [diagrams(wrappers), examplesOf(wrappers)]);
    assert.not.match(page().replace(/<script[^]*/, ''), /wPoint|iONode/);
  });

  test('shows items and roots that are only a value', () => {
    const content = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="n" type="xs:int"/>
      <xs:element name="p"><xs:complexType mixed="true"><xs:choice maxOccurs="unbounded">
      <xs:element name="b" type="xs:string"/><xs:any namespace="##other"/></xs:choice></xs:complexType></xs:element></xs:schema>`;
    const result = generate({ path: 'a.xsd', content });
    assertComplete(result);
    assertShows(pagesOf(result)['structs-en.html'], 'p', 'size_t items_count', '|OwAny', '|<b>|');
  });

  test('leaves out what is hidden', () => {
    const content = `<w modulename="m"><a><var name="open"/><var name="secret" hidden="true"/>
      <vault public="false" cardinality="n"><var name="gold"/></vault></a></w>`;
    const pages = inline(content);
    assertLinksResolve(pages);
    for (const html of Object.values(pages)) assert.not.match(html, /secret|vault|gold/i);
    assert.match(inline(content, { all: true })['structs-en.html'], 'id="app_vault.gold"');
  });

  test("links a node of another module to that module's structs", () => {
    const linkDocs = [{ path: 'far.xml', content: '<w modulename="far"><b/></w>' }];
    const pages = inline('<w modulename="m"><a><b extern="true"/></a></w>', { linkDocs });
    assert.match(pages['structs-en.html'], 'href="../../../far/structs/doc/structs-en.html#b"');
  });
});

describe(
  'the reference of the structs of real formats',
  (test) => {
    for (const name of ['gpx', 'kml', 'opcua', 'xsd']) {
      test(`${name} has each name of its header`, () => {
        const formats = JSON.parse(readFileSync(join(shared, 'formats', 'formats.json'), 'utf8'));
        assert.ok(assertComplete(generate(source(join(shared, 'formats', formats[name].schema)))) > 50);
      });
    }
  },
  ['shared'],
);
