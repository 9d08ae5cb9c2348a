import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import * as assert from 'uvu/assert';
import { root } from './suite.js';

const scratchFolders: string[] = [];
process.on('exit', () => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
});

/** For the generators' option of that name. */
export const readFile = (path: string) => (existsSync(path) ? readFileSync(path) : undefined);

/** A new folder with these files in it. It is removed when the tests end. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'owgen-test-'));
  scratchFolders.push(folder);
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export function read(...path: string[]) {
  return readFileSync(join(...path), 'utf8');
}

export function fixture(...path: string[]) {
  return join(root, 'fixtures', ...path);
}

/** The paths of all files below a folder, relative to it and sorted. */
export function listFiles(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path), { throwIfNoEntry: false })?.isFile())
    .sort();
}

/** The text of all files below a folder, by relative path. */
export function snapshot(folder: string) {
  return Object.fromEntries(listFiles(folder).map((path) => [path, read(folder, path)]));
}

/** Holds a text against a file of the project. `npm run record` rewrites the file. */
export function assertRecorded(path: string, text: string) {
  if (process.env.OWGEN_RECORD) writeFiles(root, { [path]: text });
  assert.fixture(text, read(root, path), `${path} is stale: run npm run record`);
}

/** As `assertRecorded`, for all that is in a folder. */
export function assertRecordedFolder(folder: string, files: Record<string, string>) {
  if (process.env.OWGEN_RECORD) rmSync(join(root, folder), { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) assertRecorded(join(folder, path), text);
  assert.equal(listFiles(join(root, folder)), Object.keys(files).sort());
}
