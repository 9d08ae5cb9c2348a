// Starts serve.c, and talks to it.
import { spawn } from 'node:child_process';
import { once as event } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import * as assert from 'uvu/assert';
import { buildService, leagueFolder } from '../../support/services.js';
import { root } from '../../support/suite.js';

export const buildServer = (flags?: string[]) =>
  buildService(leagueFolder(), ['server'], [join(root, 'test/runtime/server/serve.c')], flags);

export interface Served {
  port: number;
  url: string;
  /** The next line that it prints. */
  line(): Promise<string>;
  /** Tells it to stop, and waits until it has. */
  stop(): Promise<void>;
}

/** Runs a test against a server of its own, which must then end well: with no leak and no race. */
export async function serving(program: string, options: string[], use: (server: Served) => Promise<void> | void) {
  const child = spawn(program, options, { timeout: 120_000 });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const closed = event(child, 'close');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const line = async () => (await lines.next()).value as string;
  const stop = async () => {
    child.stdin.end();
    assert.equal([(await closed)[0], errors], [0, '']);
  };
  try {
    const port = Number(await line());
    await use({ port, url: `http://127.0.0.1:${port}`, line, stop });
  } finally {
    await stop();
  }
}

/** A connection that sends what it is told to. `closed` gives all that came back, once the server has ended it. */
export async function peer(port: number, first: string | Uint8Array = '') {
  const socket = connect(port, '127.0.0.1');
  let text = '';
  socket.on('data', (bytes) => (text += bytes)).on('error', () => undefined);
  const closed = new Promise<string>((resolve) => socket.on('close', () => resolve(text)));
  await event(socket, 'connect');
  socket.write(first);
  return { socket, closed };
}

/** Sends a request that no client would, as Latin-1. `line` is such as `GET /heroes`. */
export async function raw(port: number, line: string, headers: string[] = [], body = '') {
  const head = [`${line} HTTP/1.1`, 'Host: test', 'Connection: close', `Content-Length: ${body.length}`, ...headers];
  const text = await (await peer(port, Buffer.from(`${head.join('\r\n')}\r\n\r\n${body}`, 'latin1'))).closed;
  return { status: Number(text.slice(9, 12)), body: text.slice(text.indexOf('\r\n\r\n') + 4), text };
}
