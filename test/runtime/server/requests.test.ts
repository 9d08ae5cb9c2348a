// What the server answers to clients that we did not write.
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { run } from '../../support/commands.js';
import { fixture, read, scratch } from '../../support/files.js';
import { schemaChecks } from '../../support/openapi.js';
import { describeServices } from '../../support/services.js';
import { once } from '../../support/suite.js';
import { buildServer, raw, serving } from './serving.js';

const program = once(buildServer);
const schemas = once(() => schemaChecks(read(fixture('services/league.xml'))));
const JSON_TYPE = { 'Content-Type': 'application/json' };
const json = (value: unknown) => ({ headers: JSON_TYPE, body: JSON.stringify(value) });
const ADA = { name: 'Ada', created_on: '2024-02-29T12:00:00Z', picture: 'AAEC/w==', side: 'evil' };

/** Gives the status and the value of an answer, which must fit the schema that the OpenAPI has for its route. */
async function call(url: string, route: string, target: string, init: RequestInit = {}) {
  const answer = await fetch(url + target, { method: route.split(' ')[0], ...init });
  const [type, text] = [answer.headers.get('Content-Type'), await answer.text()];
  assert.equal(schemas().answer(route, answer.status, type, text), [], `${route}: ${text}`);
  return [answer.status, text === '' ? undefined : JSON.parse(text)];
}

describeServices('the server, to fetch', (test) => {
  test('every kind of input and result travels, and fits the OpenAPI', () =>
    serving(program(), [], async ({ url }) => {
      const gives = async (route: string, target: string, wanted: unknown, init?: RequestInit) =>
        assert.equal(await call(url, route, target, init), [wanted === undefined ? 204 : 200, wanted]);
      const ada = { id: 1, ...ADA };
      await gives('GET /motto', '/motto', undefined);
      await gives('GET /heroes', '/heroes', []);
      await gives('POST /heroes', '/heroes', ada, json({ ...ADA, unknown: [1] }));
      await gives('GET /heroes/{id}', '/heroes/1', ada);
      await gives('PUT /heroes', '/heroes', 3, json([{ name: 'Bo' }, { ...ADA, name: 'Adam' }]));
      await gives('GET /heroes/total', '/heroes/total', 3);
      await gives('GET /heroes', '/heroes?side=evil&n%61me=Ada&max=1&other=%', [ada]);
      assert.is((await call(url, 'GET /heroes/{id}', '/heroes/2'))[1].name, 'Bo');
      await gives('PATCH /heroes/{id}', '/heroes/2', true, { body: new URLSearchParams('name=<B+%26+o>&side=evil') });
      await gives('DELETE /heroes/{id}', '/heroes/3', undefined, { headers: { 'x-token': 'chief' } });
      await gives('GET /motto', '/motto', 'All for one');
      await gives('POST /cards', '/cards', 'card', { headers: { 'Content-Type': 'text/xml' }, body: '<card/>' });
      await gives('PUT /link', '/link', 'https://a.example/', json('https://a.example/'));
      await gives('GET /later/{start}', '/later/2024-02-29T23:59:59+01:00?seconds=1', '2024-02-29T23:00:00Z');
      await gives('GET /reverse', '/reverse?data=AAEC%2Fw%3D%3D', '/wIBAA==');
      await gives('GET /half', '/half?number=0.5&negate=true', -0.25);
      await gives('GET /sides/{side}/opposite', '/sides/good/opposite', 'evil');
      await gives('POST /echo/{path}', '/echo/a+b?query', 'a+b||NULL|NULL');

      const card = await fetch(`${url}/heroes/2.xml`);
      assert.is(card.headers.get('Content-Type'), 'application/xml');
      assert.match(await card.text(), '<card name="&lt;B &amp; o&gt;"/>');
      const head = await fetch(`${url}/heroes/total`, { method: 'HEAD' });
      assert.equal([head.status, head.headers.get('Content-Length'), await head.text()], [200, '1', '']);
    }));

  test('a bad input is 400 with its path, and is not quoted', () =>
    serving(program(), [], async ({ url }) => {
      const form = (body: string) => ({ body: new URLSearchParams(body) });
      const cases: [route: string, target: string, path: string | undefined, init?: RequestInit][] = [
        ['GET /heroes/{id}', '/heroes/secret', 'id'],
        ['GET /heroes/{id}', '/heroes/9223372036854775808', 'id'],
        ['GET /heroes', '/heroes?side=secret', 'side'],
        ['GET /heroes', '/heroes?max=1&max=2', 'max'],
        ['GET /heroes', '/heroes?name=secret%2', 'name'],
        ['GET /heroes', '/heroes?name=secret%00', 'name'],
        ['GET /heroes', '/heroes?name=secret%FF', 'name'],
        ['GET /half', '/half', 'number'],
        ['GET /later/{start}', '/later/2024-01-01T00:00:00Z?seconds=65536', 'seconds'],
        ['POST /echo/{path}', '/echo/secret%00', 'path'],
        ['POST /echo/{path}', '/echo/secret%zz', undefined],
        ['DELETE /heroes/{id}', '/heroes/1', 'X-Token'],
        ['PATCH /heroes/{id}', '/heroes/1', 'name', form('side=good')],
        ['PATCH /heroes/{id}', '/heroes/1', 'side', form('name=secret&side=secret')],
        ['POST /heroes', '/heroes', '/name', json({})],
        ['POST /heroes', '/heroes', undefined],
        ['POST /heroes', '/heroes', undefined, json(null)],
        ['POST /heroes', '/heroes', undefined, { headers: JSON_TYPE, body: '{"name": secret' }],
        ['PUT /heroes', '/heroes', '/1/created_on', json([ADA, { ...ADA, created_on: 'secret' }])],
        ['PUT /link', '/link', undefined, json('secret')],
        ['POST /cards', '/cards', undefined, { headers: { 'Content-Type': 'application/xml' }, body: '<a>' }],
      ];
      for (const [route, target, path, init] of cases) {
        const [status, problem] = await call(url, route, target, init);
        assert.equal([target, status, problem.status, problem.path], [target, 400, 400, path]);
        assert.not.match(JSON.stringify(problem), 'secret');
      }
      assert.equal(await call(url, 'GET /heroes/total', '/heroes/total'), [200, 0]);
    }));

  test('404, 405 with Allow, and 415', () =>
    serving(program(), [], async ({ url }) => {
      const answer = async (method: string, target: string, init: RequestInit = {}) => {
        const { status, headers } = await fetch(url + target, { method, ...init });
        assert.is(headers.get('Content-Type'), 'application/problem+json');
        return [status, headers.get('Allow')];
      };
      for (const path of ['/', '/hero', '/heroes/', '/heroes/1/2', '/heroes%2F1', '//heroes', '/sides//opposite'])
        assert.equal([path, await answer('GET', path)], [path, [404, null]]);
      assert.equal(await answer('DELETE', '/heroes'), [405, 'GET, HEAD, POST, PUT']);
      assert.equal(await answer('OPTIONS', '/heroes/1'), [405, 'GET, HEAD, PATCH, DELETE']);
      assert.equal(await answer('POST', '/heroes', { body: '{"name":"Ada"}' }), [415, null]);
      assert.equal(await answer('POST', '/heroes', { body: Buffer.from('{"name":"Ada"}') }), [415, null]);
      assert.equal(await answer('PATCH', '/heroes/1', json({ name: 'Ada' })), [415, null]);
      const packed = { ...json(ADA), headers: { ...JSON_TYPE, 'Content-Encoding': 'gzip' } };
      assert.equal(await answer('POST', '/heroes', packed), [415, null]);
      const headers = { 'Content-Type': 'Application/Vnd.Hero+JSON; charset=utf-8' };
      assert.is((await call(url, 'POST /heroes', '/heroes', { ...json(ADA), headers }))[0], 200);
    }));

  test('ow_fail travels as a problem, and any other error stays with the server', () =>
    serving(program(), [], async ({ url, line }) => {
      const bare = [500, { status: 500, title: 'Internal Server Error' }];
      assert.equal(await call(url, 'POST /rest', '/rest?status=-1'), bare);
      assert.equal([await line(), await line()], ['resting', 'failed: cannot open db://admin:secret@store']);
      assert.equal(await call(url, 'POST /rest', '/rest?status=200'), bare);
      const problem = { status: 404, title: 'Not Found', detail: 'there is no hero 7' };
      assert.equal(await call(url, 'GET /heroes/{id}', '/heroes/7'), [404, problem]);
      assert.equal(await call(url, 'GET /half', '/half?number=1'), [200, 0.5]);
    }));

  test("users' text stays text", () =>
    serving(program(), [], async ({ url, port }) => {
      const random = fc.sample(fc.string({ unit: 'binary', minLength: 3 }), { seed: 14, numRuns: 100 });
      for (const text of ['a/b?c#d', '../..', '%00', '%2F', 'a&query=b', ' + ', 'a\r\nb', '"\\', ...random]) {
        if (text.includes('\0')) continue;
        const target = `/echo/${encodeURIComponent(text)}?${new URLSearchParams({ query: text })}`;
        const init = { body: new URLSearchParams({ form: text }), headers: { 'X-Text': '%41+' } };
        assert.equal(await call(url, 'POST /echo/{path}', target, init), [200, `${text}|${text}|%41+|${text}`]);
      }
      for (const dots of ['..', '%2E%2e'])
        assert.is((await raw(port, `POST /echo/${dots}`)).body, '"..|NULL|NULL|NULL"');
      assert.is((await raw(port, 'POST /echo/a', ['X-Text: \xFF'])).status, 400);
      assert.is((await raw(port, 'POST /echo/a', ['X-Text: a', 'x-text: b'])).status, 400);
      assert.is((await raw(port, `GET ${url}/heroes/total`)).body, '0');
      for (const target of ['*', 'heroes', '?', url]) assert.is((await raw(port, `GET ${target}`)).status, 404);
    }));

  test('the hook sees each request first, and a prefix stands before each route', () =>
    serving(program(), ['key=sesame', 'prefix=/api/v1'], async ({ url }) => {
      const answer = async (path: string, key?: string, method = 'GET') => {
        const { status, headers } = await fetch(url + path, { method, headers: key ? { Authorization: key } : {} });
        assert.is(headers.get('Access-Control-Allow-Origin'), '*');
        return [status, headers.get('WWW-Authenticate')];
      };
      assert.equal(await answer('/api/v1/heroes'), [401, 'Bearer']);
      assert.equal(await answer('/nowhere'), [401, 'Bearer']);
      assert.equal(await answer('/api/v1/heroes', 'other'), [403, null]);
      assert.equal(await answer('/api/v1/heroes', undefined, 'OPTIONS'), [204, null]);
      assert.equal(await answer('/api/v1/heroes', 'sesame'), [200, null]);
      for (const path of ['/heroes', '/api/v1', '/api/v1heroes'])
        assert.equal(await answer(path, 'sesame'), [404, null]);
    }));

  test('bodies, nesting and headers have their limits', () =>
    serving(program(), [], async ({ url, port }) => {
      const post = async (body: string) =>
        (await call(url, 'POST /heroes', '/heroes', { headers: JSON_TYPE, body }))[0];
      const nested = (depth: number) => `{"name":"a","more":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`;
      const sized = (size: number) => '{"name":"a"}'.padEnd(size);
      assert.equal([await post(nested(64)), await post(nested(65)), await post(nested(400_000))], [200, 400, 400]);
      assert.equal(
        [await post(sized(2 ** 20)), await post(sized(2 ** 20 + 1)), await post(sized(2e7))],
        [200, 413, 413],
      );
      const deep = await raw(port, 'POST /cards', ['Content-Type: text/xml'], '<a>'.repeat(300_000));
      assert.is(deep.status, 400);
      assert.is((await raw(port, 'GET /heroes', [`X-Text: ${'a'.repeat(16_000)}`])).status, 200);
      assert.is.not((await raw(port, 'GET /heroes', [`X-Text: ${'a'.repeat(33_000)}`])).status, 200);
    }));
});

describeServices(
  'the server, to curl',
  (test) => {
    test('JSON, forms, chunks, Expect and a kept connection', () =>
      serving(program(), ['body=2000'], ({ url }) => {
        const folder = scratch({ large: ' '.repeat(3_000_000) });
        const curl = (...words: string[]) =>
          run(folder, ['curl', '-sS', '--noproxy', '*', '-w', ' %{http_code}', ...words]);
        const chunked = ['-H', 'Transfer-Encoding: chunked'];
        const expect = ['-H', 'Expect: 100-continue'];
        assert.match(curl('--json', '{"name":"Ada"}', ...chunked, ...expect, `${url}/heroes`), /^\{"id":1,.* 200$/);
        assert.is(curl('--path-as-is', '--data-urlencode', 'form=a&b', `${url}/echo/..`), '"..|NULL|NULL|a&b" 200');
        assert.is(curl('-w', ':%{num_connects} ', `${url}/heroes/total`, `${url}/heroes/total`), '1:1 1:0 ');
        for (const more of [expect, chunked, ['-H', 'Expect:']])
          assert.match(curl('--json', '@large', ...more, `${url}/heroes`), /larger than 2000 bytes.* 413$/);
      }));
  },
  ['curl'],
);
