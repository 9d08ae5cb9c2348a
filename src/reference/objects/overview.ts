import type { Block } from '../book.js';
import { headings, table } from '../markup.js';
import type { Page } from '../page.js';
import { picture, type Branch } from '../tree.js';
import type { ShownType } from './shown.js';

/** The picture of who implements what, and a line for each type. */
export function overviewOf(page: Page, types: readonly ShownType[]): Block[] {
  const { labels } = page;
  const branch = ({ type, heirs }: ShownType): Branch => ({
    html: page.link(type) + (type.kind === 'interface' ? ` <small>${labels.interface}</small>` : ''),
    branches: heirs.map(branch),
  });
  const roots = types.filter(({ type, heirs }) => !type.interface && (heirs.length > 0 || type.kind === 'interface'));
  const summary = (kind: string): string => {
    const rows = types
      .filter(({ type }) => type.kind === kind)
      .map(
        ({ type }) =>
          `<tr><th scope="row">${page.link(type)}${page.history(type)}</th><td>${page.brief(type)}</td></tr>\n`,
      );
    return table('summary', headings(page, 'name', 'description'), rows);
  };
  return [
    { heading: labels.structure, html: picture(roots.map(branch)) },
    { heading: labels.interfaces, html: summary('interface') },
    { heading: labels.objects, html: summary('object') },
  ];
}
