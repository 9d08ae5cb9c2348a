// Decodes a document a chunk at a time, and as strictly as the runtime does.
import { isUtf8 } from 'node:buffer';
import { badEncoding } from '../base/diagnostics/codes/input.js';
import type { Cause } from '../base/diagnostics/entry.js';
import { CHUNK_SIZE } from '../base/source.js';
import {
  asBuffer,
  declaredEncoding,
  documentEncoding,
  markedEncoding,
  oneByteDecoder,
  utf8Length,
} from './encodings.js';

type Fault = Cause<'bad-encoding'>;

/** The text of a document in pieces, with LF line ends. It ends early, with the cause, at bytes that cannot be decoded. */
export type Pieces = Generator<string, Fault | undefined>;

interface Decoder {
  /** How many of the bytes are whole characters. The others wait for the next chunk. */
  readonly whole: (bytes: Buffer) => number;
  /** The text up to the first fault. */
  readonly decode: (bytes: Buffer) => { text: string; isValid: boolean };
  readonly fault: Fault;
}

function upTo(fault: RegExp, text: string): { text: string; isValid: boolean } {
  const end = text.search(fault);
  return { text: end < 0 ? text : text.slice(0, end), isValid: end < 0 };
}

const UTF8: Decoder = {
  whole(bytes) {
    // The last sequence may be cut short.
    let start = bytes.length - 1;
    while (start > 0 && start > bytes.length - 4 && ((bytes[start] ?? 0) & 0xc0) === 0x80) start--;
    return (bytes[start] ?? 0) >= 0xc0 ? start : bytes.length;
  },
  decode(bytes) {
    const isValid = isUtf8(bytes);
    return { text: bytes.toString('utf8', 0, isValid ? bytes.length : utf8Length(bytes)), isValid };
  },
  fault: badEncoding.notUtf8,
};

function utf16(encoding: 'utf-16le' | 'utf-16be'): Decoder {
  const isBig = encoding === 'utf-16be';
  return {
    whole(bytes) {
      const even = bytes.length & ~1;
      return ((bytes[even - (isBig ? 2 : 1)] ?? 0) & 0xfc) === 0xd8 ? even - 2 : even;
    },
    decode(bytes) {
      const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
      const { text, isValid } = upTo(/[\ud800-\udfff]/u, (isBig ? units.swap16() : units).toString('utf16le'));
      return { text, isValid: isValid && units.length === bytes.length };
    },
    fault: badEncoding.invalid({ encoding }),
  };
}

function oneByte(encoding: string): Decoder {
  const decode = oneByteDecoder(encoding);
  return {
    whole: (bytes) => bytes.length,
    decode: (bytes) => upTo(/\ufffd/, decode(bytes)),
    fault: badEncoding.invalid({ encoding }),
  };
}

/** By the first bytes, which hold the whole declaration if there is one. */
function decoderFor(head: Buffer): Decoder | Fault {
  const marked = markedEncoding(head);
  if (marked === 'utf-32') return badEncoding.utf32;
  const decoder = marked === undefined || marked === 'utf-8' ? UTF8 : utf16(marked);
  const declared = declaredEncoding(decoder.decode(head).text);
  if (!declared) return decoder;
  const known = documentEncoding(declared);
  if (marked) {
    const actual = marked === 'utf-8' ? marked : 'utf-16';
    return known === actual ? decoder : badEncoding.againstMark({ declared, actual });
  }
  if (known === undefined || known === 'utf-16') return badEncoding.notForDocuments({ declared });
  return known === 'utf-8' ? UTF8 : oneByte(known);
}

function* decodeChunks(chunks: Iterable<Uint8Array>): Pieces {
  let decoder: Decoder | Fault | undefined;
  let waiting: Buffer = Buffer.alloc(0);
  for (const chunk of chunks) {
    const bytes = waiting.length > 0 ? Buffer.concat([waiting, chunk]) : asBuffer(chunk);
    if (!decoder && (bytes.includes('>') || bytes.length >= CHUNK_SIZE)) decoder = decoderFor(bytes);
    if (typeof decoder === 'string') return decoder;
    const whole = decoder?.whole(bytes) ?? 0;
    // A copy, since the owner of the chunk may fill it again.
    waiting = Buffer.from(bytes.subarray(whole));
    if (!decoder) continue;
    const { text, isValid } = decoder.decode(bytes.subarray(0, whole));
    yield text;
    if (!isValid) return decoder.fault;
  }
  decoder ??= decoderFor(waiting);
  if (typeof decoder === 'string') return decoder;
  const { text, isValid } = decoder.decode(waiting);
  yield text;
  return isValid ? undefined : decoder.fault;
}

function* slices<T extends string | Uint8Array>(content: T): Generator<T, undefined> {
  for (let at = 0; at < content.length; at += CHUNK_SIZE) yield content.slice(at, at + CHUNK_SIZE) as T;
}

/** A string is taken as decoded. */
export function* piecesOf(content: string | Uint8Array | Iterable<Uint8Array>): Pieces {
  const pieces: Pieces =
    typeof content === 'string'
      ? slices(content)
      : decodeChunks(ArrayBuffer.isView(content) ? slices(content) : content);
  // What the next piece loses: first a byte order mark, or two as in the runtime; later the second half of a CRLF.
  let dropped: RegExp | undefined = /^\ufeff{1,2}/;
  try {
    for (;;) {
      const { done, value } = pieces.next();
      if (done) return value;
      if (value === '') continue;
      const text = dropped ? value.replace(dropped, '') : value;
      dropped = value.endsWith('\r') ? /^\n/ : undefined;
      yield text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
    }
  } finally {
    pieces.return(undefined);
  }
}
