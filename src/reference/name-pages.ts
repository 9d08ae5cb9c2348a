import names from '../../docs-templates/names.njk';
import type { DefinitionRoot, Documented } from '../definition/model.js';
import type { Context } from '../generation.js';
import type { GeneratedFile } from '../output/file.js';
import { htmlTemplate } from '../render.js';

const render = htmlTemplate(names);

/** A page and an index that list names with their texts. */
export function namePages(
  stem: string,
  root: DefinitionRoot,
  items: readonly Documented[],
  { describe }: Context,
): GeneratedFile[] {
  const content = render({
    title: root.title ?? root.module,
    entries: items.map((item) => ({ name: item.name, text: describe(item) })),
  });
  return ['', '-index'].map((ending) => ({ path: `${stem}${ending}.html`, content, kind: 'page' }));
}
