import { Validator } from '@seriousme/openapi-schema-validator';
import * as assert from 'uvu/assert';
import { openapi } from '../../../src/index.js';
import { owgen, tryOwgen } from '../../support/commands.js';
import { assertRecorded, fixture, read, scratch } from '../../support/files.js';
import { codes } from '../../support/generate.js';
import { openApiOf, schemaChecks } from '../../support/openapi.js';
import { describe } from '../../support/suite.js';

const gallery = read(fixture('services', 'gallery.xml'));

const fun = (name: string, http: string, parameters = '') =>
  `<fun name="${name}" vt="void" http="${http}"><param name="inst" vt="this"/>${parameters}<param name="error" vt="OwError*"/></fun>`;
const SEVERAL = `<Project name="p">
  <interface name="Base" service="true">${fun('ping', 'GET /ping')}</interface>
  <interface name="More" service="true" interface="Base"><server name="s" url="http://more.example"/>${fun('stop', 'POST /stop')}</interface>
</Project>`;
const AWKWARD = `<Project name="p">
  <object name="Problem" derive="inst,del,json" remark="a*b*c &lt;b> snake_case"><data>
    <var name="a" vt="int" json="__proto__"/><var name="b" vt="string" json="a/b~c" defval="x\\ty"/>
    <var name="c" vt="void*" convert="own"/><var name="d[2][N]" vt="char"/><var name="e" vt="int64_t" defval="9007199254740993"/>
  </data></object>
  <interface name="Shape" discriminator="is"/>
  <object name="AnyShape" derive="all,json" interface="Shape"/>
  <object name="Holder" derive="all,json"><data><var name="shape" vt="iIShape" owned="true"/></data></object>
  <interface name="S" service="true">${fun('f', 'GET /')}</interface>
</Project>`;

async function faultsOf(document: Record<string, unknown>) {
  const validator = new Validator();
  const { valid, errors } = await validator.validate(document);
  if (valid) validator.resolveRefs();
  return valid ? undefined : JSON.stringify(errors);
}

describe('export openapi', (test) => {
  test('a public validator accepts it, and refuses a damaged one', async () => {
    for (const content of [
      gallery,
      read(fixture('services', 'league.xml')),
      read(fixture('json', 'zoo.xml')),
      SEVERAL,
      AWKWARD,
    ]) {
      assert.is(await faultsOf(openApiOf(content)), undefined);
    }
    const damaged = openApiOf(gallery);
    damaged.paths['/works'].get.parameters[0].in = 'form';
    assert.ok(await faultsOf(damaged));
  });

  test('the command prints the recorded document', () => {
    assertRecorded(
      'fixtures/services/gallery.openapi.json',
      owgen(fixture('services'), 'export', 'openapi', 'gallery.xml'),
    );
  });

  test('its schemas take right values and refuse wrong ones', () => {
    const { object, request, answer } = schemaChecks(gallery);
    const work = { kind: 'work', id: '18446744073709551615', title: 't', bought_on: null, tags: ['a'] };
    const painting = { ...work, kind: 'painting', size: [1.5, 2], bought_on: '2020-02-29T10:00:00Z' };
    assert.equal(
      object('Room', { floor: -128, works: [work, painting], visits: { a: 1 }, annex: { annex: null } }),
      [],
    );
    assert.equal(request('PUT /rooms/{number}', painting), []);
    const wrong = [{ id: 7 }, { id: '-1' }, { title: null }, { title: undefined }, { kind: 'x' }, { medium: 'chalk' }];
    for (const change of [...wrong, { size: [1, 2, 3] }, { page: 'relative' }, { bought_on: 'today' }]) {
      assert.not.equal(object('AnyWork', { ...painting, ...change }), [], JSON.stringify(change));
    }
    assert.equal(object('Room', { floor: 128 }), ['/floor must be <= 127']);
    assert.equal(answer('GET /works', 200, 'application/json; charset=utf-8', JSON.stringify([work])), []);
    assert.equal(answer('GET /works', 404, 'application/problem+json', '{"status":404}'), []);
    assert.equal(answer('POST /tickets', 200, 'application/json', '"1"'), ['must be number']);
    assert.is(answer('POST /tickets', 200, 'text/html', '1').length, 1);
  });

  test('paths that differ only in the names of parameters are one', () => {
    const { get, put } = openApiOf(gallery).paths['/rooms/{number}'];
    assert.equal([get.parameters[0].name, put.parameters[0].name, put.parameters.length], ['number', 'number', 1]);
    assert.equal(put.security, [{ Authorization: [] }]);
  });

  test("a user's names and text stay as they are", () => {
    const { schemas } = openApiOf(AWKWARD).components;
    assert.equal(Object.keys(schemas), ['AnyShape', 'AnyShape_', 'Holder', 'Problem', 'Problem_']);
    const { description, properties } = schemas.Problem;
    assert.is(description, 'a\\*b\\*c \\<b> snake_case');
    assert.equal(Object.keys(properties), ['__proto__', 'a/b~c', 'c', 'd', 'e']);
    assert.equal([properties['a/b~c'].default, properties.c, properties.e.default], ['x\ty', {}, undefined]);
    assert.equal(
      [properties.d.maxItems, properties.d.items.maxItems, properties.d.items.items.maximum],
      [2, undefined, 255],
    );
  });

  test('several services share a document, unless they share a route', () => {
    const { paths } = openApiOf(SEVERAL);
    assert.equal([paths['/ping'].get.tags, paths['/ping'].get.operationId], [['Base', 'More'], 'Base.ping']);
    assert.is(paths['/stop'].post.servers[0].url, 'http://more.example');
    const content = SEVERAL.replace(' interface="Base"', '').replace('POST /stop', 'GET /ping');
    const folder = scratch({ 'p.xml': content });
    const refused = tryOwgen(folder, 'export', 'openapi', 'p.xml');
    assert.equal([refused.status, refused.stdout], [1, '']);
    assert.match(refused.stderr, /p\.xml:3:.*Base and More both have the route "GET \/ping"/);
    const chosen = JSON.parse(owgen(folder, 'export', 'openapi', 'p.xml', '--service', 'More'));
    assert.is(chosen.paths['/ping'].get.operationId, 'stop');
  });

  test('what has nothing to describe is an error', () => {
    const run = (content: string, service?: string) => openapi({ path: 'p.xml', content }, { service });
    assert.equal(codes(run('<Project name="p"><object name="A"/></Project>')), ['no-openapi']);
    assert.equal(codes(run('<wrapper modulename="m"><a/></wrapper>')), ['unfit-definition']);
    assert.match(run(gallery, 'Galery').diagnostics[0].message, /no service "Galery".*Gallery/);
  });

  test('its descriptions are in the first language', () => {
    const content = '<descriptions><description id="Gallery.search"><de text="Sucht."/></description></descriptions>';
    const { paths } = openApiOf(gallery, { languages: ['de'], descriptions: [{ path: 'de.xml', content }] });
    assert.is(paths['/works'].get.description, 'Sucht.');
  });
});
