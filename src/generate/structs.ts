import { finishGeneration, type Context, type Generation } from '../emit/context.js';
import type { WgenOptions } from '../emit/options.js';
import { structPages } from '../emit/pages/struct-pages.js';
import { withPortableNames } from '../emit/portable.js';
import { structSources } from '../emit/structs/sources.js';
import { layOutStructs } from '../model/structs/layout.js';
import type { WrapperSet } from '../model/wrappers/model.js';
import { compileRules } from '../rules/compile.js';
import { linksOf } from './links.js';
import type { LoadedWrappers } from './load.js';

/** The wrappers of the same module have other folders, so neither run takes the other's files for stale. */
const FOLDERS = ['structs'];

/** What `wgen --structs` gives for a sound definition. Undefined if the run has failed. */
export function generateStructs(
  loaded: LoadedWrappers,
  context: Context,
  options: WgenOptions,
): Generation<WrapperSet> | undefined {
  const { set, rules = compileRules(set, context.reporter) } = loaded;
  const structs = layOutStructs(set, options);
  const all = options.all ?? false;
  const pages =
    options.docs === false
      ? []
      : structPages(structs, loaded.rules, context, { all, elsewhere: linksOf(set, options, context.reporter) });
  const files = [...structSources(structs, rules, context, options), ...pages];
  return finishGeneration(
    set,
    context,
    withPortableNames(files, context, () => set.place),
    FOLDERS,
  );
}
