// A generated client, which driver.c works, and servers of Node for it to call.
import { execFile } from 'node:child_process';
import { once as event } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import { createServer as createTlsServer, type ServerOptions } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { fixture, read, scratch } from '../../support/files.js';
import { install, objects } from '../../support/generate.js';
import { buildService } from '../../support/services.js';
import { once, root } from '../../support/suite.js';

const MORE_MEMBERS = `
  <fun name="brief" vt="int" http="GET /brief" cache="1s">
    <param name="inst" vt="this"/><param name="result" vt="string" wire="api_key"/><param name="error" vt="OwError*"/>
  </fun>
  <fun name="spare" vt="int" http="GET /spare" cache="1s" cachemode="offline">
    <param name="inputs" vt="this"/><param name="error" vt="OwError*"/>
  </fun>`;

export function buildDriver(sanitizers?: string[]) {
  const definition = read(fixture('services/league.xml')).replace('</interface>', `${MORE_MEMBERS}$&`);
  const driver = join(root, 'test/runtime/client/driver.c');
  return buildService(install(scratch(), objects(definition)), ['client'], [driver], sanitizers);
}

const driver = once(buildDriver);

export interface Outcome {
  status: string;
  code: number;
  path: string;
  /** The message of an error, or else the result. */
  text: string;
}

/** A text for the driver, byte for byte. */
export function bytes(text: string | Buffer) {
  return Buffer.from(text).toString('hex').replace(/../g, '%$&');
}

/** Runs the driver, which must end well and leak nothing. Of this process's environment it gets nothing. */
export async function drive(words: string[], env: NodeJS.ProcessEnv = {}, program = driver()): Promise<Outcome[]> {
  const { stdout } = await promisify(execFile)(program, words, { env, timeout: 120_000 });
  return (stdout.match(/.*\n/g) ?? []).map((line) => {
    const [status, code, path, ...text] = line.slice(0, -1).split('\t');
    return { status, code: Number(code), path, text: text.join('\t') };
  });
}

/** The result of each call, or the name of its status. */
export function results(outcomes: Outcome[]) {
  return outcomes.map(({ status, text }) => (status === 'OW_OK' ? text : status));
}

export interface Seen {
  /** Such as `GET /heroes/7`. */
  line: string;
  headers: IncomingHttpHeaders;
  body: string;
  socket: Socket;
}

/** Answers a request. What it returns, unless that is undefined, is sent as JSON. */
export type Handler = (response: ServerResponse, request: Seen, index: number) => unknown;

export interface Served {
  url: string;
  seen: Seen[];
  /** Makes a client of this server, and drives it. Options may stand before a later `new`. */
  call: (...words: string[]) => Promise<Outcome[]>;
  stop: () => void;
}

/** Runs a server on loopback while `use` runs. */
export async function serving<T>(handler: Handler, use: (served: Served) => Promise<T>, tls?: ServerOptions) {
  const seen: Seen[] = [];
  const server = tls ? createTlsServer(tls) : createServer();
  server.on('request', (request, response: ServerResponse) => {
    void buffer(request).then((body) => {
      const { method, url, headers, socket } = request;
      const one = { line: `${method} ${url}`, headers, body: body.toString(), socket };
      const value = handler(response, one, seen.push(one) - 1);
      if (value !== undefined && value !== response) {
        response.setHeader('content-type', 'application/json').end(JSON.stringify(value));
      }
    });
  });
  await event(server.listen(0, '127.0.0.1'), 'listening');
  const url = `${tls ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  const call = (...words: string[]) => drive([`url=${url}`, ...(words.includes('new') ? [] : ['new']), ...words]);
  try {
    return await use({ url, seen, call, stop });
  } finally {
    stop();
  }
}

/** Drives a client against a server, and gives what each of them saw. */
export function exchange(handler: Handler, ...words: string[]) {
  return serving(handler, async ({ call, seen }) => ({ outcomes: await call(...words), seen }));
}

export function problem(response: ServerResponse, status: number, members: object) {
  return response.writeHead(status, { 'content-type': 'application/problem+json' }).end(JSON.stringify(members));
}
