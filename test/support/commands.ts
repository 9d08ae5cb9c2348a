import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { root, shared } from './suite.js';

/** Runs a program in a folder, whatever comes of it. */
export function attempt(cwd: string, [program, ...words]: string[], options: SpawnSyncOptions = {}) {
  const done = spawnSync(program, words, { cwd, maxBuffer: 2 ** 28, timeout: 300_000, ...options, encoding: 'utf8' });
  if (done.error) throw done.error;
  return { status: done.status, stdout: done.stdout, stderr: done.stderr };
}

/** Runs a program that must succeed, and gives its output. */
export function run(cwd: string, command: string[], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr } = attempt(cwd, command, options);
  assert.is(status, 0, `${command.slice(0, 12).join(' ')} failed:\n${(stdout + stderr).slice(-6000)}`);
  return stdout;
}

/** The words that start one of the package's commands. */
export function bin(name: 'owgen' | 'ogen' | 'wgen') {
  return [process.execPath, join(root, 'bin', `${name}.cjs`)];
}

/** Runs `owgen` in a folder, whatever comes of it. */
export function tryOwgen(cwd: string, ...words: string[]) {
  return attempt(cwd, [...bin('owgen'), ...words]);
}

/** Runs `owgen` in a folder; it must succeed. */
export function owgen(cwd: string, ...words: string[]) {
  return run(cwd, [...bin('owgen'), ...words]);
}

/** Runs one of the checks in ../shared/tools on this project; it must hold. */
export function sharedCheck(tool: string, ...words: string[]) {
  return run(root, ['python3', join(shared, 'tools', tool), '.', ...words], { timeout: 1_480_000 });
}
