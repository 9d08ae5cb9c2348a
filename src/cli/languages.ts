import { languageFault } from '../generation.js';
import type { GeneratorOptions } from '../options.js';
import { UsageError, type Flag } from './arguments.js';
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

type LanguageOptions = Pick<GeneratorOptions, 'languages' | 'descriptions'>;

/** A run reads each file once, since it may be a pipe. */
const languagesOfRuns = new WeakMap<Run, LanguageOptions>();

/** Reads what `LANGUAGE_FLAGS` name. */
export function languageOptions(run: Run): LanguageOptions {
  const options = languagesOfRuns.get(run) ?? readLanguageOptions(run);
  languagesOfRuns.set(run, options);
  return options;
}

function readLanguageOptions({ args, inputs }: Run): LanguageOptions {
  const languages = args.list('lang');
  for (const language of languages) {
    const fault = languageFault(language);
    if (fault) throw new UsageError(`-lang "${language}": ${fault}`);
  }
  return { languages, descriptions: args.all('desc').flatMap((path) => inputs.source(path) ?? []) };
}
