// The encodings of documents, which are those that the runtime loads.

/** Gives the text of some bytes, with U+FFFD for each that the encoding leaves undefined. */
export type OneByteDecoder = (bytes: Buffer) => string;

/** The parts of ISO 8859 that are also called latin1 to latin10. */
const LATIN_PARTS = [1, 2, 3, 4, 9, 10, 13, 14, 15, 16];
const SCRIPT_PARTS = new Map(Object.entries({ cyrillic: 5, arabic: 6, greek: 7, hebrew: 8 }));

/** The usual name of an encoding that a document may have. Case, hyphens and underscores do not count. */
export function documentEncoding(declared: string): string | undefined {
  const name = declared.toLowerCase().replace(/[-_]/g, '');
  if (name === 'utf8') return 'utf-8';
  if (/^utf16(?:le|be)?$/.test(name)) return 'utf-16';
  if (/^(?:us)?ascii$/.test(name)) return 'us-ascii';
  if (name === 'koi8r') return 'koi8-r';
  if (/^(?:windows|cp)125[0-7]$/.test(name)) return `windows-${name.slice(-4)}`;
  const part =
    /^iso8859([1-9]|1[013-6])$/.exec(name)?.[1] ??
    LATIN_PARTS.find((_, index) => name === `latin${index + 1}`) ??
    SCRIPT_PARTS.get(name);
  return part === undefined ? undefined : `iso-8859-${part}`;
}

const HIGH_BYTES = Buffer.from(Array.from({ length: 128 }, (_, index) => 0x80 + index));
const LATIN_1 = HIGH_BYTES.toString('latin1');

/** Where TextDecoder lacks an encoding, or takes it for another in some versions of Node: bytes 0x80 to 0xFF. */
const OWN_TABLES: Readonly<Record<string, string>> = {
  'us-ascii': '\ufffd'.repeat(128),
  'iso-8859-1': LATIN_1,
  'iso-8859-16': `${LATIN_1.slice(0, 32)}\xa0ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ`,
  // Its five undefined bytes stand for the control characters of their number, as they do in Windows.
  'windows-1252': `€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ${LATIN_1.slice(32)}`,
};

/** TextDecoder gives these for undefined bytes: control characters and private ones. */
const STAND_INS = /[\x80-\x9f\ue000-\uf8ff]/g;
/** Undefined bytes to which some versions of Node give a letter. */
const DISPUTED: Readonly<Record<string, number>> = { 'windows-1253': 0xaa, 'windows-1255': 0xca };

function highCharacters(encoding: string): string {
  const own = OWN_TABLES[encoding];
  if (own) return own;
  const table = new TextDecoder(encoding)
    .decode(HIGH_BYTES)
    .replace(/[^]/g, (character, index: number) => (index + 0x80 === DISPUTED[encoding] ? '\ufffd' : character))
    .replace(STAND_INS, '\ufffd');
  // It reads some parts of ISO 8859 as the code pages that extend them.
  return encoding.startsWith('iso') ? LATIN_1.slice(0, 32) + table.slice(32) : table;
}

/** For a name that `documentEncoding` gave, but for the two of Unicode. */
export function oneByteDecoder(encoding: string): OneByteDecoder {
  const table = highCharacters(encoding);
  return (bytes) => bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => table.charAt(byte.charCodeAt(0) - 0x80));
}

/** Matches in bytes that were read as Latin-1. Its group is a byte that is no part of UTF-8. */
export const UTF8_SEQUENCE_OR_BYTE: RegExp =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|([\x80-\xff])/g;

/** How many bytes at the start are UTF-8. */
export function utf8Length(bytes: Buffer): number {
  for (const match of bytes.toString('latin1').matchAll(UTF8_SEQUENCE_OR_BYTE)) if (match[1]) return match.index;
  return bytes.length;
}

/** The encoding that a byte order mark, or the zero bytes of a first character, give away. */
export function markedEncoding(bytes: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32' | undefined {
  const head = bytes.toString('latin1', 0, 4);
  if (/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/.test(head)) return 'utf-32';
  if (/^(?:\xff\xfe|[<\s]\0)/.test(head)) return 'utf-16le';
  if (/^(?:\xfe\xff|\0[<\s])/.test(head)) return 'utf-16be';
  return head.startsWith('\xef\xbb\xbf') ? 'utf-8' : undefined;
}

/** The encoding that an XML declaration at the start of a text names. */
export function declaredEncoding(text: string): string | undefined {
  return /^\ufeff*<\?xml\s[^>]*?encoding\s*=\s*["']\s*([^"'\s>]*)/i.exec(text)?.[1];
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
