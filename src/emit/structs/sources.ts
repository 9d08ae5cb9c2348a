import header from '../../../templates/structs/header.njk';
import source from '../../../templates/structs/source.njk';
import type { GeneratedFile } from '../../base/file.js';
import { banner } from '../../c/banner.js';
import type { StructSet } from '../../model/structs/model.js';
import type { Rules } from '../../rules/tables.js';
import type { Context } from '../context.js';
import { textTemplate } from '../render.js';
import { headerView, type HeaderView } from './header-view.js';
import { sourceView, type SourceView } from './source-view.js';

const render = { header: textTemplate<HeaderView>(header), source: textTemplate<SourceView>(source) };

/** The header and the tables of a module's structs. */
export function structSources(set: StructSet, rules: Rules, { origin, options, describe }: Context): GeneratedFile[] {
  const head = banner(origin, options.banner);
  return [
    { path: set.header, content: head + render.header(headerView(set, describe)), kind: 'source' },
    { path: set.header.replace(/h$/, 'c'), content: head + render.source(sourceView(set, rules)), kind: 'source' },
  ];
}
