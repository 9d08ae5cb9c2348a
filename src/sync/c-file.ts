import { isUtf8 } from 'node:buffer';
import { SourceText, type Place } from '../base/place.js';

/** A C file in any encoding, to which text can be added with no change to the bytes that it has. */
export class CFile {
  /** Without its BOM, and with one character for each byte, or for each two in UTF-16. */
  readonly text: string;
  readonly #start: number;
  readonly #utf16: 'little' | 'big' | undefined;
  #source: SourceText | undefined;

  constructor(
    readonly path: string,
    private readonly bytes: Buffer,
  ) {
    const mark = bytes.toString('hex', 0, 3);
    this.#utf16 =
      bytes.length % 2 ? undefined : mark.startsWith('fffe') ? 'little' : mark.startsWith('feff') ? 'big' : undefined;
    this.#start = this.#utf16 ? 2 : mark === 'efbbbf' ? 3 : 0;
    const body = bytes.subarray(this.#start);
    this.text =
      this.#utf16 === 'big'
        ? Buffer.from(body).swap16().toString('utf16le')
        : body.toString(this.#utf16 ? 'utf16le' : 'latin1');
  }

  /** A stretch of `text`, for a diagnostic. */
  place(offset: number, length: number): Place {
    const isWide = !this.#utf16 && isUtf8(this.bytes);
    const readable = (text: string): string =>
      (isWide ? Buffer.from(text, 'latin1').toString() : text).replace(/\r\n?/g, '\n');
    this.#source ??= new SourceText(this.path, readable(this.text));
    return { source: this.#source, offset: readable(this.text.slice(0, offset)).length, length };
  }

  /** The file with whole lines put in at an offset of `text`. They end as the line before them does. */
  withLines(offset: number, lines: string): Buffer {
    const [lineEnd = '\n'] =
      /\r\n$|[\r\n]$/.exec(this.text.slice(Math.max(0, offset - 2), offset)) ?? /\r\n?|\n/.exec(this.text) ?? [];
    const at = this.#start + offset * (this.#utf16 ? 2 : 1);
    return Buffer.concat([
      this.bytes.subarray(0, at),
      this.encode(lines.replaceAll('\n', lineEnd)),
      this.bytes.subarray(at),
    ]);
  }

  private encode(text: string): Buffer {
    if (this.#utf16)
      return this.#utf16 === 'big' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, 'utf16le');
    // Nothing tells one 8-bit encoding from another, but all have ASCII.
    return Buffer.from(
      isUtf8(this.bytes)
        ? text
        : text
            .normalize('NFKD')
            .replace(/\p{M}/gu, '')
            .replace(/[^\0-~]/gu, '_'),
    );
  }
}
