// The pieces of HTML that both kinds of reference repeat for each member. All that goes in and comes out is HTML.
import type { Constant } from '../../model/definition/model.js';
import type { Label } from '../../model/descriptions/labels.js';
import { escapeXml } from '../../xml/escape.js';
import type { Named } from './anchors.js';
import type { Section } from './book.js';
import type { Page } from './page.js';

/** A table of members, or nothing where there are none. Its `kind` tells the style sheet what the columns are. */
export function table(kind: string, headings: readonly string[], rows: readonly string[]): string {
  if (rows.length === 0) return '';
  const head = headings.map((heading) => `<th scope="col">${heading}</th>`).join('');
  return `<table class="members ${kind}"><thead><tr>${head}</tr></thead><tbody>\n${rows.join('')}</tbody></table>\n`;
}

/** The row that is the place of a member. Its name leads to `target`, else to the row, so that a reader can take the link. */
export function row(
  page: Page,
  item: Named,
  badges: string,
  cells: readonly string[],
  name?: string,
  target = item,
): string {
  const link = page.link(target, name, ' class="name"');
  return `<tr${page.id(item)}><th>${page.aliases(item)}${link}${badges}</th><td>${cells.join('</td><td>')}</td></tr>\n`;
}

export function headings(page: Page, ...labels: Label[]): string[] {
  return labels.map((label) => page.labels[label]);
}

export function constantTable(page: Page, constants: readonly Constant[]): string {
  const rows = constants.map((constant) =>
    row(page, constant, page.history(constant), [
      escapeXml(constant.type),
      escapeXml(shownValue(constant)) + aside(constant.unit),
      page.text(constant),
    ]),
  );
  return table('constants', headings(page, 'name', 'type', 'value', 'description'), rows);
}

/** C has a byte beyond ASCII as an escape, which no reader wants. */
function shownValue({ literal, value }: Constant): string {
  return literal.startsWith('"') && /[^ -~]/.test(value) && !value.includes('\\') ? `"${value}"` : literal;
}

/** Plain text that stands, quieter, after something else. */
export function aside(text: string | undefined): string {
  return text ? ` <small>${escapeXml(text)}</small>` : '';
}

/** Code, to which the script adds a button that copies it. */
export function codeBlock(html: string, badges = ''): string {
  return `<div class="code"><pre><code>${html}</code></pre>${badges && `<p class="badges">${badges}</p>`}</div>`;
}

export function includeLine(header: string): string {
  return codeBlock(`<b>#include</b> <u>&quot;${escapeXml(header)}&quot;</u>`);
}

/** A function, macro or type with its own place: the code that declares it, then what is said of it. */
export function declared(page: Page, item: Named, code: string, badges: string, body: string): string {
  return `<div class="member"${page.id(item)}>${page.aliases(item)}${codeBlock(code, badges)}${body}</div>\n`;
}

/** Links or names, side by side. */
export function list(kind: string, entries: readonly string[]): string {
  return entries.length > 0 ? `<ul class="${kind}"><li>${entries.join('</li><li>')}</li></ul>` : '';
}

/** A function that is the same for all of a kind, and that a label explains. Its strings need no escaping. */
export interface Explained extends Named {
  readonly label: Label;
  readonly result: string;
  /** With their brackets. */
  readonly parameters: string;
}

export function explained(page: Page, functions: readonly Explained[]): string {
  const linked = (code: string): string => code.replace(/\w+/g, (word) => page.linkElsewhere(word, word));
  const members = functions.map((one) => {
    const code = `${linked(one.result)} ${page.link(one, one.name, ' class="name"')}${linked(one.parameters)}`;
    return declared(page, one, code, '', `<div class="text">${page.labels[one.label]}</div>`);
  });
  return members.join('');
}

export function appendix(page: Page, topic: 'base' | 'accessors' | 'calls', functions: readonly Explained[]): Section {
  const { labels } = page;
  return {
    anchor: `@${topic}`,
    aliases: '',
    kind: 'appendix',
    label: 'reference',
    name: labels[topic],
    otherName: '',
    badges: '',
    text: `<div class="text">${labels[`${topic}.about`]}</div>`,
    facts: [],
    blocks: [{ heading: '', label: 'kind.function', html: explained(page, functions) }],
  };
}
