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

/** Matches a text that `commentLines` may change. Most do not, and there are thousands. */
const NEEDS_CARE = /[^ -~]|\*\/|\/\*|\?\?| $/;

function comment(opening: string, paragraphs: readonly (string | false | undefined)[], indent: string): string {
  const lines: string[] = [];
  paragraphs.forEach((paragraph) => {
    if (!paragraph) return;
    if (!NEEDS_CARE.test(paragraph)) lines.push(paragraph);
    else if (paragraph.trim() !== '') for (const line of commentLines(paragraph)) lines.push(line);
  });
  if (lines.length < 2) return lines[0] === undefined ? '' : `${indent}${opening} ${lines[0]} */\n`;
  const body = lines.reduce((text, line) => text + (line ? `${indent} * ${line}\n` : `${indent} *\n`), '');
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
