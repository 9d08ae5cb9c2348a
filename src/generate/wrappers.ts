import { pathSource } from '../base/diagnostics/codes/definition.js';
import type { Place } from '../base/place.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import { createContext, finishGeneration, type Generation } from '../emit/context.js';
import type { WgenOptions } from '../emit/options.js';
import { wrapperPages } from '../emit/pages/wrapper-pages.js';
import type { Source } from '../base/source.js';
import { moduleNameFault } from '../model/definition/paths.js';
import { documentedItems, type WrapperSet } from '../model/wrappers/model.js';
import { withPortableNames } from '../emit/portable.js';
import { withShields } from '../emit/wrappers/shields.js';
import { linksOf } from './links.js';
import { loadWrappers } from './load.js';
import { generateStructs } from './structs.js';
import { wrapperSources } from '../emit/wrappers/sources.js';

const FOLDERS = ['wrapper/public', 'wrapper/impl', 'wrapper/bin'];

/** All of wgen but the disk. Undefined if the run has failed. */
export function generateWrappers(
  source: Source,
  options: WgenOptions,
  reporter: Reporter,
): Generation<WrapperSet> | undefined {
  const cause = options.module === undefined ? undefined : moduleNameFault(options.module);
  if (cause) reporter.report('bad-path', source.path, { name: pathSource.module, value: options.module ?? '', cause });
  const loaded = loadWrappers(source, options, reporter);
  if (!loaded) return undefined;
  const { set } = loaded;
  const context = createContext('wgen', set, documentedItems(set), options, reporter);
  if (reporter.errorCount > 0) return undefined;
  if (options.structs) return generateStructs(loaded, context, options);
  const sources = withShields(wrapperSources(set, context, loaded.rules, options.warnDeprecated), set);
  const pages =
    options.docs === false ? [] : wrapperPages(loaded, context, options.all ?? false, linksOf(set, options, reporter));
  const placeOf = (owner?: string): Place => (set.nodes.find(({ wrapperName }) => wrapperName === owner) ?? set).place;
  return finishGeneration(set, context, withPortableNames([...sources, ...pages], context, placeOf), FOLDERS);
}
