// The project of `owgen init --from`: a program that reads the user's own documents into structs.
import { isAbsolute, normalize, parse } from 'node:path';
import { Reporter } from '../../base/diagnostics/reporter.js';
import type { ReadFile, Source } from '../../base/source.js';
import { Examples } from '../../emit/pages/examples/examples.js';
import { xmlOf } from '../../emit/pages/examples/print.js';
import { mainRoot } from '../../emit/starter/outline.js';
import { readerProgram } from '../../emit/starter/program.js';
import { inferDefinition } from '../../infer/infer.js';
import { layOutStructs } from '../../model/structs/layout.js';
import type { Struct } from '../../model/structs/model.js';
import { isVar } from '../../model/wrappers/model.js';
import { compileRules } from '../../rules/compile.js';
import { Validator } from '../../rules/validate.js';
import type { SchemaOptions } from '../../schema/read/schema.js';
import { localName } from '../../xml/namespaces.js';
import { parseDefinition, parseDocument } from '../../xml/parse.js';
import type { XmlElement } from '../../xml/tree.js';
import { isMeantAsSchema, loadWrappers, type LoadedWrappers } from '../load.js';
import { generateWrappers } from '../wrappers.js';
import { copyInto, DEFINITION, type Copies } from './copies.js';
import { programName, type Starter } from './starter.js';

export const SAMPLE = 'sample.xml';

/** Why some sound files start no project. */
export type Refusal = 'two-definitions' | 'no-root';

/** Sorts files into schemas or wrapper definitions, and documents. Their faults are told when they are read as such. */
function sortOut(sources: readonly Source[]): { mains: { source: Source; root: XmlElement }[]; samples: Source[] } {
  const mains = sources.flatMap((source) => {
    const root = parseDefinition(source, new Reporter());
    const isMain = root && (isMeantAsSchema(root) || root.attributes.some(({ name }) => /^modulename$/i.test(name)));
    return isMain ? [{ source, root }] : [];
  });
  return { mains, samples: sources.filter((one) => !mains.some(({ source }) => source === one)) };
}

/** From a schema or a wrapper definition, from samples, or from both. Undefined after an error. */
export function readerStarter(
  sources: readonly Source[],
  project: string,
  options: SchemaOptions,
  reporter: Reporter,
): Starter | Refusal | undefined {
  const { mains, samples } = sortOut(sources);
  const [main] = mains;
  if (mains.length > 1) return 'two-definitions';
  const source = main?.source ?? { path: DEFINITION, content: inferDefinition(samples, options, reporter) ?? '' };
  if (reporter.failed) return undefined;

  const read: Source[] = [];
  const readFile: ReadFile = (path) => {
    const content = options.readFile?.(path);
    if (content !== undefined) read.push({ path, content });
    return content;
  };
  // The pages of a definition may have an intro, which is one more file to take along.
  const docs = main !== undefined && !isMeantAsSchema(main.root);
  const trial = generateWrappers(source, { ...options, readFile, structs: true, docs }, reporter);
  if (!trial) return undefined;
  const module = programName(trial.model.module);
  const copies = main ? copyInto(project, main, options.catalogs ?? [], read) : { definition: source, others: [] };
  const loaded = reporter.withoutWarnings(() => loadCopies(copies, { ...options, module }, reporter));
  if (!loaded || reporter.errorCount > 0) return undefined;
  const files = programFiles(loaded, parse(source.path).name, samples, reporter);
  if (typeof files !== 'object') return files;

  const { definition, catalog, others }: Copies = copies;
  return {
    kind: 'reader',
    words: {
      MODULE: module,
      DEFINITION: definition.path,
      FLAGS: `--module ${module}${catalog ? ` --catalog ${catalog.path}` : ''}`,
    },
    files: [definition, ...(catalog ? [catalog] : []), ...others, ...files],
  };
}

/** Reads what the project's build will read, so that the program has the very names of its structs. */
function loadCopies(copies: Copies, options: SchemaOptions, reporter: Reporter): LoadedWrappers | undefined {
  const { definition, catalog, others } = copies;
  const files = new Map([definition, ...others].map(({ path, content }) => [normalize(path), content]));
  const readFile: ReadFile = (path) => (isAbsolute(path) ? options.readFile?.(path) : files.get(normalize(path)));
  return loadWrappers(definition, { ...options, readFile, catalogs: catalog ? [catalog] : [] }, reporter);
}

/**
 * main.c, and the document that it reads: the first sample, or else an example where a short one is valid. `stem` is the
 * name of the schema's file, which is often that of its root.
 */
function programFiles(
  loaded: LoadedWrappers,
  stem: string,
  samples: readonly Source[],
  reporter: Reporter,
): Source[] | Refusal | undefined {
  const validator = new Validator(loaded.rules ?? compileRules(loaded.set, reporter), reporter);
  for (const sample of samples) validator.validate(sample);
  if (reporter.failed) return undefined;

  const set = layOutStructs(loaded.set);
  const trees = samples.flatMap((sample) => parseDocument(sample, reporter) ?? []);
  const named = (fits: (local: string) => boolean): Struct | undefined =>
    set.structs.find(({ roots }) => roots.some(({ qname }) => fits(localName(qname.local))));
  const root =
    named((local) => local === localName(trees[0]?.name ?? '')) ??
    named((local) => local.toLowerCase() === stem.toLowerCase()) ??
    mainRoot(set.structs);
  if (!root) return 'no-root';
  const content = samples[0]?.content ?? exampleOf(root, loaded);
  if (samples.length === 0 && content) trees.push(...[parseDocument({ path: SAMPLE, content }, reporter) ?? []].flat());
  const program = { path: 'src/main.c', content: readerProgram(set, root, namesIn(trees)) };
  return content ? [program, { path: SAMPLE, content }] : [program];
}

function exampleOf({ roots: [element] }: Struct, { set, rules }: LoadedWrappers): string | undefined {
  const html = element && new Examples(set, rules, () => true).of(isVar(element) ? undefined : element.node, element);
  return html ? `<?xml version="1.0" encoding="UTF-8"?>\n${xmlOf(html)}\n` : undefined;
}

/** The local names of all elements and attributes. */
function namesIn(trees: readonly XmlElement[]): Set<string> {
  const names = new Set<string>();
  const waiting = [...trees];
  for (let element; (element = waiting.pop());) {
    for (const { name } of [element, ...element.attributes]) names.add(localName(name));
    for (const child of element.children) waiting.push(child);
  }
  return names;
}
