import { basename } from 'node:path';
import type { Origin } from '../c/banner.js';
import type { DefinitionRoot, Describe, Documented } from '../model/definition/model.js';
import { fileNameFault } from '../model/definition/paths.js';
import { languageKey, readDescriptions } from '../model/descriptions/read.js';
import { fallbackChain, Texts, type Coverage } from '../model/descriptions/texts.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import type { GeneratorOptions } from './options.js';
import type { GeneratedFile } from '../base/file.js';
import { badPath, pathSource } from '../base/diagnostics/codes/definition.js';
import type { Cause } from '../base/diagnostics/entry.js';

/** What the C and the pages of one run are made from, beside the model. */
export interface Context {
  readonly origin: Origin;
  readonly options: GeneratorOptions;
  /** Never empty, and without repeats. */
  readonly languages: readonly string[];
  readonly texts: Texts;
  /** The text of a thing for comments in the C: that of the first language. */
  readonly describe: Describe;
  readonly reporter: Reporter;
}

/** All that a run gives. */
export interface Generation<Model extends DefinitionRoot = DefinitionRoot> {
  readonly model: Model;
  readonly origin: Origin;
  readonly files: readonly GeneratedFile[];
  /** The folders of the C, relative to the module's. They are made even if empty, and cleared of stale files. */
  readonly folders: readonly string[];
  /** Empty unless there are description files. */
  readonly coverage: readonly Coverage[];
  readonly describe: Context['describe'];
}

/** Why a language tag cannot be used; undefined if it can. */
export function languageFault(language: string): Cause<'bad-path'> | undefined {
  return /^[A-Za-z][\w-]*$/.test(language) ? fileNameFault(language) : badPath.noLanguage;
}

/** Reads the descriptions for `items`, and checks the languages against them. */
export function createContext(
  generator: Origin['generator'],
  model: DefinitionRoot,
  items: readonly Documented[],
  options: GeneratorOptions,
  reporter: Reporter,
): Context {
  const { path } = model.place.source;
  const sources = options.descriptions ?? [];
  const texts = new Texts(items, readDescriptions(sources, reporter), reporter);
  const asked = options.languages ?? [];
  const languages = asked.filter(
    (one, index) => asked.findIndex((other) => languageKey(other) === languageKey(one)) === index,
  );
  const [first = 'en'] = languages;
  const known = texts.languages;
  const isDescribed = (language: string): boolean => fallbackChain(language).some((key) => known.includes(key));
  // In `-lang en,de` with German descriptions, the remarks are the English.
  const isOfRemarks = (language: string): boolean =>
    fallbackChain(language).includes('en') && languages.some(isDescribed);
  for (const language of languages) {
    const cause = languageFault(language);
    if (cause) reporter.report('bad-path', path, { name: pathSource.language, value: language, cause });
    else if (sources[0] && !isDescribed(language) && !isOfRemarks(language)) {
      reporter.report('unknown-language', sources[0].path, { language, known: known.join(', ') || 'none' });
    }
  }
  return {
    origin: { generator, definition: basename(path.replaceAll('\\', '/')), module: model.module },
    options,
    languages: languages.length > 0 ? languages : [first],
    texts,
    describe: sources.length === 0 ? ({ remark }) => remark : (item) => texts.of(item, first).text,
    reporter,
  };
}

/** Puts a run together; undefined if it has failed, so that nothing of it is written. */
export function finishGeneration<Model extends DefinitionRoot>(
  model: Model,
  { origin, options, languages, texts, describe, reporter }: Context,
  files: readonly GeneratedFile[],
  folders: readonly string[],
): Generation<Model> | undefined {
  const coverage = options.descriptions?.length ? languages.map((language) => texts.coverage(language)) : [];
  return reporter.failed ? undefined : { model, origin, files, folders, coverage, describe };
}
