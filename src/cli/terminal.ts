// Standard output and error. Node's streams take milliseconds to load, so only a terminal gets one.
import { fstatSync, writeSync } from 'node:fs';
import { explainSystemError, systemCode } from '../output/system-error.js';

const DESCRIPTORS = { stdout: 1, stderr: 2 };

type Stream = keyof typeof DESCRIPTORS;

/** Output that could not be written, as on a full disk. */
export class OutputError extends Error {}

const pending: Promise<unknown>[] = [];

/** Waits for a terminal to take what it was given, which on Windows it does not at once. */
export async function printed(): Promise<void> {
  await Promise.all(pending);
}

function isTerminal(stream: Stream): boolean {
  return fstatSync(DESCRIPTORS[stream]).isCharacterDevice() && process[stream].isTTY;
}

export function wantsColour(): boolean {
  return !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal('stderr');
}

export function print(stream: Stream, text: string): void {
  if (isTerminal(stream)) {
    pending.push(new Promise((resolve) => process[stream].write(text, resolve)));
    return;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(DESCRIPTORS[stream], bytes, done);
    } catch (error) {
      // A pipe that another program has made non-blocking may be full, and a reader such as `head` may close it.
      if (systemCode(error) === 'EAGAIN') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      else if (systemCode(error) === 'EPIPE' || stream === 'stderr') return;
      else throw new OutputError(`cannot write the output: ${explainSystemError(error)}`);
    }
  }
}
