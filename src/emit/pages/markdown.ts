import type { Marked, RendererObject, Token, TokenizerAndRendererExtension, Tokens } from 'marked';
import loadMarked from 'marked?lazy';
import type { Place } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { escapeXml } from '../../xml/escape.js';
import type { Anchors } from './anchors.js';
import { complexMarkdown, refusedLink } from '../../base/diagnostics/codes/reference.js';
import type { Cause } from '../../base/diagnostics/entry.js';

/** A heading of the opening chapter. */
export interface Heading {
  readonly anchor: string;
  readonly depth: number;
  /** Without its markup. */
  readonly text: string;
}

/** Finds where a piece of a text stands, for a warning. */
export type Locate = (piece: string) => Place;

/** `[Car.type]`, with or without a code span inside, where it is not the start of a link of Markdown's own. */
const MENTION = /^\[(`?)([A-Za-z_\xc0-\uffff][\w.:\xb7-\uffff-]*)\1\](?![([])/;
const SAFE_LINK = /^(?:(?:https?|mailto):|[^:/\\?#]+(?:[/?#]|$)|\/(?![/\\])|\?)/i;
const NAMED_CHARACTERS = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const EMBEDDED_IMAGE = /^data:image\/(?:png|jpeg|gif|webp);base64,[\w+/=]+$/;

/** marked recurses for each level of nesting, and takes quadratic time in the marks of one paragraph. */
const MAX_NESTING = 32;
const MAX_MARKS = 1000;
/** It fills each row of a table up to the width of the first. */
const MAX_COLUMNS = 64;

/** Turns Markdown into HTML that can neither run nor fetch anything, and checks its links. */
export class Markdown {
  #marked: Marked | undefined;
  #locate: Locate | undefined;
  #headings = new Map<Token, Heading>();
  #headingAnchors = new Set<string>();

  constructor(
    private readonly anchors: Anchors,
    private readonly reporter: Reporter,
  ) {}

  /** Undefined where the text is past the limits. Without `locate` there are no warnings. */
  render(text: string, locate?: Locate): string | undefined {
    return this.convert(text, locate, false);
  }

  /** As `render`, but its headings are those of the page, and later texts may link to them. */
  renderChapter(text: string, locate: Locate): { html: string | undefined; headings: Heading[] } {
    return { html: this.convert(text, locate, true), headings: [...this.#headings.values()] };
  }

  private convert(text: string, locate: Locate | undefined, isChapter: boolean): string | undefined {
    const giveUp = (cause: Cause<'complex-markdown'>): undefined => {
      if (locate) this.reporter.report('complex-markdown', locate(''), { cause });
      return undefined;
    };
    const cause = excess(text);
    if (cause) return giveUp(cause);
    this.#locate = locate;
    const marked = (this.#marked ??= this.configure());
    try {
      const tokens = marked.lexer(text);
      if (isChapter) {
        this.#headings = outline(tokens);
        this.#headingAnchors = new Set([...this.#headings.values()].map(({ anchor }) => anchor));
      }
      // A wide table scrolls, which must work by keyboard too.
      return marked.parser(tokens).replaceAll('<table>', '<table tabindex="0">').trim();
    } catch (error) {
      // `excess` only estimates how marked reads a text.
      if (error instanceof RangeError) return giveUp(complexMarkdown.tooDeep);
      throw error;
    }
  }

  private configure(): Marked {
    const none = (): undefined => undefined;
    const mention: TokenizerAndRendererExtension = {
      name: 'mention',
      level: 'inline',
      tokenizer(source, before) {
        const [raw, , id = ''] = MENTION.exec(source) ?? [];
        const isSubscript = /[\w\])]$/.test(before.at(-1)?.raw.slice(-1) ?? '');
        if (!raw || isSubscript || this.lexer.state.inLink || id.toLowerCase() in this.lexer.tokens.links) return;
        return { type: 'mention', raw, id };
      },
      renderer: ({ raw, id }) => {
        const name = escapeXml(String(id));
        const anchor = this.resolve(String(id), raw);
        return anchor === undefined ? `[${name}]` : `<a href="#${anchor}"><code>${name}</code></a>`;
      },
    };
    // With no tokens for HTML, it is text like any other.
    return new (loadMarked().Marked)({
      tokenizer: { html: none, tag: none },
      extensions: [mention],
      renderer: this.renderer(),
    });
  }

  private renderer(): RendererObject {
    const linked = (href: string, html: string, title?: string | null): string => {
      const target = this.target(href);
      const tip = title ? ` title="${escapeXml(title)}"` : '';
      return target === undefined ? html : `<a href="${escapeXml(target)}"${tip}>${html}</a>`;
    };
    const headingOf = (token: Token): Heading | undefined => this.#headings.get(token);
    return {
      link({ raw, href, title, tokens }) {
        // An address that stands by itself means what it says.
        const address = raw.startsWith('[') ? withoutReferences(href) : href;
        return linked(address, this.parser.parseInline(tokens), title && withoutReferences(title));
      },
      image: ({ href, text }) => {
        if (EMBEDDED_IMAGE.test(href)) return `<img src="${href}" alt="${escapeXml(withoutReferences(text))}">`;
        this.refuse(href, refusedLink.image);
        return escapeXml(withoutReferences(text));
      },
      heading(token) {
        const html = this.parser.parseInline(token.tokens);
        const heading = headingOf(token);
        if (!heading) return `<p><strong>${html}</strong></p>\n`;
        return `<h${heading.depth} id="${escapeXml(heading.anchor)}">${html}</h${heading.depth}>\n`;
      },
      checkbox: ({ checked }) => (checked ? '&#x2611; ' : '&#x2610; '),
    };
  }

  private target(href: string): string | undefined {
    if (href.startsWith('#')) {
      const anchor = this.resolve(href.slice(1), href);
      return anchor === undefined ? undefined : `#${anchor}`;
    }
    // Browsers skip spaces and controls, also inside a scheme.
    if (SAFE_LINK.test(href) && !/^ |[^ -\uffff]/.test(href)) return href;
    this.refuse(href, refusedLink.scheme);
    return undefined;
  }

  private resolve(id: string, raw: string): string | undefined {
    const heading = raw.startsWith('#') ? [`@intro.${id}`, id].find((one) => this.#headingAnchors.has(one)) : undefined;
    const anchor = heading ?? this.anchors.find(id);
    if (anchor === undefined && this.#locate) {
      this.reporter.report('broken-link', this.#locate(raw), { target: id, suggestion: () => this.anchors.near(id) });
    }
    return anchor;
  }

  private refuse(target: string, cause: Cause<'refused-link'>): void {
    if (this.#locate) this.reporter.report('refused-link', this.#locate(target), { target, cause });
  }
}

/** marked leaves the references to characters in a link as they are typed. A scheme is checked only after this. */
function withoutReferences(text: string): string {
  return text.replace(
    /&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|(\w+));/g,
    (typed, decimal?: string, hex?: string, name?: string) => {
      if (name !== undefined) return NAMED_CHARACTERS.get(name) ?? typed;
      const code = decimal === undefined ? parseInt(hex ?? '', 16) : Number(decimal);
      return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
    },
  );
}

/** Why a text is too much for marked; undefined if it is not. */
function excess(text: string): Cause<'complex-markdown'> | undefined {
  const prose = text.replace(/^(```|~~~)[^]*?(?:^\1|$(?![^]))/gm, '');
  const nesting = new RegExp(`^(?: {0,3}>| {2}|\\t| ?(?:[-+*]|\\d{1,9}[.)])[ \\t]){${MAX_NESTING}}`, 'm');
  if (nesting.test(prose.replace(/^[-*_ \t]+$/gm, ''))) return complexMarkdown.nesting({ limit: MAX_NESTING });
  if (new RegExp(`^(?:[ :>\\t-]*\\|){${MAX_COLUMNS + 2}}`, 'm').test(prose))
    return complexMarkdown.columns({ limit: MAX_COLUMNS });
  const isDense = (block: string): boolean =>
    block.length > MAX_MARKS && (block.match(/[*_~[`<)]/g)?.length ?? 0) > MAX_MARKS;
  return prose.split(/\n\s*(?=\n|[|#]|[-+*] |\d+[.)] )/).some(isDense)
    ? complexMarkdown.marks({ limit: MAX_MARKS })
    : undefined;
}

/** The headings of a chapter. The highest become `h2`, since the page has its `h1`. */
function outline(tokens: readonly Token[]): Map<Token, Heading> {
  const headings = tokens.filter((token): token is Tokens.Heading => token.type === 'heading');
  const top = headings.reduce((least, { depth }) => Math.min(least, depth), 6);
  const counts = new Map<string, number>();
  return new Map(
    headings.map((token) => {
      const text = plainText(token);
      const slug = text.toLowerCase().replaceAll(' ', '-').replace(new RegExp('[^\\p{L}\\p{M}\\p{N}_-]', 'gu'), '');
      const count = (counts.get(slug) ?? 0) + 1;
      counts.set(slug, count);
      const anchor = `@intro.${slug}${count > 1 ? `.${count}` : ''}`;
      return [token, { anchor, depth: Math.min(token.depth - top + 2, 6), text }];
    }),
  );
}

function plainText(token: Token): string {
  if ('tokens' in token && token.tokens) return token.tokens.map(plainText).join('');
  return 'text' in token ? String(token.text) : token.raw.replace(/[[\]`]/g, '');
}
