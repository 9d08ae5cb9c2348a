// Reads a definition with the sax parser under xml2js, by its documented members alone. sax finds the tags, texts,
// comments and instructions, and forgives what people type. Two things are kept from it, because it would lose facts:
// - Attributes, which tags.ts reads. sax drops a repeated one, gives no places, and is slow. So it sees `<name>`.
// - References, which entities.ts expands. sax knows no DOCTYPE's entities. So it sees a stand-in for each `&`.
// For speed, it is also spared the indentation after a tag, and an empty element that follows: that is most of a file.
import { Parser } from 'xml2js/lib/parser.js';
import { malformed } from '../base/diagnostics/codes/input.js';
import type { Cause } from '../base/diagnostics/entry.js';
import type { SourceText } from '../base/place.js';
import { Content } from './content.js';
import { findDoctype } from './doctype.js';
import { FORBIDDEN_CHARACTER, refuseCharacter } from './entities.js';
import { refuse, type Faults } from './fault.js';
import { spaceEnd } from './names.js';
import { scan } from './scanner.js';
import type { XmlHandler, XmlStartTag } from './tree.js';
import { TextWindow } from './window.js';

interface SaxParser {
  /** How many characters it has read. */
  readonly position: number;
  /** The position after the `<` of the last tag. */
  readonly startTagPosition: number;
  readonly ENTITIES: Readonly<Record<string, unknown>>;
  onopentag: () => void;
  onclosetag: () => void;
  ontext: (text: string) => void;
  oncdata: (text: string) => void;
  onsgmldeclaration: () => void;
  onerror: (error: Error) => void;
  onend: () => void;
  resume(): void;
  write(text: string): void;
  close(): void;
}

/** Stands for `&` in what sax reads. XML forbids it, so no file holds it. */
const AMPERSAND = '\x01';

/** By the start of sax's message, where its own words are unclear. */
const CAUSES = Object.entries({
  'Non-whitespace before first tag': malformed.textBeforeRoot,
  'Text data outside of root node': malformed.textAfterRoot,
  'Malformed comment': malformed.hyphensInComment,
  'Invalid characters in closing tag': malformed.endTagContent,
});

/** Hands the elements and texts of a definition to a handler. Throws `Abandoned` after a fault that ends the reading. */
export function readWithSax(source: SourceText, handler: XmlHandler, faults: Faults): void {
  new SaxReader(source, handler, faults).read();
}

class SaxReader {
  /** A new one for each file, since a reused one passes malformed XML. */
  readonly #sax = (new Parser() as unknown as { saxParser: SaxParser }).saxParser;
  readonly #window: TextWindow;
  readonly #content: Content;
  /** How many characters of the file sax was spared so far. */
  #skipped = 0;
  /** The start tag that sax is reading. */
  #tag: XmlStartTag | undefined;
  /** Where the text that comes next starts, at the earliest. */
  #textStart = 0;

  constructor(source: SourceText, handler: XmlHandler, faults: Faults) {
    // DOS editors end a file with Ctrl-Z.
    this.#window = new TextWindow(source.text.endsWith('\x1a') ? source.text.slice(0, -1) : source.text, source);
    this.#content = new Content(handler, faults, scan, this.#sax.ENTITIES);
  }

  read(): void {
    const { text } = this.#window;
    const forbidden = text.search(FORBIDDEN_CHARACTER);
    if (forbidden >= 0) refuseCharacter(this.#content.faults, this.#window.place(forbidden, 1), text[forbidden]);
    const doctype = findDoctype(text);
    for (const [name, value] of doctype?.entities ?? []) this.#content.entities.declared.set(name, value);
    this.listen();
    const rest = doctype ? text.slice(0, doctype.start).padEnd(doctype.end) + text.slice(doctype.end) : text;
    this.feed(rest.replaceAll('&', AMPERSAND));
  }

  /** The offset in the file up to which sax has read. */
  private get offset(): number {
    return this.#sax.position + this.#skipped;
  }

  /** The offset in the file of the last `<`, unless that began a start tag. */
  private get tagStart(): number {
    return this.#sax.startTagPosition - 1 + this.#skipped;
  }

  private feed(text: string): void {
    const sax = this.#sax;
    const content = this.#content;
    const opening = /<(?!\s*[/!?])/g;
    while (opening.test(text)) {
      const { offset } = this;
      const start = opening.lastIndex - 1;
      const followsTag = offset === this.#textStart && content.depth > 0 && spaceEnd(text, offset) === start;
      if (followsTag) content.literal(text.slice(offset, start));
      else sax.write(text.slice(offset, start + 1));
      // What looks like a tag may stand in a comment.
      if (!followsTag && sax.startTagPosition !== sax.position) continue;

      const tag = content.tags.read(this.#window, start) ?? this.refuse(malformed.endsInTag, start);
      const { end, isEmpty } = content.tags;
      if (followsTag && isEmpty) {
        content.open(tag);
        content.close();
      } else {
        this.#tag = tag;
        sax.write(`${followsTag ? '<' : ''}${tag.name}${isEmpty ? '/>' : '>'}`);
      }
      this.#skipped = end - sax.position;
      this.#textStart = opening.lastIndex = end;
    }
    sax.write(text.slice(this.offset));
    sax.close();
  }

  private listen(): void {
    const sax = this.#sax;
    const content = this.#content;
    sax.onopentag = () => {
      content.open(this.#tag ?? this.refuse(malformed.unknownTag, this.tagStart));
      this.#tag = undefined;
    };
    sax.onclosetag = () => {
      content.close();
      this.#textStart = this.offset;
    };
    sax.ontext = (text) => {
      if (content.depth > 0) this.addText(text);
    };
    sax.oncdata = (text) => {
      if (content.depth > 0) content.literal(text.replaceAll(AMPERSAND, '&'));
    };
    sax.onsgmldeclaration = () => this.refuse(malformed.unknownTag, this.tagStart);
    sax.onerror = ({ message }) => {
      // sax minds a comment of over 64 KiB, but the limit on the size of a file is enough.
      if (message.startsWith('Max buffer length exceeded')) sax.resume();
      else this.explain(message);
    };
    sax.onend = () => undefined;
  }

  private addText(masked: string): void {
    if (!masked.includes(AMPERSAND)) {
      this.#content.literal(masked);
      return;
    }
    const raw = masked.replaceAll(AMPERSAND, '&');
    const found = this.#window.text.indexOf(raw, this.#textStart);
    const start = found < 0 ? this.#textStart : found;
    if (found >= 0) this.#textStart = start + raw.length;
    this.#content.text(raw, (index, length) => this.#window.place(start + index, length));
  }

  private refuse(cause: Cause<'malformed-xml'>, offset: number): never {
    refuse(this.#content.faults, this.#window.place(Math.max(0, offset), 1), cause);
  }

  private explain(message: string): never {
    const { tagStart, offset } = this;
    const { text } = this.#window;
    if (/^(?:Unexpected close|Unmatched closing) tag/.test(message)) {
      const name = text.slice(tagStart, offset).replace(/[\s</>]/g, '');
      this.#content.refuseEndTag(name, this.#window.place(tagStart, offset - tagStart));
    }
    if (message.startsWith('Unclosed root tag')) {
      if (tagStart >= this.#textStart && !text.includes('>', tagStart)) this.refuse(malformed.endsInTag, tagStart);
      this.#content.expectDepth(0);
    }
    if (message.startsWith('Unexpected end')) this.refuse(malformed.endsInSection, tagStart);
    const cause = CAUSES.find(([start]) => message.startsWith(start))?.[1];
    this.refuse(cause ?? malformed.bySax({ message }), offset - 1);
  }
}
