import { Reporter } from '../base/diagnostics/reporter.js';
import type { OgenOptions, WgenOptions } from '../emit/options.js';
import type { Elsewhere } from '../emit/pages/book.js';
import { addressesIn } from '../emit/pages/elsewhere.js';
import type { Definition } from '../model/definition/either.js';
import { withExternalTypes } from '../model/objects/model.js';
import { loadDefinition } from './load.js';

/** What the pages of a definition can link to: the definitions that the user names, and those that it has interfaces from. */
export function linksOf(own: Definition, options: OgenOptions & WgenOptions, reporter: Reporter): Elsewhere {
  const search = { readFile: options.readFile, mountpoint: options.mountpoint };
  const named = (options.linkDocs ?? []).map((source) => loadDefinition(source, search, reporter));
  const sources = new Set(own.kind === 'objects' ? withExternalTypes(own).map(({ place }) => place.source) : []);
  sources.delete(own.place.source);
  // Only the interface had to be sound. If the rest of its definition is not, there is no page to link to.
  const used = [...sources].map(({ path, text }) => loadDefinition({ path, content: text }, search, new Reporter()));
  return addressesIn(
    [...named, ...used].filter((one) => one !== undefined),
    options.structs,
  );
}
