import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { constants } from 'node:os';
import { gzipSync } from 'node:zlib';
import * as assert from 'uvu/assert';
import { describeServices } from '../../support/services.js';
import { drive, exchange, problem, results, serving, type Handler } from './support.js';

const GZIP = { 'content-encoding': 'gzip' };

describeServices('the faults that a client meets', (test) => {
  test('a refused connection', () =>
    serving(
      () => 1,
      async ({ call, stop, url }) => {
        stop();
        const [{ status, code, text }] = await call('unchecked', 'total');
        assert.equal([status, code], ['OW_NETWORK', constants.errno.ECONNREFUSED]);
        assert.is(text, `GET /heroes/total at ${url}: the connection was refused`);
      },
    ));

  const faults: [name: string, handler: Handler, status: string, code: number, message: RegExp][] = [
    ['silence', () => undefined, 'OW_TIMEOUT', 0, /within 1500 ms/],
    [
      'an answer that drips',
      (response) => {
        const timer = setInterval(() => response.write(' '), 20);
        response.on('close', () => clearInterval(timer));
      },
      'OW_TIMEOUT',
      0,
      /within 1500 ms/,
    ],
    ['too few bytes', raw('HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n{"name":"A"}'), 'OW_NETWORK', 0, /cut short/],
    [
      'too few chunks',
      raw('HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\n{\r\n'),
      'OW_NETWORK',
      0,
      /cut short/,
    ],
    ['half of the JSON', raw('HTTP/1.0 200 OK\r\n\r\n{"name":'), 'OW_SYNTAX', 0, /cannot read the answer/],
    ['no HTTP', raw('220 mail ready\r\n'), 'OW_NETWORK', 0, /not HTTP/],
    ['no answer', raw(''), 'OW_NETWORK', 0, /closed without an answer/],
    ['an empty body', (response) => response.end(), 'OW_SYNTAX', 0, /it is empty/],
    ['an HTML page of status 502', page(502), 'OW_HTTP', 502, /status 502 and an HTML page$/],
    ['an HTML page of status 200', page(200), 'OW_SYNTAX', 0, /which is an HTML page/],
    ['a huge page of status 503', (response) => response.writeHead(503).end('x'.repeat(9000)), 'OW_HTTP', 503, /503/],
    ['bad gzip', (response) => response.writeHead(200, GZIP).end('not packed at all'), 'OW_NETWORK', 0, /unpacked/],
    [
      'a length over the limit, at once',
      (response) => void response.writeHead(200, { 'content-length': 2 ** 40 }).write('{'),
      'OW_LIMIT',
      0,
      /more than 8000 bytes/,
    ],
    [
      'gzip that unpacks to more than the limit',
      (response) => response.writeHead(200, GZIP).end(gzipSync(Buffer.alloc(4e6, ' '))),
      'OW_LIMIT',
      0,
      /more than 8000 bytes/,
    ],
    ['many headers', raw(`HTTP/1.1 200 OK\r\n${'A: b\r\n'.repeat(20_000)}\r\n`), 'OW_LIMIT', 0, /headers/],
    ['a long header', raw(`HTTP/1.1 200 OK\r\nA: ${'b'.repeat(200_000)}\r\n\r\n`), 'OW_LIMIT', 0, /header/],
    ['deep JSON', () => ({ name: 'A', more: [[[[1]]]] }), 'OW_LIMIT', 0, /cannot read the answer/],
    ['a deep failure', (response) => response.writeHead(500).end('['.repeat(7000)), 'OW_HTTP', 500, /status 500$/],
    ['304', (response) => response.writeHead(304).end(), 'OW_HTTP', 304, /304/],
  ];
  for (const [name, handler, status, code, message] of faults) {
    test(`${name}: ${status}, and the client goes on`, async () => {
      const options = ['max_body=8000', 'max_depth=4', ...(status === 'OW_TIMEOUT' ? ['timeout_ms=1500'] : [])];
      const { outcomes } = await exchange(
        (response, request, i) => (i === 0 ? handler(response, request, i) : { name: 'Ada' }),
        ...[...options, 'new', 'find', '1', 'find', '1'],
      );
      assert.equal([...results(outcomes), outcomes[0].code], [status, '0 Ada', code], outcomes[0].text);
      assert.match(outcomes[0].text, message);
    });
  }

  test("a call has the definition's timeout", async () => {
    assert.match((await exchange(() => undefined, 'rest')).outcomes[0].text, /within 2000 ms; .* not sent again/);
  });

  test('a name server that knows no such name, or is silent', async () => {
    const words = 'url=http://heroes.invalid new total timeout_ms=200 new hush total speak sleep 500';
    assert.equal(results(await drive(words.split(' '))), ['OW_NETWORK', 'OW_TIMEOUT']);
  });

  test('a large body arrives whole, or its refusal does', async () => {
    const sent = await exchange(() => true, 'large', '3000000');
    assert.equal([...results(sent.outcomes), sent.seen[0].body.length], ['1', 3_000_015]);
    for (const status of [413, 417]) {
      let requests = 0;
      const server = createServer((socket) => {
        socket.on('error', () => undefined);
        socket.once('data', () => {
          requests++;
          socket.write(`HTTP/1.1 ${status} No\r\nContent-Length: 0\r\n\r\n`, () => socket.destroy());
        });
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const url = `url=http://127.0.0.1:${(server.address() as AddressInfo).port}`;
      const [{ code, text }] = await drive([url, 'new', 'large', '20000000']).finally(() => server.close());
      assert.equal([code, requests], [status, 1], text);
    }
  });

  test('an answer of just the limit is read', async () => {
    const { outcomes } = await exchange((_, __, i) => [12345, 123456][i], 'max_body=5', 'new', 'total', 'total');
    assert.equal(results(outcomes), ['12345', 'OW_LIMIT']);
  });

  test('a wrong value has its path', async () => {
    const [{ status, path }] = (await exchange(() => [{ name: 'A' }, { name: 1 }], 'search', 'x')).outcomes;
    assert.equal([status, path], ['OW_INVALID', '/1/name']);
  });

  test("the server's own words arrive with its status", async () => {
    const bodies = [
      { title: 'Not Found', detail: '100% no %s é', path: '/id' },
      { title: 'Gone' },
      { message: 'one', error: 'no' },
      { error: 'two' },
      { error: { message: 'three' } },
      { errors: [{ message: 'four' }, { message: 'no' }] },
      { errors: [{ detail: 'five' }] },
      { errors: ['six'] },
    ];
    const { outcomes } = await exchange((r, _, i) => problem(r, 404 + i, bodies[i]), ...bodies.map(() => 'total'));
    assert.equal(
      outcomes,
      ['100% no %s é', 'Gone', 'one', 'two', 'three', 'four', 'five', 'six'].map((text, i) => {
        return { status: 'OW_HTTP', code: 404 + i, path: i ? '' : '/id', text };
      }),
    );
  });

  test('an error shows no credential, even one that the server quotes', async () => {
    const quote: Handler = (response, { line, headers }, i) => {
      const { authorization = '', cookie = '', 'x-token': token = '' } = headers;
      const user = authorization.startsWith('Basic') ? atob(authorization.slice(6)) : authorization.slice(7);
      const detail = [line, decodeURIComponent(line), authorization, user, cookie.split('=')[2], token].join(' ');
      return problem(response, 401, { detail: i === 2 ? `${'.'.repeat(248)}${user}` : detail, path: user });
    };
    await serving(quote, async ({ url, stop }) => {
      const calls = ['new', 'brief', 'hush/1', 'dismiss', 'hush-2', 'total'];
      const header = [`url=${url}`, 'header=Authorization: Bearer hush-3456789', 'header2=Cookie: a=b; id=hush-4'];
      const user = [`url=${url.replace('//', '//ada:hush-5@')}`];
      const outcomes = [...(await drive([...header, ...calls])), ...(await drive([...user, ...calls]))];
      assert.match(outcomes[0].text, /^GET \/brief\?api_key=\*\*\* /);
      stop();
      outcomes.push(...(await drive([...header, ...calls])), ...(await drive([...user, ...calls])));
      assert.equal(results(outcomes), [...Array<string>(6).fill('OW_HTTP'), ...Array<string>(6).fill('OW_NETWORK')]);
      assert.not.match(JSON.stringify(outcomes), new RegExp(`hush|${btoa('ada:hush-5')}`));
    });
  });
});

describeServices('what a client sends again', (test) => {
  const calls = { GET: ['total'], PUT: ['createAll', 'A'], POST: ['create', 'A'], PATCH: ['update', 'A'] };
  const verbs = (seen: { line: string }[]) => seen.map(({ line }) => line.split(' ')[0]);

  for (const [verb, words] of Object.entries(calls)) {
    const repeats = verb === 'GET' || verb === 'PUT';
    test(`a ${verb} is ${repeats ? '' : 'not '}repeated when a kept connection ends`, async () => {
      const drop: Handler = (_, { socket }, i) => (i === 1 ? void socket.destroy() : 1);
      const { outcomes, seen } = await exchange(drop, 'total', ...words, 'total');
      assert.is(seen[1].socket, seen[0].socket);
      assert.equal(verbs(seen), ['GET', verb, ...(repeats ? [verb] : []), 'GET']);
      assert.equal(results(outcomes), ['1', repeats ? '1' : 'OW_NETWORK', '1']);
    });

    test(`a ${verb} ${repeats ? 'follows' : 'does not follow'} a redirect that would repeat it`, async () => {
      for (const status of [302, 307]) {
        const { outcomes, seen } = await exchange((r, _, i) => (i ? 1 : redirect(r, status, '/moved')), ...words);
        assert.equal(
          seen.slice(1).map(({ line, body }) => [line, body]),
          repeats ? [[`${verb} /moved`, seen[0].body]] : [],
        );
        assert.equal([...results(outcomes), outcomes[0].code], repeats ? ['1', 0] : ['OW_HTTP', status]);
      }
    });
  }

  test('a POST takes a new connection when the server has closed the idle one', async () => {
    const close: Handler = (response, { socket }) => response.end('1', () => socket.end());
    const { outcomes } = await exchange(close, 'total', 'sleep', '500', 'rest');
    assert.equal(results(outcomes), ['1', '']);
  });

  test('303 leads to a GET, and a circle ends', async () => {
    const made = await exchange((r, _, i) => (i ? { name: 'A' } : redirect(r, 303, 'heroes/1')), 'create', 'A');
    assert.equal([made.seen[1].line, made.seen[1].body, ...results(made.outcomes)], ['GET /heroes/1', '', '0 A']);
    const circle = await exchange((response) => redirect(response, 301, '/again'), 'total');
    assert.equal([circle.seen.length, circle.outcomes[0].code], [6, 301]);
  });

  test('no redirect leads to another port, host, scheme or user', () =>
    serving(
      () => 1,
      async (other) => {
        const places = (host: string) => [
          `${other.url}/?key=hush`,
          other.url.replace('http:', ''),
          `http://${host.replace('127.0.0.1', 'localhost')}/`,
          `https://${host}/`,
          `http://a:hush@${host}/`,
          `http://${host}@${other.url.slice(7)}/`,
          'file:///dev/null',
        ];
        const { outcomes, seen } = await exchange(
          (response, { headers }, i) => redirect(response, 302, places(headers.host ?? '')[i]),
          ...['header=X-Key: hush', 'new', ...places('').map(() => 'total')],
        );
        assert.equal([seen.length, other.seen.length], [7, 0]);
        for (const { code, text } of outcomes) assert.match(`${code} ${text}`, /^302 (?!.*hush).* not followed/);
      },
    ));
});

function raw(text: string): Handler {
  return (_, { socket }) => void socket.end(text);
}

function page(status: number): Handler {
  return (response) => response.writeHead(status, { 'content-type': 'text/html' }).end('<h1>Bad Gateway</h1>');
}

function redirect(response: Parameters<Handler>[0], status: number, location: string) {
  return response.writeHead(status, { location }).end('moved');
}
