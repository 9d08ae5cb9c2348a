/** The lines of a text, made safe inside a block comment: nothing in them ends it, nests one or joins two lines. */
export function commentLines(text: string): string[] {
  return text
    .replace(/\*(?=\/)|\/(?=\*)|\?\?(?=[=/'()!<>-])/g, '$& ')
    .replace(/(?![\t\n\r])[\p{Cc}\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu, codePoint)
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd());
}

/** Compilers warn of direction controls, since those can make code look like a comment. */
function codePoint(character: string): string {
  return `<U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}>`;
}

function comment(opening: string, paragraphs: readonly (string | false | undefined)[], indent: string): string {
  const text = paragraphs.filter((paragraph) => paragraph && paragraph.trim() !== '').join('\n');
  if (text === '') return '';
  const lines = commentLines(text);
  if (lines.length === 1) return `${indent}${opening} ${lines.join('')} */\n`;
  const body = lines.map((line) => `${indent} *${line && ' '}${line}\n`).join('');
  return `${indent}${opening}\n${body}${indent} */\n`;
}

/** A Doxygen comment of whole lines, or the empty string where there is nothing to say. */
export function docComment(paragraphs: readonly (string | false | undefined)[], indent = ''): string {
  return comment('/**', paragraphs, indent);
}

/** As `docComment`, but a plain comment. */
export function plainComment(paragraphs: readonly (string | false | undefined)[], indent = ''): string {
  return comment('/*', paragraphs, indent);
}

/** The Doxygen tags for when a thing came, and that it is going. */
export function historyTags({ since, deprecated }: { since?: string; deprecated?: string }): string[] {
  const tags = since === undefined ? [] : [`@since ${since}`];
  return deprecated === undefined ? tags : [...tags, `@deprecated ${deprecated || 'Do not use in new code.'}`];
}
