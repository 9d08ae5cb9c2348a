// Cuts strict XML into tags, texts and the rest. sax cannot do that for documents: it passes much that expat refuses.
import { malformed } from '../base/diagnostics/codes/input.js';
import type { Cause } from '../base/diagnostics/entry.js';
import type { Content } from './content.js';
import { doctypeAt } from './doctype.js';
import { readDoctype } from './dtd.js';
import { refuse } from './fault.js';
import { nameEnd, spaceEnd } from './names.js';
import type { TextWindow } from './window.js';

const [BANG, SLASH, LESS, GREATER, QUESTION] = [0x21, 0x2f, 0x3c, 0x3e, 0x3f];
const DECLARATION =
  /^<\?xml[ \t\n]+version[ \t\n]*=[ \t\n]*(["'])[\w.-]*\1(?:[ \t\n]+encoding[ \t\n]*=[ \t\n]*(["'])[A-Za-z][\w.-]*\2)?(?:[ \t\n]+standalone[ \t\n]*=[ \t\n]*(["'])(yes|no)\3)?[ \t\n]*\?>/;
/** The end of a text that more may complete: a reference, `]]>`, or a pair of surrogates. */
const UNFINISHED = /&[^\s&;]*$|\]\]?$|[\ud800-\udbff]$/;
const CDATA = '<![CDATA[';

/** Reads a whole document, or the markup of an entity, into a content. */
export function scan(window: TextWindow, content: Content): void {
  new Scanner(window, content).run();
}

/** Each method reads what stands at `window.at` and moves past it. It gives false if the window must hold more first. */
class Scanner {
  /** An entity closes no element that was open before it. */
  readonly #floor: number;
  #isAtStart: boolean;
  #hasDoctype = false;
  #isStandalone = false;

  constructor(
    private readonly window: TextWindow,
    private readonly content: Content,
  ) {
    this.#floor = content.depth;
    this.#isAtStart = !window.entity;
  }

  run(): void {
    const { window } = this;
    for (;;) {
      const { text, at } = window;
      if (at === text.length) {
        if (!window.more()) break;
      } else if (text.charCodeAt(at) === LESS ? this.markup(text, at) : this.characters(text, at)) {
        this.#isAtStart = false;
      } else if (!window.more()) {
        this.refuse(malformed.endsInTag, at);
      }
    }
    this.content.expectDepth(this.#floor);
  }

  private refuse(cause: Cause<'malformed-xml'>, offset: number, length = 1): never {
    refuse(this.content.faults, this.window.place(offset, length), cause);
  }

  private characters(text: string, at: number): boolean {
    const { window, content } = this;
    if (content.depth === 0) {
      window.at = spaceEnd(text, at);
      if (window.at === at) this.refuse(content.hasRoot ? malformed.textAfterRoot : malformed.textBeforeRoot, at);
      return true;
    }
    const end = text.indexOf('<', at);
    let raw = text.slice(at, end < 0 ? text.length : end);
    if (end < 0 && !window.isLast) raw = raw.replace(UNFINISHED, '');
    if (/[&\]]/.test(raw)) content.text(raw, (index, length) => window.place(at + index, length));
    else content.literal(raw);
    window.at += raw.length;
    return raw !== '';
  }

  private markup(text: string, at: number): boolean {
    if (at + 1 === text.length) return false;
    const next = text.charCodeAt(at + 1);
    if (next === SLASH) return this.endTag(text, at);
    if (next === QUESTION) return this.instruction(text, at);
    if (next !== BANG) return this.startTag(at);
    if (text.startsWith('<!--', at)) return this.comment();
    if (text.startsWith(CDATA, at) && this.content.depth > 0) {
      this.passTo(']]>', CDATA.length, this.content.literal);
      return true;
    }
    if (text.length - at < CDATA.length && !this.window.isLast) return false;
    if (text.slice(at, at + 9).toUpperCase() === '<!DOCTYPE') return this.doctype(text, at);
    return this.refuse(malformed.unknownTag, at);
  }

  private startTag(at: number): boolean {
    const { window, content } = this;
    const tag = content.tags.read(window, at);
    if (!tag) return false;
    window.at = content.tags.end;
    content.open(tag);
    if (content.tags.isEmpty) content.close();
    return true;
  }

  private endTag(text: string, at: number): boolean {
    const { window, content } = this;
    const afterName = nameEnd(text, at + 2, true);
    const end = spaceEnd(text, afterName);
    if (end === text.length) return false;
    if (afterName === at + 2) this.refuse(malformed.unknownTag, at);
    if (text.charCodeAt(end) !== GREATER) this.refuse(malformed.endTagContent, end);
    const name = text.slice(at + 2, afterName);
    if (content.depth === this.#floor) this.refuse(malformed.neverOpened({ name }), at, end + 1 - at);
    if (content.innermost?.name !== name) content.refuseEndTag(name, window.place(at, end + 1 - at));
    content.close();
    window.at = end + 1;
    return true;
  }

  private comment(): true {
    const { window } = this;
    this.passTo('--', 4);
    while (window.at === window.text.length) if (!window.more()) this.refuse(malformed.endsInTag, window.at - 2);
    if (window.text.charCodeAt(window.at) !== GREATER) this.refuse(malformed.hyphensInComment, window.at);
    window.at++;
    return true;
  }

  private instruction(text: string, at: number): boolean {
    const afterName = nameEnd(text, at + 2, true);
    if (afterName + 2 > text.length) return false;
    const isDelimited = spaceEnd(text, afterName) > afterName || text.startsWith('?>', afterName);
    if (afterName === at + 2 || !isDelimited) this.refuse(malformed.unknownTag, at);
    const name = text.slice(at + 2, afterName);
    if (name.toLowerCase() !== 'xml') {
      this.passTo('?>', afterName - at);
      return true;
    }
    if (!this.#isAtStart || name !== 'xml') this.refuse(malformed.lateDeclaration, at, 5);
    if (!text.includes('>', at)) return false;
    const declaration = DECLARATION.exec(text) ?? this.refuse(malformed.declaration, at, 5);
    this.#isStandalone = declaration[4] === 'yes';
    this.window.at += declaration[0].length;
    return true;
  }

  private doctype(text: string, at: number): boolean {
    const { window, content } = this;
    if (!text.startsWith('<!DOCTYPE', at)) this.refuse(malformed.lowerCaseDoctype, at, 9);
    if (this.#hasDoctype || content.hasRoot) this.refuse(malformed.lateDoctype, at, 9);
    if (!window.isLast && !doctypeAt(text, at)) return false;
    this.#hasDoctype = true;
    readDoctype(window, content, this.#isStandalone);
    return true;
  }

  /** Moves past the opening of a comment, instruction or CDATA section, and then its end, however far away that is. */
  private passTo(ending: string, openingLength: number, take?: (piece: string) => void): void {
    const { window } = this;
    const start = window.place(window.at, 1);
    window.at += openingLength;
    for (;;) {
      const { text, at } = window;
      const found = text.indexOf(ending, at);
      let end = found < 0 ? Math.max(at, text.length - ending.length) : found;
      if (end > at && found < 0 && /[\udc00-\udfff]/.test(text.charAt(end))) end--;
      take?.(text.slice(at, end));
      window.at = found < 0 ? end : end + ending.length;
      if (found >= 0) return;
      if (!window.more()) refuse(this.content.faults, start, malformed.endsInSection);
    }
  }
}
