import type { Documented } from '../../../model/definition/model.js';
import { ancestorOf, type Enum } from '../../../model/objects/model.js';
import type { Block } from '../book.js';
import { headings, table } from '../markup.js';
import type { Page } from '../page.js';
import { picture, type Branch } from '../tree.js';
import type { ShownType } from './shown.js';

/** The picture of who implements and extends what, and a line for each type. */
export function overviewOf(page: Page, types: readonly ShownType[], enums: readonly Enum[]): Block[] {
  const { labels } = page;
  const branch = ({ type, heirs }: ShownType): Branch => ({
    html: page.link(type) + (type.kind === 'interface' ? ` <small>${labels.interface}</small>` : ''),
    branches: heirs.map(branch),
  });
  const roots = types.filter(({ type, heirs }) => !ancestorOf(type) && heirs.length > 0);
  const summary = (items: readonly Documented[]): string => {
    const rows = items.map(
      (one) => `<tr><th>${page.link(one)}${page.history(one)}</th><td>${page.brief(one)}</td></tr>\n`,
    );
    return table('summary', headings(page, 'name', 'description'), rows);
  };
  const all = types.map(({ type }) => type);
  return [
    { heading: labels.structure, html: picture(roots.map(branch)) },
    { heading: labels.interfaces, html: summary(all.filter(({ kind }) => kind === 'interface')) },
    { heading: labels.objects, html: summary(all.filter(({ kind }) => kind === 'object')) },
    { heading: labels.enums, html: summary(enums) },
  ];
}
