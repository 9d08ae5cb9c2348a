// Slow peers, threads and stopping. Each test runs with one thread under ASan, and with workers under TSan.
import { setTimeout as sleep } from 'node:timers/promises';
import * as assert from 'uvu/assert';
import { describeServices, THREAD_SANITIZER } from '../../support/services.js';
import { once } from '../../support/suite.js';
import { buildServer, peer, raw, serving, type Served } from './serving.js';

const withAsan = once(buildServer);
const withTsan = once(() => buildServer(THREAD_SANITIZER));
const POST = 'POST /heroes HTTP/1.1\r\nHost: test\r\nContent-Type: application/json\r\n';
const LISTING = 'GET /heroes HTTP/1.1\r\nHost: test\r\n\r\n';
const total = async (port: number) => (await raw(port, 'GET /heroes/total')).body;

async function trickler(port: number, first: string) {
  const slow = await peer(port, first);
  const timer = setInterval(() => slow.socket.write('a'), 30);
  return { ...slow, closed: slow.closed.finally(() => clearInterval(timer)) };
}

/** Peers that would go on for ever, one for each step of a request. */
const slowPeers = (port: number) =>
  Promise.all([
    peer(port),
    trickler(port, 'GET /'),
    trickler(port, `${POST}X-Text: `),
    trickler(port, `${POST}Content-Length: 900000\r\n\r\n`),
    peer(port, `${POST}Content-Length: 10\r\n\r\n{`),
  ]);

for (const [name, program, threads] of [
  ['one thread', withAsan, 'threads=0'],
  ['workers', withTsan, 'threads=4'],
] as const) {
  describeServices(`the server with ${name}`, (test) => {
    const check = (title: string, options: string[], use: (server: Served) => Promise<void>) =>
      test(title, () => serving(program(), [threads, ...options], use));

    check('slow peers hold up neither a call nor the stop', ['timeout=600000'], async ({ port, stop }) => {
      const slow = await slowPeers(port);
      assert.is(await total(port), '0');
      assert.ok(slow.every(({ socket }) => !socket.closed));
      await stop();
      await Promise.all(slow.map(({ closed }) => closed));
    });

    check('silent and trickling peers are dropped, and so is an idle one', ['timeout=500'], async ({ port }) => {
      const [slow, idle] = [await slowPeers(port), await peer(port, LISTING)];
      assert.equal(await Promise.all(slow.map(({ closed }) => closed)), ['', '', '', '', '']);
      assert.match(await idle.closed, /^HTTP\/1.1 200[^]*\[\]$/);
      assert.is(await total(port), '0');
    });

    check('a peer that does not take its answer is dropped', ['timeout=3000', 'body=30000000'], async (server) => {
      const hero = JSON.stringify({ name: 'a'.repeat(12e6) });
      const deaf = await peer(server.port, `${POST}Content-Length: ${hero.length}\r\n\r\n${hero}`);
      await new Promise((resolve) => deaf.socket.once('data', () => resolve(deaf.socket.pause())));
      assert.is((await raw(server.port, 'GET /sides/good/opposite')).body, '"evil"');
      await server.stop();
      deaf.socket.resume();
      assert.ok((await deaf.closed).length < 12e6);
    });

    check('the time of a call counts against no peer', ['timeout=700'], async ({ port, line }) => {
      const other = await peer(port, 'POST /rest HTTP/1.1\r\nHost: test\r\n');
      const long = raw(port, 'POST /rest?ms=1500');
      await line();
      other.socket.write('Connection: close\r\n\r\n');
      assert.is((await long).status, 204);
      assert.match(await other.closed, /^HTTP\/1.1 204/);
    });

    check('silent peers cannot use up the connections', ['timeout=600000', 'connections=8'], async ({ port }) => {
      const silent = [];
      for (let i = 0; i < 60; i++) silent.push(await peer(port));
      assert.is(await total(port), '0');
      await Promise.all(silent.slice(0, 53).map(({ closed }) => closed));
      assert.ok(silent.slice(53).every(({ socket }) => !socket.closed));
    });

    check('a large body is refused before it has come', ['timeout=600000', 'body=100'], async ({ port }) => {
      const chunk = `Transfer-Encoding: chunked\r\n\r\n65\r\n${' '.repeat(101)}\r\n`;
      for (const rest of ['Content-Length: 101\r\n\r\n', chunk])
        assert.match(await (await peer(port, POST + rest)).closed, /^HTTP\/1.1 413 [^]*"status":413/);
    });

    check('stopping lets a running call finish, and frees the port', [], async ({ port, line, stop }) => {
      const running = raw(port, 'POST /rest?ms=600&status=409');
      await line();
      await stop();
      assert.match((await running).body, 'tired after 600 ms');
      assert.is(await peer(port).catch(({ code }) => code), 'ECONNREFUSED');
    });

    check('peers that hang up at any point leak nothing', [], async ({ port }) => {
      const whole = `POST /echo/a HTTP/1.1\r\nHost: test\r\nContent-Length: 6\r\n\r\nform=b${LISTING}`;
      for (let length = 0; length <= whole.length; length++) {
        const { socket } = await peer(port, whole.slice(0, length));
        await sleep(1);
        if (length % 2) socket.resetAndDestroy();
        else socket.destroy();
      }
      (await peer(port, 'POST /rest?ms=50 HTTP/1.1\r\nHost: test\r\n\r\n')).socket.end();
      assert.is(await total(port), '0');
    });

    check('many calls at once each get their own answer, also while it stops', [], async ({ url, stop }) => {
      let answered = 0;
      let stopped: Promise<void>;
      const caller = async (who: number) => {
        for (let i = 0; ; i++) {
          const answer = await fetch(`${url}/echo/${who}?query=${i}`, { method: 'POST' }).catch(() => undefined);
          if (answer?.status !== 200) return assert.ok(stopped && (!answer || answer.status === 503));
          assert.is(await answer.json(), `${who}|${i}|NULL|NULL`);
          if (++answered === 300) stopped = stop();
        }
      };
      await Promise.all(Array.from({ length: 12 }, (_, who) => caller(who)));
      await stopped;
    });
  });
}

describeServices('the workers of a server', (test) => {
  test('answer while another of them is in a long call, and leak nothing', () =>
    serving(withAsan(), ['threads=2'], async ({ port, line }) => {
      const long = raw(port, 'POST /rest?ms=2000');
      await line();
      assert.is(await Promise.race([long, total(port)]), '0');
      assert.is((await long).status, 204);
    }));

  test('refuse new calls with 503 while the server waits for the last one', () =>
    serving(withAsan(), ['threads=2'], async ({ port, line, stop }) => {
      const kept = await peer(port);
      const long = raw(port, 'POST /rest?ms=1500');
      await line();
      const stopped = stop();
      kept.socket.on('data', () => kept.socket.write(LISTING)).write(LISTING);
      assert.match(await kept.closed, /HTTP\/1.1 503 [^]*the server is stopping"\}$/);
      assert.is((await raw(port, 'GET /heroes')).text, '');
      assert.is((await long).status, 204);
      await stopped;
    }));
});
