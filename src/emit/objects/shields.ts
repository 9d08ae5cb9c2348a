// Where a name in the C of objects meets a macro: of the compiler, of a header, or of the definition itself.
import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { GeneratedFile } from '../../base/file.js';
import { isLibraryCall, isLibraryMacro, mayBeTaken } from '../../c/library.js';
import { plainMacros, readMacro } from '../../c/macros.js';
import { isTypeKeyword } from '../../c/parse.js';
import { codeTokens, redefining, shielded, withShieldedIncludes } from '../../c/shield.js';
import { isAttribute, isWord, tokensOf } from '../../c/tokens.js';
import { ancestorOf, type ObjectType, type Project, type Snippet } from '../../model/objects/model.js';

/** The files of a project, each so that it compiles whatever macros have the names that it declares. */
export function withShields(files: readonly GeneratedFile[], project: Project, reporter: Reporter): GeneratedFile[] {
  const types = new Map(project.types.map((type) => [type.name, type]));
  const enums = new Map(project.enums.map((one) => [`public/${one.filename}.h`, one]));
  const shared = new Set(
    files.filter(({ owner }) => owner === undefined).map(({ path }) => `${project.module}/${path}`),
  );
  const isOurs = (path: string): boolean =>
    shared.has(path) ||
    path.startsWith('owgen/') ||
    (project.module !== 'rocs' && /^rocs\/public\/(?!rocs\.h|objbase\.h)/.test(path));
  const reported = new Set<Snippet>();
  const refuse = (name: string, macro: Snippet, type: ObjectType): void => {
    if (reported.has(macro)) return;
    reported.add(macro);
    reporter.report('macro-clash', macro.place, { name, owner: type.name });
  };

  return files.map((file) => {
    const [one, type] = [enums.get(file.path), types.get(file.owner ?? '')];
    if (one) return { ...file, content: shielded(file.content, enumNames([one]).filter(mayBeTaken)) };
    if (!type) return file;
    const family = familyOf(type);
    const macros = macrosOf(family, file);
    const values = valueMacros(macros);
    const own = values.filter(([name]) => isOwnWord(name, file, family));
    for (const [name, macro] of own) {
      if (file.kind === 'source' && wordsOfUser(family).has(name)) refuse(name, macro, type);
    }
    const hidden = new Set([...libraryNames(family, file), ...own.map(([name]) => name)]);
    // The names in our own headers are all in lower case, or have a prefix.
    const small = values.map(([name]) => name).filter((name) => /^[a-z]/.test(name));
    let content = shielded(file.content, [...hidden]);
    if (small.length > 0 && !(file.path === `public/${type.filename}.h` && family.length === 1)) {
      content = withShieldedIncludes(content, small, isOurs);
    }
    for (const { code } of macros)
      if (isLibraryMacro(readMacro(code)[0])) content = redefining(content, readMacro(code)[0]);
    return content === file.content ? file : { ...file, content };
  });
}

/** A type and its ancestors. */
function familyOf(type: ObjectType | undefined): ObjectType[] {
  return type ? [type, ...familyOf(ancestorOf(type))] : [];
}

function enumNames(enums: Project['enums']): string[] {
  return enums.flatMap(({ name, values }) => [name, ...values.map(({ constant }) => constant)]);
}

/** The names of the definition in a file that something else may have taken. Parameters are renamed instead. */
function libraryNames(family: readonly ObjectType[], { path, content }: GeneratedFile): string[] {
  const isPublic = path.startsWith('public/');
  const names = family.flatMap(({ constants, functions, overrides, parts, enums }) => [
    ...(isPublic ? constants.map(({ name }) => name) : []),
    ...[...functions, ...overrides].flatMap(({ name, implementation }) =>
      implementation === `_${name}` ? [name] : [name, implementation],
    ),
    ...parts.flatMap((part) =>
      part.kind === 'def'
        ? []
        : [...(part.kind === 'struct' ? [part.name] : []), ...part.fields.map(({ name }) => name)],
    ),
    ...enumNames(enums),
  ]);
  const isCall = (name: string): boolean => isLibraryCall(name) && name !== 'offsetof';
  const suspects = names.filter((name) => mayBeTaken(name) || isCall(name));
  if (suspects.length === 0) return [];
  const tokens = codeTokens(content);
  const present = new Set(tokens.filter((token, index) => !isCall(token) || tokens[index + 1] === '('));
  // In the function map, the value of a constant may be the very macro.
  const values = new Set(path.endsWith('.fm') ? family[0]?.constants.flatMap(({ literal }) => tokensOf(literal)) : []);
  return suspects.filter((name) => present.has(name) && !values.has(name));
}

/** The macros and defs that a file sees, each with all that follows its `#define`. */
function macrosOf(family: readonly ObjectType[], { path }: GeneratedFile): Snippet[] {
  return family.flatMap(({ macros, parts }) => [
    ...macros,
    ...parts.flatMap((part) =>
      part.kind === 'def' && !path.startsWith('public/') ? { ...part, code: `${part.name} ${part.code}` } : [],
    ),
  ]);
}

/** The macros that stand for a value. One that stands for another name only renames, and that compiles. */
function valueMacros(macros: readonly Snippet[]): [name: string, macro: Snippet][] {
  const bodies = plainMacros(macros.map(({ code }) => code));
  const isValue = (name: string, depth = 0): boolean => {
    const body = bodies.get(name) ?? [];
    if (body.length === 1 && isWord(body[0]) && depth < 16)
      return body[0] === 'NULL' || isValue(body[0] ?? '', depth + 1);
    return (
      body.some((token) => /^[\d"'.+\-~|/<]/.test(token)) && !body.some((token) => token === '[' || isAttribute(token))
    );
  };
  return macros.flatMap((macro): [string, Snippet][] => {
    const [name] = readMacro(macro.code);
    return isValue(name) ? [[name, macro]] : [];
  });
}

/** Whether a file needs a word for itself, and not as the user's macro. */
function isOwnWord(name: string, { content }: GeneratedFile, family: readonly ObjectType[]): boolean {
  if (!content.includes(name)) return false;
  // allocMem and freeMem stand for calls of MemOp.
  const tokens = codeTokens(content, name).flatMap((token) => MEMORY_CALLS.get(token) ?? token);
  if (!tokens.includes(name)) return false;
  const used = wordsOfUser(family);
  return isUsedAsName(name, tokens, used) || (/^[a-z]/.test(name) && !used.has(name));
}

const MEMORY_CALLS = new Map(['alloc', 'realloc', 'free'].map((name) => [`${name}Mem`, ['MemOp', '.', name]]));

/** Whether a word stands in a file where no value can: after `.` or `->`, or where it is declared. */
function isUsedAsName(name: string, tokens: readonly string[], used: ReadonlySet<string>): boolean {
  return tokens.some((token, index) => {
    if (token !== name) return false;
    let start = index - 1;
    while (tokens[start] === '*') start--;
    const [earlier, before = ''] = [tokens[start - 1], tokens[start]];
    if (before === '.' || before === '->') return true;
    // After a word of the user's it may be a string that is joined on: `__DATE__ VERSION`.
    const isType =
      isTypeKeyword(before) || (isWord(before) && !used.has(before) && !/^(?:return|case|sizeof|else)$/.test(before));
    if (start === index - 1) return isType;
    // `char* name` and `(*name)`, but not `count * name`.
    return (
      before === '(' ||
      isTypeKeyword(before) ||
      earlier === 'struct' ||
      earlier === 'const' ||
      /^(?:Ogen|i[OI])/.test(before)
    );
  });
}

/** The words of the user's own C, any of which may be the use of a macro. */
function wordsOfUser(family: readonly ObjectType[]): Set<string> {
  const code = family.flatMap(({ constants, functions, overrides, typedefs, macros, parts }) => [
    ...constants.map(({ literal }) => literal),
    ...typedefs.map((one) => one.code),
    ...macros.map((one) => readMacro(one.code)[1].body),
    ...[...functions, ...overrides].flatMap(({ parameters, implementation }) => [
      implementation,
      ...parameters.map(({ suffix }) => suffix),
    ]),
    ...parts.flatMap((part) => {
      if (part.kind === 'def') return [part.code];
      const defaults = part.kind === 'data' ? part.fields.map(({ defval }) => defval?.literal ?? '') : [];
      return [...part.fields.map(({ suffix }) => suffix), ...defaults];
    }),
  ]);
  return new Set(code.flatMap(tokensOf));
}
