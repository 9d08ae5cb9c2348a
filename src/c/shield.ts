// Keeps macros from replacing names in a file of generated C. gcc, clang and MSVC all have `push_macro`.
import { isPredefined, keywordCondition } from './library.js';
import { tokensOf } from './tokens.js';

const DIRECTIVE = /^#(?:.*\\\n)*.*\n?/gm;
const COMMENT = /\/\*[^]*?\*\//g;

/** The tokens of a file, without its preprocessor lines. With `macro`, only those after the file's own `#define` of it. */
export function codeTokens(text: string, macro = ''): string[] {
  return tokensOf(text.slice(definitionOf(macro, text)?.end).replace(DIRECTIVE, ''));
}

/**
 * A file in which no macro replaces these names, from its first declaration to its last. The macros are back after
 * it, so the rest of the program keeps them.
 */
export function shielded(text: string, names: readonly string[]): string {
  let result = text;
  for (const name of names) {
    const start = Math.max(startOfCode(result), definitionOf(name, result)?.end ?? 0);
    const end = Math.max(start, endOfCode(result));
    const [before, after] = isPredefined(name) ? [selfDefinition(name), ''] : [hiding(name), `${restoring(name)}\n`];
    result = `${result.slice(0, start)}${before}\n${result.slice(start, end)}${after}${result.slice(end)}`;
  }
  return result;
}

/** A file in which these macros do not reach the includes that `isWanted` picks. */
export function withShieldedIncludes(
  text: string,
  names: readonly string[],
  isWanted: (path: string) => boolean,
): string {
  return text.replace(/^#include "(.*)"\n/gm, (line, path: string) =>
    isWanted(path) ? [...names.map(hiding), line, ...names.map(restoring)].join('') : line,
  );
}

/** A file whose own `#define` of a name takes the place of an earlier one without a warning. */
export function redefining(text: string, name: string): string {
  const start = definitionOf(name, text)?.start;
  return start === undefined ? text : `${text.slice(0, start)}#undef ${name}\n${text.slice(start)}`;
}

function hiding(name: string): string {
  const condition = keywordCondition(name);
  const renaming = condition === undefined ? '' : `#if ${condition}\n#define ${name} ${name}_\n#endif\n`;
  return `/* Here "${name}" is a name, and no macro. */\n#pragma push_macro("${name}")\n#undef ${name}\n${renaming}`;
}

function restoring(name: string): string {
  return `#pragma pop_macro("${name}")\n`;
}

/** Programs only ask whether such a macro is defined. As its own name it still is, and they can use ours too. */
function selfDefinition(name: string): string {
  return `/* From here on "${name}" is a name. #ifdef still finds it. */\n#ifdef ${name}\n#undef ${name}\n#define ${name} ${name}\n#endif\n`;
}

/** A file with spaces for its comments, so that offsets stay. */
function withoutComments(text: string): string {
  return text.replace(
    new RegExp(String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|${COMMENT.source}`, 'g'),
    (found) => (found.startsWith('/') ? found.replace(/[^\n]/g, ' ') : found),
  );
}

function definitionOf(name: string, text: string): { start: number; end: number } | undefined {
  const found = name
    ? new RegExp(String.raw`^#define ${name}\b(?:.*\\\n)*.*\n`, 'm').exec(withoutComments(text))
    : null;
  // The line that a shield gives a name is none of the file's own.
  if (!found || found[0].startsWith(`#define ${name} ${name}`)) return undefined;
  return { start: found.index, end: found.index + found[0].length };
}

/** After the guard and the includes at the top, or else after the banner. It is never inside an `#if` of theirs. */
function startOfCode(text: string): number {
  const bare = withoutComments(text);
  const code = bare.replace(DIRECTIVE, (line) => ' '.repeat(line.length)).search(/\S/);
  const lastInclude = bare.lastIndexOf('\n#include ', code);
  const gap = text.indexOf('\n\n', lastInclude < 0 ? text.indexOf('*/') : lastInclude);
  return gap < 0 ? 0 : gap + 2;
}

/** Before the `#endif` of a header's guard, or the function map of a skeleton with its comment. */
function endOfCode(text: string): number {
  const last = /^(?:#endif|(?:\/\*.*\n)?#include .*)\n$(?![^])/m.exec(text);
  return last?.index ?? text.length;
}
