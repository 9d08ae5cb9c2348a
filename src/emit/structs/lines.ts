// Lays C and its comments out in lines.
import { commentLines, docComment } from '../../c/comments.js';
import type { Signature } from '../../model/structs/signatures.js';

const WIDTH = 120;
/** A comment beside a longer line of code would push all the others of its block to the right. */
const WIDEST_CODE = 56;

/** Words in lines. The first line starts with `first`, and each other with `indent`. */
export function filled(words: readonly string[], first = '', indent = '', width = WIDTH): string {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push((last === undefined ? first : indent) + word);
  }
  return lines.join('\n');
}

/** The items of a list, each with the comma or the `end` that follows it. */
export function listed(items: readonly string[], end: string): string[] {
  return items.map((item, index) => item + (index < items.length - 1 ? ',' : end));
}

/** The head of a function, up to `end`. */
export function head(name: string, { result, parameters }: Signature, end: string): string {
  const opening = `${result} ${name}(`;
  return filled(listed(parameters, `)${end}`), opening, ' '.repeat(opening.length < WIDTH / 2 ? opening.length : 4));
}

/** A Doxygen comment of whole lines, with a blank one between its paragraphs. */
export function paragraphs(texts: readonly (string | false | undefined)[], indent = ''): string {
  const kept = texts.filter((text): text is string => Boolean(text));
  const room = WIDTH - indent.length - '/**  */'.length;
  const blocks = kept.map((text) => text.replace(/\S.*/g, (line) => filled(line.split(' '), '', '', room)));
  return docComment([blocks.join('\n\n')], indent);
}

/** A member or an enumerator. */
export interface Commented {
  readonly code: string;
  readonly comment?: string;
}

/** What stands between two braces. The comments stand beside the code if all fit there, and else above it. */
export function block(entries: readonly Commented[], indent = '  '): string {
  const column = entries.reduce((most, { code, comment }) => (comment ? Math.max(most, code.length) : most), 0);
  const beside = entries.map(({ code, comment }) =>
    comment ? `${indent}${code.padEnd(column)} /**< ${commentLines(comment).join(' ')} */` : indent + code,
  );
  const fit = column <= WIDEST_CODE && beside.every((line, index) => !entries[index]?.comment || line.length <= WIDTH);
  return (fit ? beside : entries.map(({ code, comment }) => paragraphs([comment], indent) + indent + code)).join('\n');
}
