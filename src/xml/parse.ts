import { describePlace, type Place, type SourceText } from '../base/place.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import type { Source } from '../base/source.js';
import { decode } from './decode.js';
import { findDoctype } from './doctype.js';
import { Entities, FORBIDDEN_CHARACTER, type Locate } from './entities.js';
import { abandon, Abandoned } from './fault.js';
import { explainSaxError, feed, newSaxParser } from './sax.js';
import { MAX_DEPTH, type XmlAttribute, type XmlElement } from './tree.js';

/** Reads a definition or a description file, with the repairs that such files need. Undefined if it is not XML. */
export function parseDefinition(source: Source, reporter: Reporter): XmlElement | undefined {
  return parse(source, reporter, false);
}

/** Reads strict XML, as the bundled runtime does. Undefined if it is not that. */
export function parseDocument(source: Source, reporter: Reporter): XmlElement | undefined {
  const errors = reporter.errorCount;
  const root = parse(source, reporter, true);
  return reporter.errorCount === errors ? root : undefined;
}

/** Stands for `&` in what sax reads, since `Entities` expands references. XML forbids it, so no file holds it. */
const AMPERSAND = '\x01';

const DECLARATION =
  /^<\?xml\s+version\s*=\s*(["'])[\w.-]+\1(?:\s+encoding\s*=\s*(["'])[A-Za-z][\w.-]*\2)?(?:\s+standalone\s*=\s*(["'])(?:yes|no)\3)?\s*\?>/;

/** No control character but white space has passed. */
function skipSpace(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) <= 0x20) at++;
  return at;
}

interface OpenElement extends XmlElement {
  readonly children: XmlElement[];
  text: string;
}

interface Context {
  readonly source: SourceText;
  readonly strict: boolean;
  readonly entities: Entities;
  readonly reporter: Reporter;
}

function parse(input: Source, reporter: Reporter, strict: boolean): XmlElement | undefined {
  const source = decode(input, reporter, strict);
  if (!source) return undefined;
  // DOS editors end a file with Ctrl-Z.
  let text = !strict && source.text.endsWith('\x1a') ? source.text.slice(0, -1) : source.text;
  const doctype = findDoctype(text);
  const entities = new Entities(doctype?.entities ?? new Map(), strict ? undefined : newSaxParser().ENTITIES, reporter);
  try {
    const offset = text.search(FORBIDDEN_CHARACTER);
    if (offset >= 0) {
      const cause = `XML does not allow the character U+${text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, '0')}`;
      abandon(reporter, 'malformed-xml', { source, offset, length: 1 }, { cause });
    }
    if (doctype && strict && !text.startsWith('<!DOCTYPE', doctype.start)) {
      const cause = 'DOCTYPE must be in capitals';
      abandon(reporter, 'malformed-xml', { source, offset: doctype.start, length: 9 }, { cause });
    }
    if (doctype) text = text.slice(0, doctype.start).padEnd(doctype.end) + text.slice(doctype.end);
    const root = new TreeBuilder(text, { source, strict, entities, reporter }).build();
    return root ?? abandon(reporter, 'empty-file', input.path, undefined);
  } catch (fault) {
    if (fault instanceof Abandoned) return undefined;
    throw fault;
  }
}

/** Builds the tree of a file, or of the markup in an entity, whose elements all take the place of the reference. */
class TreeBuilder {
  readonly #sax = newSaxParser();
  readonly #open: OpenElement[] = [];
  #root: XmlElement | undefined;
  /** Where the text that comes next starts, at the earliest. */
  #textStart = 0;

  constructor(
    private readonly text: string,
    private readonly context: Context,
    private readonly entity?: { readonly place: Place; readonly depth: number },
  ) {}

  build(): XmlElement | undefined {
    const sax = this.#sax;
    sax.onopentag = ({ name }) => {
      this.openElement(name);
    };
    sax.onclosetag = () => {
      this.#open.pop();
      this.#textStart = sax.position;
      // sax passes `</ a>` and `< /a>`.
      const start = sax.startTagPosition;
      if (this.context.strict && /^\/?\s/.test(this.text.slice(start, start + 2))) this.refuseTag();
    };
    sax.ontext = (text) => {
      this.addText(text);
    };
    sax.oncdata = (text) => {
      if (this.context.strict && !this.text.startsWith('![CDATA[', sax.startTagPosition)) this.refuseTag();
      const parent = this.#open.at(-1);
      if (parent) parent.text += text.replaceAll(AMPERSAND, '&');
    };
    sax.onprocessinginstruction = ({ name }) => {
      if (this.context.strict) this.checkInstruction(name);
    };
    sax.onsgmldeclaration = () => this.refuseTag();
    sax.onerror = (error) => {
      this.saxError(error);
    };
    sax.onend = () => undefined;
    feed(sax, this.text.replaceAll('&', AMPERSAND));
    return this.#root;
  }

  private place(offset: number, length: number): Place {
    return this.entity?.place ?? { source: this.context.source, offset, length };
  }

  private refuse(cause: string, offset: number, length = 1): never {
    abandon(this.context.reporter, 'malformed-xml', this.place(offset, length), { cause });
  }

  private refuseTag(): never {
    this.refuse('this is not a tag that XML knows', this.#sax.startTagPosition - 1);
  }

  private checkInstruction(name: string): void {
    const start = this.#sax.startTagPosition - 1;
    if (name === '') this.refuseTag();
    if (!/^xml$/i.test(name)) return;
    if (start > 0 || name !== 'xml') this.refuse('the XML declaration must be the very start of a document', start, 5);
    if (!DECLARATION.test(this.text)) {
      this.refuse('the XML declaration must be as in <?xml version="1.0" encoding="UTF-8" standalone="yes"?>', 0, 5);
    }
  }

  private get depth(): number {
    return this.#open.length + (this.entity?.depth ?? 0);
  }

  private openElement(name: string): void {
    const { reporter, source } = this.context;
    const start = this.#sax.startTagPosition;
    if (!this.text.startsWith(name, start)) this.refuse('a name must follow "<" at once', start - 1);
    const { offset, length } = this.place(start - 1, name.length + 1);
    const attributes = this.readAttributes(start + name.length);
    const element: OpenElement = { source, offset, length, name, attributes, children: [], text: '' };
    if (this.depth >= MAX_DEPTH) {
      abandon(reporter, 'limit-exceeded', element, { limit: `elements are nested more than ${MAX_DEPTH} levels deep` });
    }
    const parent = this.#open.at(-1);
    if (parent) parent.children.push(element);
    else if (this.#root) abandon(reporter, 'second-root', element, { name });
    else this.#root = element;
    this.#open.push(element);
    this.#textStart = this.#sax.position;
  }

  /** Reads the attributes of a tag that sax has accepted from the text itself, which has their places. */
  private readAttributes(from: number): XmlAttribute[] {
    const { text } = this;
    const { reporter, source } = this.context;
    const tagEnd = this.#sax.position;
    const attributes: XmlAttribute[] = [];
    const names = new Set<string>();
    for (let end = from; end < tagEnd - 2;) {
      const start = skipSpace(text, end);
      if (start >= tagEnd - 2) break;
      const equals = text.indexOf('=', start);
      const quote = skipSpace(text, equals + 1);
      const hasSpace = start > end;
      end = text.indexOf(text.charAt(quote), quote + 1) + 1;
      const name = text.slice(start, equals).trimEnd();
      const value = text.slice(quote + 1, end - 1);
      const { offset, length } = this.place(start, end - start);
      const typed = { source, offset, length, name, value };
      if (!hasSpace) reporter.report('missing-space', typed, { name });
      if (names.has(name)) reporter.report('repeated-attribute', typed, { name });
      else attributes.push(/[<&\t\n]/.test(value) ? this.expanded(typed, quote + 1) : typed);
      names.add(name);
    }
    return attributes;
  }

  private expanded(typed: XmlAttribute, valueStart: number): XmlAttribute {
    const raw = typed.value;
    if (raw.includes('<')) this.rawLessThan(valueStart + raw.indexOf('<'));
    const value = this.context.entities.attribute(raw, (index, size) => this.place(valueStart + index, size));
    return { ...typed, value, folded: raw.includes('\n') ? this.fold(raw.split('\n'), valueStart) : undefined };
  }

  private fold(lines: readonly string[], valueStart: number): string {
    let next = valueStart;
    const pieces = lines.map((line) => {
      const start = next + line.length - line.trimStart().length;
      next += line.length + 1;
      return this.context.entities.attribute(line.trim(), (index, size) => this.place(start + index, size));
    });
    return pieces.filter((piece) => piece !== '').join(' ');
  }

  private rawLessThan(offset: number): void {
    if (this.context.strict) this.refuse('a raw "<" must be written "&lt;"', offset);
    this.context.reporter.report('raw-character', this.place(offset, 1), { character: '<', escape: '&lt;' });
  }

  private addText(masked: string): void {
    const parent = this.#open.at(-1);
    if (!parent) return;
    if (this.context.strict && masked.includes(']]>')) {
      this.refuse('text cannot hold "]]>"; write "]]&gt;"', this.text.indexOf(']]>', this.#textStart), 3);
    }
    if (!masked.includes(AMPERSAND)) {
      parent.text += masked;
      return;
    }
    const raw = masked.replaceAll(AMPERSAND, '&');
    const start = this.text.indexOf(raw, this.#textStart);
    const found = start >= 0;
    if (found) this.#textStart = start + raw.length;
    const locate: Locate = (index, length) => (found ? this.place(start + index, length) : parent);
    parent.text += this.context.entities.text(raw, locate, (markup, place) => {
      const holder = new TreeBuilder(`<entity>${markup}</entity>`, this.context, {
        place,
        depth: this.depth - 1,
      }).build();
      for (const child of holder?.children ?? []) parent.children.push(child);
      return holder?.text ?? '';
    });
  }

  private saxError(error: Error): void {
    const sax = this.#sax;
    const tagStart = sax.startTagPosition - 1;
    const open = this.#open.at(-1);
    if (error.message.startsWith('No whitespace between attributes') && !this.context.strict) {
      // readAttributes warns of it.
      sax.resume();
    } else if (error.message.startsWith('Unexpected close tag') && open) {
      const opened = describePlace(open, open);
      this.refuse(`<${open.name}> of ${opened} is closed by </${sax.tagName}>`, tagStart, sax.position - tagStart);
    } else if (error.message.startsWith('Unclosed root tag') && open) {
      if (tagStart >= this.#textStart && !this.text.includes('>', tagStart)) {
        this.refuse('the file ends inside this tag', tagStart);
      }
      this.refuse(`<${open.name}> is never closed`, open.offset, open.length);
    } else {
      const isAtEnd = error.message.startsWith('Unexpected end');
      const cause = isAtEnd ? 'the file ends inside this tag or comment' : explainSaxError(error);
      this.refuse(cause, Math.max(0, isAtEnd ? tagStart : sax.position - 1));
    }
  }
}
