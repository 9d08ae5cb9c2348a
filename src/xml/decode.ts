// Decodes files that people write: definitions, descriptions, templates and plain text. See pieces.ts for documents.
import { isUtf8 } from 'node:buffer';
import { badEncoding, limitExceeded } from '../base/diagnostics/codes/input.js';
import type { Cause } from '../base/diagnostics/entry.js';
import { SourceText, type Place } from '../base/place.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import { MAX_FILE_SIZE, type Source } from '../base/source.js';
import {
  asBuffer,
  declaredEncoding,
  documentEncoding,
  markedEncoding,
  oneByteDecoder,
  UTF8_SEQUENCE_OR_BYTE,
  utf8Length,
} from './encodings.js';

/** Accented letters and punctuation in UTF-8; in windows-1252 these bytes spell nothing that people write. */
const TYPICAL_UTF8 = /[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]/;

/** Decodes a file by its byte order mark or its XML declaration, and makes every line end LF. Undefined after an error. */
export function decode(source: Source, reporter: Reporter): SourceText | undefined {
  const { path, content } = source;
  if (!fitsInMemory(source, reporter)) return undefined;
  return typeof content === 'string'
    ? sourceText(path, content)
    : new Decoder(path, asBuffer(content), reporter).decode();
}

/** Reports a file that is too large to be held whole. */
export function fitsInMemory({ path, content }: Source, reporter: Reporter): boolean {
  if (content.length > MAX_FILE_SIZE) reporter.report('limit-exceeded', path, { limit: limitExceeded.fileSize });
  return content.length <= MAX_FILE_SIZE;
}

function sourceText(path: string, text: string): SourceText {
  return new SourceText(path, text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'));
}

const windows1252 = oneByteDecoder('windows-1252');

class Decoder {
  constructor(
    private readonly path: string,
    private readonly bytes: Buffer,
    private readonly reporter: Reporter,
  ) {}

  decode(): SourceText | undefined {
    const marked = markedEncoding(this.bytes);
    if (marked === 'utf-32') return this.refuse(badEncoding.utf32);
    if (marked) return marked === 'utf-8' ? this.utf8() : this.byLabel(marked);

    const declared = this.declaredEncoding();
    if (!declared) return isUtf8(this.bytes) ? this.utf8() : this.guess();
    const known = documentEncoding(declared);
    // A file that declares UTF-16 in 8-bit bytes was converted, and its declaration left behind.
    if (known?.startsWith('utf')) return this.utf8();
    const text = this.byLabel(known ?? declared);
    const suspect = text && isUtf8(this.bytes) ? text.text.search(/[^\0-~]/) : -1;
    if (text && suspect >= 0) {
      this.reporter.report('suspect-encoding', { source: text, offset: suspect, length: 1 }, { declared });
    }
    return text;
  }

  /** Blank lines and comments may stand before the declaration. */
  private declaredEncoding(): string | undefined {
    const { bytes } = this;
    let start = bytes.indexOf('<');
    while (start >= 0 && bytes.toString('latin1', start, start + 4) === '<!--') {
      const end = bytes.indexOf('-->', start + 4);
      start = end < 0 ? end : bytes.indexOf('<', end);
    }
    return start < 0 ? undefined : declaredEncoding(bytes.toString('latin1', start, start + 1024));
  }

  private refuse(cause: Cause<'bad-encoding'>, where: Place | string = this.path): undefined {
    this.reporter.report('bad-encoding', where, { cause });
    return undefined;
  }

  private utf8(): SourceText | undefined {
    const text = sourceText(this.path, this.bytes.toString('utf8'));
    return isUtf8(this.bytes) ? text : this.refuse(badEncoding.notUtf8, this.firstStrayByte(text));
  }

  /** As a browser reads it, to which Latin-1 and ASCII mean windows-1252. */
  private byLabel(encoding: string): SourceText | undefined {
    if (encoding === 'iso-8859-16') return sourceText(this.path, oneByteDecoder(encoding)(this.bytes));
    let decoder: InstanceType<typeof TextDecoder>;
    try {
      decoder = new TextDecoder(encoding, { fatal: true });
    } catch {
      return this.refuse(badEncoding.unknown({ encoding }));
    }
    if (decoder.encoding === 'windows-1252') return sourceText(this.path, windows1252(this.bytes));
    try {
      return sourceText(this.path, decoder.decode(this.bytes));
    } catch {
      return this.refuse(badEncoding.invalid({ encoding }));
    }
  }

  /** Reads windows-1252, or UTF-8 into which some windows-1252 was pasted. */
  private guess(): SourceText {
    const latin1 = this.bytes.toString('latin1');
    let balance = 0;
    const mixed = latin1.replace(UTF8_SEQUENCE_OR_BYTE, (sequence, stray?: string) => {
      const bytes = Buffer.from(sequence, 'latin1');
      balance += stray ? -1 : 1;
      return stray ? windows1252(bytes) : bytes.toString('utf8');
    });
    const isMixed = balance > 0 || TYPICAL_UTF8.test(latin1);
    const source = sourceText(this.path, isMixed ? mixed : windows1252(this.bytes));
    const place = isMixed ? this.firstStrayByte(source) : { source, offset: source.text.search(/[^\0-~]/), length: 1 };
    this.reporter.report('guessed-encoding', place, undefined);
    return source;
  }

  private firstStrayByte(source: SourceText): Place {
    const before = sourceText(this.path, this.bytes.toString('utf8', 0, utf8Length(this.bytes)));
    return { source, offset: before.text.length, length: 1 };
  }
}
