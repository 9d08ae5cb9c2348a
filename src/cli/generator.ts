// What the commands ogen and wgen share.
import { join, resolve, sep } from 'node:path';
import { itemsOf, type Definition } from '../convert/definition.js';
import { createContext, languageFault, type Context, type Generation, type GeneratorOptions } from '../generation.js';
import { depfileText } from '../output/depfile.js';
import type { Output } from '../output/plan.js';
import { writeSteps } from '../output/write.js';
import { UsageError, type Flag } from './arguments.js';
import { WARNING_FLAGS } from './command.js';
import { emit, EMIT_FLAGS, writes } from './emit.js';
import type { Run } from './run.js';

export const LANGUAGE_FLAGS: readonly Flag[] = [
  {
    name: 'lang',
    value: 'L[,L...]',
    oneDash: true,
    repeats: true,
    help: 'languages; the first is that of the C (default: en)',
  },
  { name: 'desc', value: 'FILE', oneDash: true, repeats: true, help: 'a file of descriptions; may be repeated' },
];

export const GENERATOR_FLAGS: readonly Flag[] = [
  ...LANGUAGE_FLAGS,
  { name: 'out', value: 'DIR', help: 'write into DIR/<module>/, not into the working directory' },
  { name: 'no-docs', help: 'leave out the reference pages' },
  { name: 'depfile', value: 'FILE', help: 'list every input in FILE, as a rule for make or Ninja' },
  ...EMIT_FLAGS,
  { name: 'banner', value: 'FILE', help: 'put this licence header on the generated C' },
  { name: 'css', value: 'FILE', help: 'add these styles to the pages' },
  { name: 'templates', value: 'DIR', help: 'fill the nunjucks templates in DIR into extra files' },
  ...WARNING_FLAGS,
];

type LanguageOptions = Pick<GeneratorOptions, 'languages' | 'descriptions'>;

/** A run reads each file once, since it may be a pipe. */
const languagesOfRuns = new WeakMap<Run, LanguageOptions>();

/** Reads what `LANGUAGE_FLAGS` name. */
export function languageOptions(run: Run): LanguageOptions {
  const options = languagesOfRuns.get(run) ?? readLanguageOptions(run);
  languagesOfRuns.set(run, options);
  return options;
}

/** Gives the text of each thing of a definition in the first language of a run. */
export function describerFor(run: Run, definition: Definition): Context['describe'] {
  const generator = definition.kind === 'objects' ? 'ogen' : 'wgen';
  return createContext(generator, definition, itemsOf(definition), languageOptions(run), run.reporter).describe;
}

function readLanguageOptions({ args, inputs }: Run): LanguageOptions {
  const languages = args.list('lang');
  for (const language of languages) {
    const fault = languageFault(language);
    if (fault) throw new UsageError(`-lang "${language}": ${fault}`);
  }
  return { languages, descriptions: args.all('desc').flatMap((path) => inputs.source(path) ?? []) };
}

/** Reads what `GENERATOR_FLAGS` name. */
export function generatorOptions(run: Run): GeneratorOptions {
  const { args, inputs } = run;
  return {
    ...languageOptions(run),
    docs: !args.has('no-docs'),
    banner: inputs.text(args.value('banner')),
    css: inputs.text(args.value('css')),
    readFile: inputs.readFile,
  };
}

/** The module's folder. */
export function outputRoot({ args }: Run, { model }: Generation): string {
  const out = args.value('out');
  return out === undefined ? '.' : join(out, model.module);
}

/** Does with a generation what the flags say. False if that failed. */
export async function emitGeneration(
  run: Run,
  generation: Generation<Definition>,
  skeletons: Pick<Output, 'skeletons' | 'force' | 'revise'> = {},
): Promise<boolean> {
  const { coverage } = generation;
  if (coverage.length > 0) run.field('languages', coverage);
  for (const { language, translated, total } of run.args.has('dry-run') ? [] : coverage) {
    const share = total === 0 ? 100 : Math.floor((100 * translated) / total);
    run.status(`${language}: ${translated} of ${total} texts translated (${share}%)`);
  }
  const own = { ...generation, root: outputRoot(run, generation), ...skeletons };
  const folder = run.args.value('templates');
  const output =
    folder === undefined
      ? own
      : (await import('./templates.js')).withTemplates(run, folder, own, describerFor(run, generation.model));
  const depfile = run.args.value('depfile');
  if (depfile !== undefined && run.inputs.paths.some((input) => resolve(input) === resolve(depfile))) {
    throw new UsageError(`--depfile ${depfile} would replace an input`);
  }
  return output !== undefined && emit(run, output) && writeDepfile(run);
}

/** The depfile is the target of its own rule: written last, and on every run, it is the stamp of a run that worked. */
function writeDepfile(run: Run): boolean {
  const path = run.args.value('depfile');
  if (path === undefined || !writes(run)) return true;
  const slashes = (name: string): string => name.replaceAll(sep, '/');
  const content = depfileText(slashes(path), run.inputs.paths.map(slashes));
  return writeSteps([{ path, kind: 'source', action: 'replace', content }], [], run.reporter) !== undefined;
}
