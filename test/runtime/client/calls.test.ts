import { once } from 'node:events';
import { constants, createSecureServer } from 'node:http2';
import type { Server } from 'node:https';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import * as assert from 'uvu/assert';
import { run } from '../../support/commands.js';
import { read, scratch } from '../../support/files.js';
import { describeServices } from '../../support/services.js';
import { bytes, drive, exchange, results, serving } from './support.js';

const ADA = { id: 7, name: 'Ada' };

describeServices('the calls of a client', (test) => {
  test('each kind of input is sent, and each kind of result read, on one connection', async () => {
    const calls: [words: string[], line: string, body: string | RegExp, answer: unknown, result: string][] = [
      [['find', '9007199254740993'], 'GET /heroes/9007199254740993', '', { ...ADA, more: [1] }, '7 Ada'],
      [['create', 'Zoë'], 'POST /heroes', /^\{.*"name":"Zoë"/, ADA, '7 Ada'],
      [['search', 'a%20b'], 'GET /heroes?name=a%20b&side=evil&max=-3', '', [ADA, ADA], '2: 7 Ada 7 Ada'],
      [['search', 'NULL'], 'GET /heroes?side=evil&max=-3', '', [], '0:'],
      [['createAll', 'Bo'], 'PUT /heroes', /^\[\{.*"name":"Bo".*\}\]$/, 1, '1'],
      [['total'], 'GET /heroes/total', '', -12, '-12'],
      [['update', 'a&b=+'], 'PATCH /heroes/7', 'name=a%26b%3D%2B&side=evil', true, '1'],
      [['dismiss', 't'], 'DELETE /heroes/7', '', { ignored: true }, ''],
      [['rest'], 'POST /rest?ms=0&status=0', '', null, ''],
      [['motto'], 'GET /motto', '', 'one', 'one'],
      [['motto'], 'GET /motto', '', 'two', 'two'],
      [['link', 'https://a.example/'], 'PUT /link', '"https://a.example/"', 'mailto:a@b', 'mailto:a@b'],
      [['later'], 'GET /later/1970-01-02T00%3A00%3A00Z?seconds=65535', '', '2024-02-29T00:00:00Z', '2024'],
      [['reverse'], 'GET /reverse?data=%2B%2F8AAQ%3D%3D', '', 'AQD/+w==', '4 bytes from 1'],
      [['half'], 'GET /half?number=0.1&negate=true', '', -0.05, '-0.05'],
      [['opposite'], 'GET /sides/good/opposite', '', 'evil', 'evil'],
    ];
    const { outcomes, seen } = await exchange((_, __, i) => calls[i][3], ...calls.flatMap(([words]) => words));
    calls.forEach(([, line, body, , result], i) => {
      assert.is(seen[i].line, line);
      if (typeof body === 'string') assert.is(seen[i].body, body);
      else assert.match(seen[i].body, body);
      assert.equal(outcomes[i], { status: 'OW_OK', code: 0, path: '', text: result });
    });
    assert.equal(
      [0, 1, 6, 7, 8].map((i) => seen[i].headers['content-type']),
      [undefined, 'application/json', 'application/x-www-form-urlencoded', undefined, undefined],
    );
    assert.is(seen[8].headers['content-length'], '0');
    assert.is(new Set(seen.map(({ socket }) => socket)).size, 1);
  });

  test('XML arrives as a node in any encoding, and is sent as one', async () => {
    const xml = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?><card name="Zoë &amp; co"/>`;
    const forms = [
      xml('UTF-8'),
      Buffer.from(xml('ISO-8859-1'), 'latin1'),
      Buffer.from(`\ufeff${xml('UTF-16')}`, 'utf16le'),
    ];
    for (const form of forms) {
      const { outcomes, seen } = await exchange((response, _, i) => (i ? 'card' : response.end(form)), 'card', '7');
      assert.equal(results(outcomes), ['Zoë & co', 'card'], JSON.stringify(outcomes));
      assert.match(seen[0].headers.accept ?? '', /^application\/xml/);
      assert.is(seen[1].headers['content-type'], 'application/xml');
      assert.match(seen[1].body, /<card name="Zoë &amp; co"/);
    }
    assert.equal(results((await exchange((response) => response.end('<card>'), 'card', '7')).outcomes), ['OW_SYNTAX']);
  });

  test('204, null, gzip, chunks and plain text are answers', async () => {
    const json = JSON.stringify(ADA);
    const { outcomes } = await exchange(
      (response, { line }) => {
        if (line.endsWith('/1')) return response.writeHead(204).end();
        if (line.endsWith('/2')) return null;
        if (line.endsWith('/3')) return response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(json));
        if (line.endsWith('/motto')) return response.setHeader('content-type', 'Text/Plain; charset=utf-8').end('hi');
        response.writeHead(201).write(json.slice(0, 5), () => setTimeout(() => response.end(json.slice(5)), 20));
      },
      ...'find 1 find 2 find 3 find 4 motto'.split(' '),
    );
    assert.equal(results(outcomes), ['', '', '7 Ada', '7 Ada', 'hi']);
  });

  test("users' text stays text in a path, a query, a header and a form", async () => {
    const texts = [
      'a/b?c#d',
      '..',
      '.',
      '%00',
      '%2F',
      'a b+c&d=e;f',
      '{id}',
      '\\',
      'é',
      Buffer.from([0xff, 0xc0, 0x41]),
    ];
    const words = texts.flatMap((text) => ['echo', ...Array<string>(4).fill(bytes(text))]);
    const { seen } = await exchange(() => '', ...words);
    texts.forEach((text, i) => {
      const { line, body, headers } = seen[i];
      const parts = /^POST \/echo\/(?!\.\.?\?)([\w%.~-]+)\?query=([\w%.~-]+) form=([\w%.~-]+)$/.exec(`${line} ${body}`);
      const wanted = Buffer.from(text).toString('latin1');
      assert.equal([...(parts ?? []).slice(1).map(unescape), headers['x-text']], Array(4).fill(wanted), line);
    });
  });

  test('an empty text is sent, and a NULL is left out', async () => {
    const { seen } = await exchange(() => '', 'echo', 'p', '', '', '', 'echo', 'p', 'NULL', 'NULL', 'NULL');
    assert.equal(
      seen.map(({ line, headers, body }) => [line, headers['x-text'], body, headers['content-type']]),
      [
        ['POST /echo/p?query=', '', 'form=', 'application/x-www-form-urlencoded'],
        ['POST /echo/p', undefined, '', 'application/x-www-form-urlencoded'],
      ],
    );
  });

  test('what could not arrive as it is is refused, and nothing is sent', async () => {
    const refused: [string[], RegExp][] = [
      [['echo', '', 'q', 'h', 'f'], /^POST \/echo\/\{path\} at http:\S+: cannot send "path": it is empty/],
      [['echo', 'NULL', 'q', 'h', 'f'], /"path": it is required/],
      [['echo', 'p', 'q', bytes('a\r\nX-Admin: yes'), 'f'], /"X-Text": a header cannot hold a line break/],
      [['echo', 'p', 'q', bytes('a\nb'), 'f'], /line break/],
      [['echo', 'p', 'q', ' a', 'f'], /start or end with a space/],
      [['dismiss', 'NULL'], /"X-Token": it is required/],
      [['create', '%ff'], /cannot send "hero"/],
      [['link', 'no/url'], /cannot send "url"/],
      [['search', 'x'.repeat(70_000)], /more than 65536 bytes/],
    ];
    const { outcomes, seen } = await exchange(() => '', ...refused.flatMap(([words]) => words));
    refused.forEach(([, message], i) => assert.match(outcomes[i].text, message));
    assert.equal(results(outcomes), [...Array<string>(8).fill('OW_INVALID'), 'OW_LIMIT']);
    assert.is(outcomes[6].path, '/name');
    assert.equal(seen, []);
  });
});

describeServices('the options of a client', (test) => {
  test('a server is the first, a named one, or a URL', async () => {
    const words = ['new', 'base', 'server=debug', 'new', 'base', 'url=http://u:p@localhost/x', 'new', 'base'];
    assert.equal(
      results(await drive(words)),
      ['https://heroes.example:443', 'http://127.0.0.1:8080', 'http://localhost:80'].map((url) => `Heroes at ${url}`),
    );
  });

  test('one that cannot work is named, but not quoted', async () => {
    const faults: [string, RegExp][] = [
      ['server=hush', /no server of that name, only prod, debug/],
      ['url=file:///hush', /must start with http/],
      ['url=http://a:hush@localhost:99999', /URL cannot be used/],
      ['url=http://localhost/?key=hush', /no \? or #/],
      ['header=Bearer hush', /headers\[0\]: it must be "Name: value"/],
      ['header=A: hush%0d%0aB: c', /line break/],
      ['header=Content-Length: 1', /sets Content-Length itself/],
      ['ca_file=/no/such.pem', /cannot read \/no\/such.pem/],
      ['cache_folder=/dev/null/x', /cannot keep answers in \/dev\/null\/x/],
      ['max_depth=257', /from 0 to 256/],
    ];
    for (const [option, message] of faults) {
      const [{ text }] = await drive([option, 'new']);
      assert.match(text, message);
      assert.not.match(text, 'hush');
    }
  });

  test("headers go with each call, after a parameter's and before the client's own", async () => {
    await serving(
      () => 1,
      async ({ url, seen }) => {
        const options = [
          `url=${url.replace('//', '//ada:a%2540b@')}/v1/`,
          'header=x-token:  all ',
          'header2=Accept: a/b',
        ];
        await drive([...options, 'new', 'total', 'dismiss', 'own']);
        assert.equal(
          seen.map(({ line, headers }) => [line, headers['x-token'], headers.accept, headers.authorization]),
          [
            ['GET /v1/heroes/total', 'all', 'a/b', `Basic ${btoa('ada:a@b')}`],
            ['DELETE /v1/heroes/7', 'own', 'a/b', `Basic ${btoa('ada:a@b')}`],
          ],
        );
      },
    );
  });

  test("the environment's proxy gets no call to this machine, but the one of the options does", async () => {
    await serving(
      () => 2,
      (proxy) =>
        serving(
          () => 1,
          async ({ url }) => {
            const env = { http_proxy: proxy.url, ALL_PROXY: proxy.url };
            const words = [`url=${url}`, 'new', 'total', `proxy=${proxy.url}`, 'new', 'total'];
            assert.equal(results(await drive(words, env)), ['1', '2']);
            assert.is(proxy.seen[0].line, `GET ${url}/heroes/total`);
          },
        ),
    );
  });
});

describeServices(
  'a client over TLS',
  (test) => {
    function certificate(name: string) {
      const folder = scratch();
      const words = 'openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj';
      run(folder, [...words.split(' '), '/CN=test', '-addext', `subjectAltName=${name}`]);
      return { key: read(folder, 'key'), cert: read(folder, 'cert'), option: `ca_file=${folder}/cert` };
    }

    test('only a trusted certificate of that host gets a request, and no kept answer hides a bad one', async () => {
      const [own, other] = [certificate('IP:127.0.0.1'), certificate('DNS:other.example')];
      const tries = ['new', 'spare', other.option, 'new', 'spare', own.option, 'new', 'spare'];
      await serving(
        () => 1,
        async ({ call, seen }) => {
          const outcomes = await call(...tries);
          assert.equal(results(outcomes), ['OW_NETWORK', 'OW_NETWORK', '1']);
          assert.match(outcomes[0].text, /certificate/);
          assert.is(seen.length, 1);
        },
        own,
      );
      await serving(
        () => 1,
        async ({ call }) => assert.match((await call(other.option, 'new', 'total'))[0].text, /subject name/),
        other,
      );
      await serving(
        (response, { socket }) => {
          (socket as unknown as { server: Server }).server.setSecureContext(other);
          return response.setHeader('connection', 'close').end('1');
        },
        async ({ call }) => {
          const outcomes = await call(own.option, `cache_folder=${scratch()}`, 'new', 'spare', 'new', 'spare');
          assert.equal(results(outcomes), ['1', 'OW_NETWORK']);
        },
        own,
      );
    });

    test('HTTP/2 keeps its connection, and repeats no POST', async () => {
      const own = certificate('IP:127.0.0.1');
      const [paths, sessions] = [[] as string[], new Set()];
      const server = createSecureServer(own, ({ url, stream }, response) => {
        paths.push(url);
        sessions.add(stream.session);
        if (url.startsWith('/rest')) stream.on('error', () => undefined).close(constants.NGHTTP2_REFUSED_STREAM);
        else response.end('1');
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const url = `url=https://127.0.0.1:${(server.address() as AddressInfo).port}`;
      const words = [url, own.option, 'new', 'total', 'createAll', 'A', 'rest'];
      assert.equal(results(await drive(words).finally(() => server.close())), ['1', '1', 'OW_NETWORK']);
      assert.equal([paths.length, sessions.size], [3, 1]);
    });
  },
  ['openssl'],
);
