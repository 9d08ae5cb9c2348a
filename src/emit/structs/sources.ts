import header from '../../../templates/structs/header.njk';
import source from '../../../templates/structs/source.njk';
import type { GeneratedFile } from '../../base/file.js';
import { banner } from '../../c/banner.js';
import type { StructSet } from '../../model/structs/model.js';
import type { Rules } from '../../rules/tables.js';
import type { Context } from '../context.js';
import type { WgenOptions } from '../options.js';
import { textTemplate } from '../render.js';
import { headerView, type HeaderView } from './header-view.js';
import { sourceView, type SourceView } from './source-view.js';

const render = {
  header: textTemplate<HeaderView>(header),
  source: textTemplate<SourceView & { hasDeprecated: boolean }>(source),
};

/** The header and the tables of a module's structs. */
export function structSources(
  set: StructSet,
  rules: Rules,
  { origin, options, describe }: Context,
  { warnDeprecated = false, small = false }: Pick<WgenOptions, 'warnDeprecated' | 'small'>,
): GeneratedFile[] {
  const head = banner(origin, options.banner);
  const view = headerView(set, describe, warnDeprecated);
  const hasDeprecated = view.has.deprecated;
  return [
    { path: set.header, content: head + render.header(view), kind: 'source' },
    {
      path: set.header.replace(/h$/, 'c'),
      content: head + render.source({ ...sourceView(set, rules, small), hasDeprecated }),
      kind: 'source',
    },
  ];
}
