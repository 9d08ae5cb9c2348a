import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import * as assert from 'uvu/assert';
import { scratch } from './files.js';

/** Two loopback URLs whose ports were free a moment ago. */
async function freeUrls() {
  const servers = [createServer(), createServer()];
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const urls = servers.map((server) => `http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return urls;
}

/** Runs an empty etcd on loopback while `use` runs. */
export async function withEtcd(use: (url: string) => void) {
  const [url, peer] = await freeUrls();
  const flags = [
    ...['--listen-client-urls', url, '--advertise-client-urls', url],
    ...['--listen-peer-urls', peer, '--initial-advertise-peer-urls', peer, '--initial-cluster', `default=${peer}`],
  ];
  const etcd = spawn('etcd', flags, { cwd: scratch(), env: { PATH: process.env.PATH }, stdio: 'ignore' });
  const ended = once(etcd, 'exit');
  const isHealthy = () =>
    fetch(`${url}/health`, { signal: AbortSignal.timeout(5000) }).then(
      ({ ok }) => ok,
      () => false,
    );
  try {
    for (const end = Date.now() + 60_000; !(await isHealthy()); await setTimeout(100)) {
      assert.ok(etcd.exitCode === null && Date.now() < end, 'etcd did not start');
    }
    use(url);
  } finally {
    etcd.kill('SIGKILL');
    await ended;
  }
}
