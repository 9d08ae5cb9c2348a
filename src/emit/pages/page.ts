import type { Documented } from '../../model/definition/model.js';
import { LABEL_NAMES, type Label } from '../../model/descriptions/labels.js';
import { languageKey } from '../../model/descriptions/read.js';
import { fallbackChain } from '../../model/descriptions/texts.js';
import type { Place } from '../../base/place.js';
import type { Context } from '../context.js';
import { escapeXml } from '../../xml/escape.js';
import type { Anchors, Named } from './anchors.js';
import type { Book } from './book.js';
import { directionOf, languageTag, remarkLanguage } from './language.js';
import { Markdown, type Heading, type Locate } from './markdown.js';

const BRIEF_LENGTH = 160;

/** The words of the reference in one language. Every string that it gives is HTML. */
export class Page {
  readonly labels: Readonly<Record<Label, string>>;
  /** The other languages that its texts so far have fallen back to. */
  readonly fallbacks = new Set<string>();

  readonly anchors: Anchors;

  readonly #markdown: Markdown;
  readonly #remarkLanguage: string;
  readonly #direction: string;
  readonly #briefs = new Map<Documented, string>();

  constructor(
    readonly language: string,
    private readonly book: Book,
    private readonly context: Context,
  ) {
    const labels = LABEL_NAMES.map((label) => [label, escapeXml(context.texts.label(label, language))]);
    this.labels = Object.fromEntries(labels) as Record<Label, string>;
    this.anchors = book.anchors;
    this.#markdown = new Markdown(book.anchors, context.reporter);
    const remarks = remarkLanguage(context);
    // Remarks in `en` are as good as translated for `en-GB`.
    this.#remarkLanguage = fallbackChain(language).at(-1) === fallbackChain(remarks).at(-1) ? language : remarks;
    this.#direction = directionOf(language) === 'rtl' ? ' dir="auto"' : '';
  }

  /** `html` as a link to a thing, if the page shows that. */
  link(item: Named, html = escapeXml(item.name), attributes = ''): string {
    const anchor = this.anchors.of(item);
    return anchor === undefined ? html : `<a${attributes} href="#${anchor}">${html}</a>`;
  }

  /** `html` as a link into the reference of another module, if that is known to have the name. */
  linkElsewhere(name: string, html: string): string {
    const { elsewhere, root, folder } = this.book;
    const address = elsewhere.get(name)?.(this.language);
    if (address === undefined) return html;
    return `<a href="${'../'.repeat(`${root.module}/${folder}`.split('/').length)}${address}">${html}</a>`;
  }

  /** The attribute that makes an element the place of a thing. */
  id(item: Named): string {
    return ` id="${this.anchors.of(item) ?? ''}"`;
  }

  /** Empty elements for the further anchors of a thing. */
  aliases(item: Named): string {
    return this.anchors.aliasesOf(item).reduce((html, alias) => `${html}<span id="${alias}"></span>`, '');
  }

  /** The anchors of a thing that has a section. */
  place(item: Named): { anchor: string; aliases: string } {
    return { anchor: this.anchors.of(item) ?? '', aliases: this.aliases(item) };
  }

  /** A label with some HTML in place of its `{}`, or after it if a user's own has none. */
  phrase(label: Label, html: string): string {
    const words = this.labels[label];
    return words.includes('{}') ? words.replace('{}', () => html) : `${words} ${html}`;
  }

  badge(label: Label): string {
    return ` <span class="badge ${label}">${this.labels[label]}</span>`;
  }

  /** The badges for `since` and `deprecated`. */
  history({ since, deprecated }: Pick<Documented, 'since' | 'deprecated'>): string {
    const came =
      since === undefined ? '' : ` <span class="badge since">${this.labels.since} ${escapeXml(since)}</span>`;
    return deprecated === undefined ? came : came + this.badge('deprecated');
  }

  /** All that is said of a thing: its text, and why it is deprecated. Empty where there is nothing. */
  text(item: Documented): string {
    const { text, language, place } = this.context.texts.of(item, this.language);
    const reason = item.deprecated ? this.prose('text reason', item.deprecated, undefined, item.place) : '';
    return this.prose('text', text, language, place ?? item.place) + reason;
  }

  /** A text of the definition that has no id, and so no translation. */
  remark(text: string, place: Place): string {
    return this.prose('text', text, undefined, place);
  }

  /** The start of a thing's text, for where it is mentioned. Its length is bounded, as a thing may be mentioned often. */
  brief(item: Documented): string {
    let html = this.#briefs.get(item);
    if (html === undefined) {
      const { text, language } = this.context.texts.of(item, this.language);
      html = this.prose('brief', shorten(text), language);
      this.#briefs.set(item, html);
    }
    return html;
  }

  /** The opening chapter, which is Markdown whatever the remarks are. */
  chapter(text: string, language: string | undefined, locate: Locate): { html: string; headings: Heading[] } {
    const { html, headings } = this.#markdown.renderChapter(text, locate);
    return { html: this.block('intro', text, html, language), headings };
  }

  private prose(kind: string, text: string, language: string | undefined, place?: Place): string {
    if (text === '') return '';
    const html = this.book.root.markdown ? this.#markdown.render(text, place && (() => place)) : undefined;
    return this.block(kind, text, html, language);
  }

  private block(kind: string, text: string, markdown: string | undefined, language = this.#remarkLanguage): string {
    const classes = markdown === undefined ? kind : `${kind} markdown`;
    const html = markdown ?? escapeXml(text);
    if (language === this.language || languageKey(language) === languageKey(this.language)) {
      return `<div class="${classes}"${this.#direction}>${html}</div>`;
    }
    this.fallbacks.add(languageTag(language));
    return `<div class="${classes} fallback" lang="${escapeXml(languageTag(language))}" dir="auto">${html}</div>`;
  }
}

/** The first paragraph, cut after a sentence or else a word where it is long. */
function shorten(text: string): string {
  const [start = ''] = text
    .slice(0, BRIEF_LENGTH + 1)
    .trimStart()
    .split(/\n\s*\n/, 1);
  if (start.length <= BRIEF_LENGTH) return start;
  return /^[^]*[.!?](?=\s)/.exec(start)?.[0] ?? `${start.replace(/\s+\S*$|[\ud800-\udbff]$/, '')}...`;
}
