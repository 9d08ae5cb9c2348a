import { banner, type Origin } from '../c/banner.js';
import { Reporter } from '../base/diagnostics/reporter.js';
import { COMMON, commonFiles } from '../emit/common.js';
import { createContext } from '../emit/context.js';
import { documentedItems } from '../model/objects/model.js';
import { readProject } from '../model/objects/read.js';
import { withExportMarks } from '../emit/exports.js';
import type { CFiles } from '../emit/join.js';
import { engineFiles } from '../emit/objects/derive/engine.js';
import { objectSources } from '../emit/objects/sources.js';
import type { GeneratedFile } from '../base/file.js';
import { parseDefinition } from '../xml/parse.js';

/** A part of the runtime. Its own files are those of templates/runtime/<name>. */
export interface RuntimePart {
  readonly name: string;
  /** Its folder, below the one that `owgen runtime` is given. */
  readonly root: string;
  /** The folders below `root` that hold its C. What it takes from templates/common goes to the last. */
  readonly folders: readonly string[];
  /** The parts that it brings along. */
  readonly needs: readonly string[];
  /** What it takes from templates/common or the engine of derived code, and its own prefix for those symbols. */
  readonly common?: { readonly files: readonly string[]; readonly prefix: string };
  /** The one of its files that is an ogen definition. The headers of that stand in for it. */
  readonly definition?: string;
}

/** What a part needs of templates/common to read and save documents. */
const DOCUMENTS = ['encoding.h', 'entities.h', 'save-posix.c', 'save-windows.c'];

/** Every part but `rocs` has a folder in owgen/, and brings `base`. */
function owgenPart(name: string, more: Partial<Pick<RuntimePart, 'needs' | 'common'>> = {}): RuntimePart {
  return { ...more, name, root: `owgen/${name}`, folders: ['.'], needs: ['base', ...(more.needs ?? [])] };
}

export const RUNTIME_PARTS: readonly RuntimePart[] = [
  {
    name: 'rocs',
    root: 'rocs',
    folders: ['public', 'impl'],
    needs: [],
    common: { files: ['number.h', ...DOCUMENTS], prefix: 'rocs_' },
    definition: 'rocs.xml',
  },
  owgenPart('base'),
  owgenPart('structs', { common: { files: ['rule-check.h', 'rule-words.h', ...DOCUMENTS], prefix: 'ows_' } }),
  owgenPart('json', {
    needs: ['rocs'],
    common: { files: ['instances.h', 'plain.h', 'wide.h', 'encoding.h'], prefix: 'owj_' },
  }),
  owgenPart('client', { needs: ['json'] }),
  owgenPart('server', { needs: ['json'] }),
];

/** The parts of these names and all that they bring along, once each and in the order of the table. */
export function withNeededParts(names: readonly string[]): RuntimePart[] {
  const wanted = new Set(names);
  for (const name of wanted) RUNTIME_PARTS.find((part) => part.name === name)?.needs.forEach((n) => wanted.add(n));
  return RUNTIME_PARTS.filter(({ name }) => wanted.has(name));
}

export function partOrigin({ name, definition }: RuntimePart): Origin {
  return { generator: 'owgen runtime', definition: definition ?? 'its own sources', module: name };
}

/**
 * The files of a part, by their path below its root. `templates` are its own, by the same paths. `replaced` stand in for
 * files of templates/common.
 */
export function partFiles(
  part: RuntimePart,
  templates: ReadonlyMap<string, string>,
  replaced: CFiles = {},
): GeneratedFile[] {
  const { definition, common, folders } = part;
  const origin = partOrigin(part);
  const folder = `${folders.at(-1) ?? '.'}/`.replace(/^\.\//, '');
  const shared = common
    ? commonFiles(common.files, common.prefix, { ...COMMON, ...engineFiles(true), ...replaced })
    : [];
  const copied = [...templates, ...shared.map(([name, text]) => [folder + name, text] as const)]
    .filter(([path]) => path !== definition)
    .map(([path, text]): GeneratedFile => ({ path, content: `${banner(origin)}\n${text}`, kind: 'source' }));
  const files = definition ? [...headersOf(origin, templates.get(definition) ?? ''), ...copied] : copied;
  return withExportMarks(part.name, files);
}

function headersOf({ generator, definition }: Origin, content: string): GeneratedFile[] {
  const reporter = new Reporter();
  const root = parseDefinition({ path: definition, content }, reporter);
  const project = root && readProject(root, {}, reporter);
  if (!project || reporter.failed)
    throw new Error(`The runtime's own definition is faulty: ${JSON.stringify(reporter.diagnostics)}`);
  const context = createContext(generator, project, documentedItems(project), {}, reporter);
  return objectSources(project, context).filter(({ kind }) => kind === 'source');
}
