// What the commands ogen and wgen share.
import { join, resolve, sep } from 'node:path';
import { languageFault, type Generation, type GeneratorOptions } from '../generation.js';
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
  ...WARNING_FLAGS,
];

/** Reads what `LANGUAGE_FLAGS` name. */
export function languageOptions({ args, inputs }: Run): Pick<GeneratorOptions, 'languages' | 'descriptions'> {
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
export function emitGeneration(
  run: Run,
  generation: Generation,
  skeletons: Pick<Output, 'skeletons' | 'force'> = {},
): boolean {
  const { coverage } = generation;
  if (coverage.length > 0) run.field('languages', coverage);
  for (const { language, translated, total } of run.args.has('dry-run') ? [] : coverage) {
    const share = total === 0 ? 100 : Math.floor((100 * translated) / total);
    run.status(`${language}: ${translated} of ${total} texts translated (${share}%)`);
  }
  return emit(run, { ...generation, root: outputRoot(run, generation), ...skeletons }) && writeDepfile(run);
}

/** The depfile is the target of its own rule: written last, and on every run, it is the stamp of a run that worked. */
function writeDepfile(run: Run): boolean {
  const path = run.args.value('depfile');
  if (path === undefined || !writes(run)) return true;
  if (run.inputs.paths.some((input) => resolve(input) === resolve(path))) {
    throw new UsageError(`--depfile ${path} would replace an input`);
  }
  const slashes = (name: string): string => name.replaceAll(sep, '/');
  const content = depfileText(slashes(path), run.inputs.paths.map(slashes));
  return writeSteps([{ path, kind: 'source', action: 'replace', content }], [], run.reporter) !== undefined;
}
