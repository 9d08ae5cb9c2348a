import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { limitExceeded } from '../base/diagnostics/codes/input.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import { explainSystemError, systemCode } from '../output/system-error.js';
import { CHUNK_SIZE, MAX_FILE_SIZE, type ReadFile, type Source } from '../base/source.js';
import { decode } from '../xml/decode.js';
import type { StreamedSource } from '../xml/events.js';

/** Reads the input files of one run, and remembers them for `--depfile`. */
export class Inputs {
  readonly paths: string[] = [];

  constructor(private readonly reporter: Reporter) {}

  /** A file that the call names. Undefined, with an error reported, if it cannot be read. */
  source(path: string): Source | undefined {
    const content = this.read(path, true);
    return content && { path, content };
  }

  /** A document of any size, which is read as it is taken, once. `-` is the standard input. */
  stream(path: string): StreamedSource | undefined {
    const chunks = chunksOf(path);
    try {
      // The first read tells a file from a directory.
      const first = chunks.next();
      this.paths.push(path);
      return { path, chunks: first.done ? [] : this.rest(path, first.value, chunks) };
    } catch (error) {
      this.reporter.report('unreadable', path, { cause: explainSystemError(error) });
      return undefined;
    }
  }

  private *rest(path: string, first: Uint8Array, chunks: Generator<Uint8Array, void>): Generator<Uint8Array, void> {
    try {
      yield first;
      yield* chunks;
    } catch (error) {
      this.reporter.report('unreadable', path, { cause: explainSystemError(error) });
    } finally {
      chunks.return();
    }
  }

  /** As `source`, for plain text such as a licence or a style sheet. */
  text(path: string | undefined): string | undefined {
    const source = path === undefined ? undefined : this.source(path);
    return source && decode(source, this.reporter)?.text;
  }

  /** For a file that an input names, and which the core looks for in several places. */
  readonly readFile: ReadFile = (path) => this.read(path, false);

  private read(path: string, mustExist: boolean): Uint8Array | undefined {
    try {
      const content = readWithinLimit(path);
      if (content) this.paths.push(path);
      else this.reporter.report('limit-exceeded', path, { limit: limitExceeded.fileSize });
      return content;
    } catch (error) {
      if (mustExist || !['ENOENT', 'ENOTDIR', 'EISDIR'].includes(systemCode(error) ?? '')) {
        this.reporter.report('unreadable', path, { cause: explainSystemError(error) });
      }
      return undefined;
    }
  }
}

/** Undefined for a file past the limit. A pipe has no size to ask for, so it is read until it is too long. */
function readWithinLimit(path: string): Uint8Array | undefined {
  const file = openSync(path, 'r');
  try {
    const { size } = fstatSync(file);
    const chunks: Buffer[] = [];
    for (let total = 0; Math.max(size, total) <= MAX_FILE_SIZE;) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total, CHUNK_SIZE));
      const length = readSync(file, chunk);
      if (length === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    return undefined;
  } finally {
    closeSync(file);
  }
}

function* chunksOf(path: string): Generator<Uint8Array, void> {
  // A socket, which Node and others give a child as its input, cannot be opened by name.
  const file = path === '-' || path === '/dev/stdin' ? 0 : openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
      const length = readWhenReady(file, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    if (file !== 0) closeSync(file);
  }
}

/** A pipe that another program has made non-blocking may be empty for now. */
function readWhenReady(file: number, chunk: Buffer): number {
  for (;;) {
    try {
      return readSync(file, chunk);
    } catch (error) {
      if (systemCode(error) === 'EOF') return 0;
      if (systemCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
