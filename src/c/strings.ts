const SHORT_ESCAPES = new Map(Object.entries({ '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }));
const ESCAPED_BYTES = new Map(Object.entries({ a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11 }));
const ESCAPE = /\\(?:[abfnrtv\\'"?]|[0-7]{1,3}|x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g;

/** Bytes outside ASCII are written in octal, so that they do not depend on the compiler's character set. */
function escapeText(text: string): string {
  return text.replace(/["\\]|[^ -~]/gu, (character) => SHORT_ESCAPES.get(character) ?? octal(Buffer.from(character)));
}

function octal(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
}

function quoted(escaped: string): string {
  return `"${escaped.replace(/\?\?(?=[=/'()!<>-])/g, '?\\?')}"`;
}

/** A C string literal that holds exactly this text, as UTF-8. */
export function stringLiteral(text: string): string {
  return /["\\?]|[^ -~]/.test(text) ? quoted(escapeText(text)) : `"${text}"`;
}

/** What a `val` or `defval` says, where a backslash that starts a valid C escape keeps its meaning. */
export interface EscapedText {
  readonly literal: string;
  readonly bytes: Buffer;
  /** The valid escapes in it, as typed. */
  readonly escapes: readonly string[];
}

export function readEscapedText(text: string): EscapedText {
  const pieces: Buffer[] = [];
  const escapes: string[] = [];
  let escaped = '';
  let done = 0;
  for (const { 0: escape, index } of text.matchAll(ESCAPE)) {
    const bytes = escapeBytes(escape);
    if (!bytes) continue;
    const before = text.slice(done, index);
    // C89 has no \u.
    escaped += escapeText(before) + (/^\\u/i.test(escape) ? octal(bytes) : escape);
    pieces.push(Buffer.from(before), bytes);
    escapes.push(escape);
    done = index + escape.length;
  }
  const rest = text.slice(done);
  return { literal: quoted(escaped + escapeText(rest)), bytes: Buffer.concat([...pieces, Buffer.from(rest)]), escapes };
}

/** Undefined where the number is too large for a byte or a character. */
function escapeBytes(escape: string): Buffer | undefined {
  const kind = escape.charAt(1);
  if (kind === 'u' || kind === 'U') {
    const code = parseInt(escape.slice(2), 16);
    return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : Buffer.from(String.fromCodePoint(code));
  }
  const number = kind === 'x' ? parseInt(escape.slice(2), 16) : parseInt(escape.slice(1), 8);
  if (Number.isNaN(number)) return Buffer.of(ESCAPED_BYTES.get(kind) ?? kind.charCodeAt(0));
  return number > 0xff ? undefined : Buffer.of(number);
}

/** The escape in a text that was more likely meant as part of a Windows path, if there is one. */
export function pathEscape(text: string, { escapes }: EscapedText): string | undefined {
  if (escapes.length === 0) return undefined;
  const hasPlainBackslash = text.replace(ESCAPE, '').includes('\\');
  const looksLikePath = /(?:^|[\s"'=])(?:[A-Za-z]:|\.\.?|%\w+%)\\|^[\w.-]+(?:\\[\w -]+)+\.\w{1,4}$/.test(text);
  const single = escapes.find((escape) => escape !== '\\\\' && escape !== '\\"');
  return hasPlainBackslash ? (single ?? escapes[0]) : looksLikePath ? single : undefined;
}

/** A C character literal for one byte. */
export function characterLiteral(byte: number): string {
  const character = String.fromCharCode(byte);
  if (byte > 0x7e || byte === 0) return `'\\${byte.toString(8)}'`;
  return `'${character === "'" ? "\\'" : character === '"' ? character : escapeText(character)}'`;
}

/** Whether some C holds a string past the 509 characters that C89 promises, of which `-pedantic` warns. */
export function hasLongString(code: readonly string[]): boolean {
  return code.some((piece) => piece.length > 509);
}

/** C89 promises no longer string than one of 509 bytes, and a character has up to four. */
const LONGEST_REASON = 120;

/** What a compiler says where a deprecated thing is used. */
export function deprecationLiteral(given: string): string {
  const characters = Array.from(given.replace(/\s+/g, ' ') || 'Do not use in new code.');
  const reason = characters.slice(0, LONGEST_REASON).join('') + (characters.length > LONGEST_REASON ? '...' : '');
  return stringLiteral(reason);
}
