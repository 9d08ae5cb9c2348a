import { languageFault } from '../emit/context.js';
import type { GeneratorOptions } from '../emit/options.js';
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

/** Reads what `LANGUAGE_FLAGS` name. Call it once in a run, since a file may be a pipe. */
export function languageOptions({ args, inputs }: Run): Pick<GeneratorOptions, 'languages' | 'descriptions'> {
  const languages = args.list('lang');
  for (const language of languages) {
    const fault = languageFault(language);
    if (fault) throw new UsageError(`-lang "${language}": ${fault}`);
  }
  return { languages, descriptions: args.all('desc').flatMap((path) => inputs.source(path) ?? []) };
}
