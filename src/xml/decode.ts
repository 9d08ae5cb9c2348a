import { isUtf8 } from 'node:buffer';
import { SourceText, type Place } from '../base/place.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import { MAX_FILE_SIZE, TOO_LARGE, type Source } from '../base/source.js';

// Node's TextDecoder takes windows-1252 for Latin-1, so the characters from 0x80 to 0x9F are listed here.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const UTF8_SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|([\x80-\xff])/g;
/** Accented letters and punctuation in UTF-8; in windows-1252 these bytes spell nothing that people write. */
const TYPICAL_UTF8 = /[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]/;

/** The encodings that the bundled runtime loads, and so the only ones of a document, with the names that it takes. */
const DOCUMENT_ENCODINGS = Object.entries({
  'utf-8': /^utf8$/i,
  'utf-16': /^utf16(?:le|be)?$/i,
  'us-ascii': /^(?:us)?ascii$/i,
  'iso-8859-1': /^(?:iso88591|latin1)$/i,
  'iso-8859-15': /^(?:iso885915|latin9)$/i,
  'windows-1252': /^(?:windows|cp)1252$/i,
});
const DECLARED_ENCODING = /^<\?xml\s[^>]*?encoding\s*=\s*["']\s*([^"'\s]*)/i;

function documentEncoding(name: string): string | undefined {
  return DOCUMENT_ENCODINGS.find(([, names]) => names.test(name.replace(/[-_]/g, '')))?.[0];
}

/**
 * Decodes a file by its byte order mark or its XML declaration, and makes every line end LF.
 * `strict` refuses what a conforming XML parser refuses. Gives undefined after an error.
 */
export function decode(source: Source, reporter: Reporter, strict = false): SourceText | undefined {
  const { path, content } = source;
  if (content.length > MAX_FILE_SIZE) {
    reporter.report('limit-exceeded', path, { limit: TOO_LARGE });
    return undefined;
  }
  if (typeof content === 'string') return sourceText(path, content);
  return new Decoder(path, Buffer.from(content.buffer, content.byteOffset, content.length), reporter, strict).decode();
}

function sourceText(path: string, text: string): SourceText {
  return new SourceText(path, text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'));
}

function windows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));
}

class Decoder {
  constructor(
    private readonly path: string,
    private readonly bytes: Buffer,
    private readonly reporter: Reporter,
    private readonly strict: boolean,
  ) {}

  decode(): SourceText | undefined {
    const head = this.bytes.toString('latin1', 0, 4);
    if (/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/.test(head)) return this.refuse('UTF-32 is not supported; save it as UTF-8');
    if (/^(?:\xff\xfe|[<\s]\0)/.test(head)) return this.marked('utf-16', this.byLabel('utf-16le'));
    if (/^(?:\xfe\xff|\0[<\s])/.test(head)) return this.marked('utf-16', this.byLabel('utf-16be'));
    if (head.startsWith('\xef\xbb\xbf')) return this.marked('utf-8', this.utf8());

    const declared = this.declaredEncoding();
    if (!declared) return this.strict || isUtf8(this.bytes) ? this.utf8() : this.guess();
    const known = documentEncoding(declared);
    if (this.strict && (known === undefined || known === 'utf-16')) {
      return this.refuse(`a document in 8-bit bytes cannot have the encoding "${declared}"; save it as UTF-8`);
    }
    // A file that declares UTF-16 in 8-bit bytes was converted, and its declaration left behind.
    if (known?.startsWith('utf')) return this.utf8();
    const text = this.byLabel(known ?? declared);
    const suspect = text && !this.strict && isUtf8(this.bytes) ? text.text.search(/[^\0-~]/) : -1;
    if (text && suspect >= 0) {
      this.reporter.report('suspect-encoding', { source: text, offset: suspect, length: 1 }, { declared });
    }
    return text;
  }

  /** A text whose first bytes gave its encoding. A document must not declare another. */
  private marked(encoding: string, source: SourceText | undefined): SourceText | undefined {
    const declared = source && this.strict ? DECLARED_ENCODING.exec(source.text)?.[1] : undefined;
    if (declared === undefined || documentEncoding(declared) === encoding) return source;
    return this.refuse(`the declaration says ${declared}, but the first bytes are those of ${encoding.toUpperCase()}`);
  }

  /** Blank lines and comments may stand before the declaration. */
  private declaredEncoding(): string | undefined {
    const { bytes } = this;
    let start = bytes.indexOf('<');
    while (start >= 0 && bytes.toString('latin1', start, start + 4) === '<!--') {
      const end = bytes.indexOf('-->', start + 4);
      start = end < 0 ? end : bytes.indexOf('<', end);
    }
    const declaration = start < 0 ? '' : bytes.toString('latin1', start, start + 1024);
    return DECLARED_ENCODING.exec(declaration)?.[1];
  }

  private refuse(cause: string, where: Place | string = this.path): undefined {
    this.reporter.report('bad-encoding', where, { cause });
    return undefined;
  }

  private utf8(): SourceText | undefined {
    const text = sourceText(this.path, this.bytes.toString('utf8'));
    if (isUtf8(this.bytes)) return text;
    const cause = 'this is not UTF-8, as the file should be; declare its encoding or save it as UTF-8';
    return this.refuse(cause, this.firstStrayByte(text));
  }

  private byLabel(label: string): SourceText | undefined {
    let decoder: InstanceType<typeof TextDecoder>;
    try {
      decoder = new TextDecoder(label, { fatal: true });
    } catch {
      return this.refuse(`the declared encoding "${label}" is unknown`);
    }
    if (decoder.encoding === 'windows-1252') {
      const latin1 = this.bytes.toString('latin1');
      if (this.strict && /ascii/i.test(label) && /[\x80-\xff]/.test(latin1)) return this.refuse('this is not US-ASCII');
      return sourceText(this.path, this.strict && !label.includes('1252') ? latin1 : windows1252(latin1));
    }
    try {
      return sourceText(this.path, decoder.decode(this.bytes));
    } catch {
      return this.refuse(`the file is not valid ${label.toUpperCase()}`);
    }
  }

  /** Reads windows-1252, or UTF-8 into which some windows-1252 was pasted. */
  private guess(): SourceText {
    const latin1 = this.bytes.toString('latin1');
    let balance = 0;
    const mixed = latin1.replace(UTF8_SEQUENCE_OR_BYTE, (sequence, stray?: string) => {
      balance += stray ? -1 : 1;
      return stray ? windows1252(stray) : Buffer.from(sequence, 'latin1').toString('utf8');
    });
    const isMixed = balance > 0 || TYPICAL_UTF8.test(latin1);
    const source = sourceText(this.path, isMixed ? mixed : windows1252(latin1));
    const place = isMixed ? this.firstStrayByte(source) : { source, offset: source.text.search(/[^\0-~]/), length: 1 };
    this.reporter.report('guessed-encoding', place, undefined);
    return source;
  }

  private firstStrayByte(source: SourceText): Place {
    let end = 0;
    for (const match of this.bytes.toString('latin1').matchAll(UTF8_SEQUENCE_OR_BYTE)) {
      end = match.index;
      if (match[1]) break;
    }
    return { source, offset: sourceText(this.path, this.bytes.toString('utf8', 0, end)).text.length, length: 1 };
  }
}
