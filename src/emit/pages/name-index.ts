import { groupBy } from '../../base/group.js';
import { escapeXml } from '../../xml/escape.js';
import type { Listing } from './anchors.js';
import type { Page } from './page.js';

/** The names that start with one letter. */
export interface Letter {
  readonly letter: string;
  readonly names: readonly (readonly Listing[])[];
}

/** Sorts without regard to case, and in the same way in every locale. */
export function sortedBy<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  const keyed = items.map((item) => ({ item, key: nameOf(item).toLowerCase() }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0)).map(({ item }) => item);
}

/** Each name once, with all that bear it. What starts with no letter from A to Z is under `#`. */
export function alphabet(listings: readonly Listing[]): Letter[] {
  const byName = groupBy(listings, ({ name }) => name);
  const sorted = sortedBy([...byName.values()], ({ 0: { name } }) => name);
  const letters = groupBy(sorted, ({ 0: { name } }) => (/^[a-z]/i.test(name) ? name.charAt(0).toUpperCase() : '#'));
  return [...letters].map(([letter, names]) => ({ letter, names }));
}

/** The entries of one letter, which lead to the page at `address`. Those of a name are listed kind by kind. */
export function letterHtml({ names }: Letter, { anchors, labels }: Page, address: string): string {
  const link = ({ name, owner, title = name, item }: Listing): string =>
    `<a${owner === undefined ? ' class="top"' : ''} href="${address}#${anchors.of(item) ?? ''}">${escapeXml(owner ?? title)}</a>`;
  const entries = names.map((alike) => {
    let html = `<div><dt>${escapeXml(alike[0]?.name ?? '')}</dt>`;
    groupBy(alike, (one) => one.kind).forEach((listings, kind) => {
      html += `<dd><small>${labels[kind]}</small> ${listings.map(link).join(' ')}</dd>`;
    });
    return `${html}</div>\n`;
  });
  return `<dl class="names">\n${entries.join('')}</dl>`;
}
