import type { Context } from '../generation.js';
import type { GeneratedFile } from '../output/file.js';
import type { WrapperSet } from '../wrappers/model.js';
import { namePages } from './name-pages.js';

/** The reference of a sound definition. With `all`, it shows the nodes that are not public too. */
export function wrapperPages(set: WrapperSet, context: Context, all: boolean): GeneratedFile[] {
  const nodes = set.nodes.filter(({ isPublic }) => all || isPublic);
  return context.languages.flatMap((language) =>
    namePages(`wrapper/doc/${set.docname}-${language}`, set, nodes, context),
  );
}
