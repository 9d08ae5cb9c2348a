// What the commands ogen and wgen share.
import { basename, join, resolve, sep } from 'node:path';
import type { Definition } from '../model/definition/either.js';
import type { Generation } from '../emit/context.js';
import type { GeneratorOptions } from '../emit/options.js';
import { depfileText } from '../output/depfile.js';
import { destination, type Output, type Step } from '../output/plan.js';
import { writeSteps } from '../output/write.js';
import type { Source } from '../base/source.js';
import { UsageError, type Flag } from './arguments.js';
import { WARNING_FLAGS } from './command.js';
import { emit, EMIT_FLAGS, writes } from './emit.js';
import { LANGUAGE_FLAGS, languageOptions } from './languages.js';
import type { Run } from './run.js';
import { tuneForInput } from './tuning.js';

export const GENERATOR_FLAGS: readonly Flag[] = [
  ...LANGUAGE_FLAGS,
  { name: 'out', value: 'DIR', help: 'write into DIR/<module>/, not into the working directory' },
  { name: 'no-docs', help: 'leave out the reference pages' },
  { name: 'portable-names', help: 'write aux_.h for aux.h, which Windows cannot hold; always so on Windows' },
  { name: 'depfile', value: 'FILE', help: 'list every input in FILE, as a rule for make or Ninja' },
  ...EMIT_FLAGS,
  { name: 'banner', value: 'FILE', help: 'put this licence header on the generated C' },
  { name: 'css', value: 'FILE', help: 'add these styles to the pages' },
  { name: 'link-docs', value: 'FILE', repeats: true, help: 'link the pages to those of this other definition' },
  { name: 'templates', value: 'DIR', help: 'fill the nunjucks templates in DIR into extra files' },
  ...WARNING_FLAGS,
];

/** Reads the definition, which is the first operand. */
export function definitionSource({ args, inputs }: Run): Source | undefined {
  const source = inputs.source(args.operands[0] ?? '');
  if (source) tuneForInput(source.content.length);
  return source;
}

/** Reads what `GENERATOR_FLAGS` name. */
export function generatorOptions(run: Run): GeneratorOptions {
  const { args, inputs } = run;
  return {
    ...languageOptions(run),
    docs: !args.has('no-docs'),
    portableNames: args.has('portable-names') || process.platform === 'win32',
    banner: inputs.text(args.value('banner')),
    css: inputs.text(args.value('css')),
    linkDocs: args.all('link-docs').flatMap((path) => inputs.source(path) ?? []),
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
  const output = folder === undefined ? own : (await import('./templates.js')).withTemplates(run, folder, own);
  checkDepfile(run, own);
  if (output === undefined) return false;
  const depfile = depfileStep(run);
  run.field('inputs', [...new Set(run.inputs.paths)]);
  return emit(run, output) && (depfile === undefined || writeSteps([depfile], [], run.reporter) !== undefined);
}

function checkDepfile({ args, inputs }: Run, output: Output): void {
  const depfile = args.value('depfile');
  if (depfile === undefined) return;
  const isDepfile = (path: string): boolean => resolve(path) === resolve(depfile);
  const name = basename(depfile);
  if (inputs.paths.some(isDepfile)) throw new UsageError(`--depfile ${depfile} would replace an input`);
  if (output.files.some((file) => file.path.endsWith(name) && isDepfile(destination(file, output)))) {
    throw new UsageError(`--depfile ${depfile} would replace a skeleton or a generated file`);
  }
}

/** The depfile is the target of its own rule: written last, and on every run, it is the stamp of a run that worked. */
function depfileStep(run: Run): Step | undefined {
  const path = run.args.value('depfile');
  if (path === undefined || !writes(run)) return undefined;
  const slashes = (name: string): string => name.replaceAll(sep, '/');
  // make sets this for all that it starts.
  const isForMake = process.env.MAKELEVEL !== undefined;
  const content = depfileText(slashes(path), run.inputs.paths.map(slashes), isForMake, run.reporter);
  return { path, kind: 'source', action: 'replace', content };
}
