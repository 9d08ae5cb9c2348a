import type { Source } from '../../base/source.js';

/** Names that the build folder, CMake, Meson or the runtime have a use for. */
const TAKEN =
  /^(?:rocs|owgen|lists|generated|objects|stamps|tools|all|clean|help|install|package|test|makefile|cmakefiles|owgen_runtime)$/i;

/** The name of the program in a folder of this name: the same, as far as make and CMake allow. */
export function programName(folder: string): string {
  const plain = folder.normalize('NFD').replace(/\p{M}/gu, '');
  const name = plain
    .replace(/[^\w.-]+/g, '_')
    .replace(/^[_.-]+|[_.-]+$/g, '')
    .slice(0, 100);
  return name === '' ? 'app' : TAKEN.test(name) ? `${name}_app` : name;
}

/** One kind of project. All its files are the user's, and their paths are relative to its folder. */
export interface Starter {
  /** Its folder in templates/starter. */
  readonly kind: 'shop' | 'reader' | 'service';
  /** What stands for each `@WORD@` of those files, beside PROGRAM. MODULE is by default named for the program. */
  readonly words?: Readonly<Record<string, string>>;
  /** What it has beside them. */
  readonly files?: readonly Source[];
}

/** A starter project, from the files of templates/starter and those for its folder tools/. */
export function starterFiles(
  program: string,
  { kind, words, files = [] }: Starter,
  templates: ReadonlyMap<string, string>,
  tools: ReadonlyMap<string, string>,
): Source[] {
  // ogen lowers the module, and wgen must spell it the same.
  const all: Partial<Record<string, string>> = { PROGRAM: program, MODULE: program.toLowerCase(), ...words };
  const fill = (text: string): string => text.replace(/@([A-Z]+)@/g, (found, word: string) => all[word] ?? found);
  return [
    // npm leaves a .gitignore out of a package.
    { path: '.gitignore', content: templates.get('gitignore') ?? '' },
    ...[...templates]
      .filter(([path]) => path.startsWith(`${kind}/`))
      .map(([path, text]) => ({ path: path.slice(kind.length + 1), content: fill(text) })),
    ...files,
    ...[...tools].map(([path, content]) => ({ path: `tools/${path}`, content })),
  ];
}
