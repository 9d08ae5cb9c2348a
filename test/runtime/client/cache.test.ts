import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as assert from 'uvu/assert';
import { listFiles, scratch } from '../../support/files.js';
import { describeServices, THREAD_SANITIZER } from '../../support/services.js';
import { once } from '../../support/suite.js';
import { buildDriver, drive, exchange, problem, results, serving, type Handler } from './support.js';

const threadDriver = once(() => buildDriver(THREAD_SANITIZER));

/** Each answer says which request it was, so a repeated number came from the cache. */
const counting: Handler = (_, { line }, i) => {
  const hero = { id: i + 1, name: 'A' };
  return line.includes('/heroes?') ? [hero] : line.includes('/heroes/') && !line.includes('total') ? hero : i + 1;
};

async function numbers(handler: Handler, options: string[], calls: string) {
  const { outcomes } = await exchange(handler, ...options, 'new', ...calls.split(' '));
  return results(outcomes)
    .map((text) => text.replace(/^1: | A$/g, '') || '-')
    .join(' ');
}

for (const place of ['memory', 'a folder']) {
  const options = () => (place === 'memory' ? [] : [`cache_folder=${scratch()}`]);

  describeServices(`the cache in ${place}`, (test) => {
    test('an answer is kept for its request alone, and for its time', async () => {
      assert.is(await numbers(counting, options(), 'find 1 find 2 find 1 total total'), '1 2 1 3 4');
      assert.is(await numbers(counting, options(), 'brief a brief a brief b sleep 1100 brief a'), '1 1 2 3');
    });

    test('a change drops the answers of its path', async () => {
      assert.is(await numbers(counting, options(), 'find 7 find 8 dismiss t find 7 find 8'), '1 2 - 4 2');
    });

    test('a failure, a bad answer and no-store are not kept', async () => {
      const handler: Handler = (response, request, i) => {
        if (i < 2) return i ? 'no hero' : problem(response, 500, {});
        if (i === 2) response.setHeader('cache-control', 'private, No-Store');
        return counting(response, request, i);
      };
      assert.is(await numbers(handler, options(), Array(5).fill('find 1').join(' ')), 'OW_HTTP OW_INVALID 3 4 4');
    });

    test('offline, it serves only while the server is away, and for its time', async () => {
      const steps = (statuses: number[]): Handler => {
        return (response, request, i) => {
          const status = statuses[i] ?? 0;
          response.setHeader('connection', 'close');
          if (status === 0) return void request.socket.destroy();
          return status === 200 ? counting(response, request, i) : problem(response, status, {});
        };
      };
      const search = (count: number) => Array(count).fill('search a').join(' ');
      const wanted = 'OW_NETWORK 2 3 3 OW_HTTP 3 OW_HTTP OW_NETWORK';
      assert.is(await numbers(steps([0, 200, 200, 0, 500, 0, 403]), options(), search(8)), wanted);
      assert.is(await numbers(steps([200]), options(), 'spare spare sleep 1100 spare'), '1 1 OW_NETWORK');
    });

    test('it is bounded, and keeps the latest', async () => {
      const large: Handler = (_, __, i) => ({ id: i + 1, name: 'A', more: 'x'.repeat(i === 42 ? 20_000 : 1000) });
      const finds = Array.from({ length: 40 }, (_, i) => `find ${i}`).join(' ');
      const given = options();
      const all = await numbers(large, [...given, 'cache_size=10000'], `${finds} find 39 total total find 50 find 50`);
      assert.is(all.split(' ').slice(40).join(' '), '40 OW_INVALID OW_INVALID 43 44');
      const latest = 'find 39 find 38 find 37 find 36 find 35 find 25 find 0';
      const again = await numbers(large, [...options(), 'cache_size=10000'], `${finds} ${latest}`);
      assert.is(again.split(' ').slice(40).join(' '), '40 39 38 37 36 41 42');
      const folder = given[0]?.split('=')[1];
      if (folder) assert.ok(listFiles(folder).reduce((sum, f) => sum + statSync(join(folder, f)).size, 0) <= 10_000);
    });

    test('threads share a client, under the thread sanitizer', async () => {
      const handler: Handler = (_, { line }) =>
        line.includes('motto') ? 'together' : { id: +line.split('/')[2], name: 'A' };
      await serving(handler, async ({ url, seen }) => {
        await drive([`url=${url}`, ...options(), 'cache_size=800', 'new', 'threads'], {}, threadDriver());
        assert.ok(seen.length > 240 && new Set(seen.map(({ socket }) => socket)).size <= 6);
      });
    });
  });
}

describeServices('the folder of a cache', (test) => {
  test('it outlasts the program and the server, and shares nothing across credentials', () =>
    serving(counting, async ({ url, stop }) => {
      const folder = join(scratch(), 'new', 'cache');
      const as = async (...options: string[]) =>
        results(await drive([`url=${url}`, `cache_folder=${folder}`, ...options, 'new', 'find', '1', 'search', 'a']));
      const [ada, bo] = ['header=X-Key: hush-1', 'header=X-Key: hush-2'];
      const user = (password: string) => `url=${url.replace('//', `//ada:${password}@`)}`;
      const firsts = [await as(ada), await as(bo), await as(), await as(user('hush-3')), await as(user('hush-4'))];
      assert.is(new Set(firsts.flat()).size, 10);
      stop();
      assert.equal([await as(ada), await as(bo), await as(), await as(user('hush-3'))], firsts.slice(0, 4));
      assert.equal(await as('header=X-Key: other'), ['OW_NETWORK', 'OW_NETWORK']);
      for (const file of listFiles(folder).map((path) => join(folder, path))) {
        assert.equal([statSync(file).mode & 0o777, statSync(dirname(file)).mode & 0o777], [0o600, 0o700]);
        assert.not.match(file + readFileSync(file, 'latin1'), /hush|X-Key/i);
      }
    }));

  test('a damaged file counts as missing, and is replaced', () =>
    serving(counting, async ({ call }) => {
      const folder = scratch();
      const find = async (id = '1') => results(await call(`cache_folder=${folder}`, 'new', 'find', id, 'find', id));
      await find();
      const file = join(folder, listFiles(folder)[0]);
      await find('2');
      const other = readFileSync(
        listFiles(folder)
          .map((path) => join(folder, path))
          .find((path) => path !== file) ?? '',
      );
      const flip = (at: number) => (sound: Buffer) => sound.map((byte, i) => (i === at ? byte ^ 1 : byte));
      const damages = [
        (sound: Buffer) => Buffer.from(sound.toString('latin1').replace('"A"', '"B"'), 'latin1'),
        ...[0, 15, 17, 18, 30].map(flip),
        ...[0, 20, -1].map((end) => (sound: Buffer) => sound.subarray(0, end)),
        (sound: Buffer) => Buffer.concat([sound, Buffer.from(' ')]),
        () => other,
      ];
      for (const [i, damage] of damages.entries()) {
        writeFileSync(file, damage(readFileSync(file)));
        assert.equal(await find(), [`${i + 3} A`, `${i + 3} A`]);
      }
      rmSync(file);
      mkdirSync(file);
      assert.equal(await find(), ['14 A', '15 A']);
    }));

  test("the user's files stay, an open folder is closed, and a link is refused", async () => {
    const folder = scratch({ 'mine.txt': 'x'.repeat(9000), 'owgen-answers/notes': 'x'.repeat(9000) });
    await numbers(counting, [`cache_folder=${folder}`, 'cache_size=200'], 'find 1 find 2 find 3');
    assert.is(listFiles(folder).filter((path) => /mine|notes/.test(path)).length, 2);
    assert.is(statSync(join(folder, 'owgen-answers')).mode & 0o777, 0o700);
    const linked = scratch();
    symlinkSync(scratch(), join(linked, 'owgen-answers'));
    assert.equal(results(await drive([`cache_folder=${linked}`, 'new'])), ['OW_IO']);
  });

  test('its digest is SHA-256', async () => {
    const texts = Array.from({ length: 140 }, (_, length) => 'abcdefg'.repeat(20).slice(0, length));
    assert.equal(
      results(await drive(texts.flatMap((text) => ['digest', text]))),
      texts.map((text) => createHash('sha256').update(text).digest('hex')),
    );
  });
});
