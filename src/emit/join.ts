// Joins C files into one. templates/common/linkage.h says how such files are written.

/** C files by the name under which they include each other, such as `number.h`. */
export type CFiles = Readonly<Record<string, string>>;

const LINKAGE = 'linkage.h';
const COMMENT = String.raw`/\*[^*]*\*+(?:[^*/][^*]*\*+)*/`;
const GUARD = /^#ifndef (\w+_H)\n#define \1\n([^]*)#endif\n$/m;
const NOT_CODE = new RegExp(String.raw`${COMMENT}|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`, 'g');
const STATIC = String.raw`static [^(=[\n]*?(\w+) ?[(=[][^{;]*(?:;.*|\{.*\};?(?: /\*.*)?$|\{[^]*?^\}.*)`;
const MACRO = String.raw`#define (\w+)\((?:.*\\\n)*.*`;
/** A static function, prototype or table, or a macro with parameters, and the comment above it. It captures the name. */
const DEFINITION = new RegExp(String.raw`^(?:${COMMENT}\n)?(?:${STATIC}|${MACRO})\n`, 'gm');

/** The files that `names` bring: what each includes, and the source of each header, once and in order of need. */
export function neededFiles(files: CFiles, names: readonly string[]): string[] {
  const seen = new Set<string>();
  const needed: string[] = [];
  const visit = (name: string): void => {
    const text = files[name];
    if (text === undefined || seen.has(name)) return;
    seen.add(name);
    for (const [, included = ''] of text.matchAll(/^#include "(.*)"/gm)) visit(included);
    needed.push(name);
    if (name.endsWith('.h')) visit(name.replace(/h$/, 'c'));
  };
  for (const name of names) {
    if (!(name in files)) throw new Error(`There is no C file ${name} to join`);
    visit(name);
  }
  return needed;
}

/**
 * One C text from the files `names` and all of `files` that they bring. What was `COMMON_API` is static in it, and
 * nothing static is unused. Includes of other files come first, unless they stand under an `#if`.
 *
 *     joinSources({ ...COMMON, 'main.c': '#include "number.h"\n...' }, ['main.c'])
 */
export function joinSources(files: CFiles, names: readonly string[]): string {
  const includes = new Set<string>();
  const bodies = neededFiles(files, names)
    .filter((name) => name !== LINKAGE)
    .map((name) => takeIncludes((files[name] ?? '').replace(GUARD, '$2'), files, includes));
  const group = (mark: string): string[] => [...includes].filter((line) => line.includes(mark));
  const body = dropUnused(bodies.join('\n\n').replace(/^COMMON_API /gm, 'static '));
  const text = [group('<').sort().join(''), group('"').join(''), body].join('\n');
  return `${text.replace(/\n{3,}/g, '\n\n').trim()}\n`;
}

function takeIncludes(text: string, files: CFiles, includes: Set<string>): string {
  let depth = 0;
  return text.replace(/^#(?:(if)|(endif)|include ["<](.*)[">]).*\n/gm, (line, open, close, name?: string) => {
    depth += open ? 1 : close ? -1 : 0;
    if (name === undefined) return line;
    if (name in files) return '';
    if (depth > 0) return line;
    includes.add(line);
    return '';
  });
}

function dropUnused(text: string): string {
  const code = new Map<string, string>();
  // What lies between the definitions is always kept, and has the empty name.
  const pieces: [name: string, text: string][] = [];
  const add = (name: string, piece: string): void => {
    pieces.push([name, piece]);
    code.set(name, (code.get(name) ?? '') + piece);
  };
  let end = 0;
  for (const { 0: definition, 1: own, 2: macro = '', index } of text.matchAll(DEFINITION)) {
    add('', text.slice(end, index));
    add(own ?? macro, definition);
    end = index + definition.length;
  }
  add('', text.slice(end));
  const used = new Set(['']);
  for (const name of used) {
    const words = code.get(name)?.replace(NOT_CODE, ' ').match(/\w+/g) ?? [];
    for (const word of words.filter(code.has.bind(code))) used.add(word);
  }
  return pieces.map(([name, piece]) => (used.has(name) ? piece : '')).join('');
}
