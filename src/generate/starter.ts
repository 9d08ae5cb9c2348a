import type { GeneratedFile } from '../base/file.js';

/** Names that the build folder, CMake or the runtime have a use for. */
const TAKEN =
  /^(?:rocs|lists|generated|objects|stamps|all|clean|help|install|package|test|makefile|cmakefiles|owgen_runtime)$/i;

/** The name of the program in a folder of this name: the same, as far as make and CMake allow. */
export function programName(folder: string): string {
  const plain = folder.normalize('NFD').replace(/\p{M}/gu, '');
  const name = plain
    .replace(/[^\w.-]+/g, '_')
    .replace(/^[_.-]+|[_.-]+$/g, '')
    .slice(0, 100);
  return name === '' ? 'app' : TAKEN.test(name) ? `${name}_app` : name;
}

/** The starter project, from the files of templates/starter and those for its folder tools/. All are the user's. */
export function starterFiles(
  program: string,
  templates: ReadonlyMap<string, string>,
  tools: ReadonlyMap<string, string>,
): GeneratedFile[] {
  const file = (path: string, content: string): GeneratedFile => ({ path, content, kind: 'skeleton' });
  // ogen lowers the module, and wgen must spell it the same.
  const fill = (text: string): string =>
    text.replaceAll('@PROGRAM@', program).replaceAll('@MODULE@', program.toLowerCase());
  return [
    // npm leaves a .gitignore out of a package.
    ...[...templates].map(([path, text]) =>
      file(path === 'gitignore' ? '.gitignore' : path.replace('shop/', ''), fill(text)),
    ),
    ...[...tools].map(([path, text]) => file(`tools/${path}`, text)),
  ];
}
