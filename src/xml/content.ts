import { limitExceeded, malformed } from '../base/diagnostics/codes/input.js';
import { describePlace, type Place } from '../base/place.js';
import { Entities, type Locate } from './entities.js';
import { abandon, refuse, type Faults } from './fault.js';
import { TagReader } from './tags.js';
import { MAX_DEPTH, type XmlHandler, type XmlStartTag } from './tree.js';
import { TextWindow } from './window.js';

/** Takes the tags and texts of one file, holds them to the rules of nesting, and hands them on. */
export class Content {
  readonly entities: Entities;
  readonly tags: TagReader;
  readonly strict: boolean;
  hasRoot = false;
  readonly #open: XmlStartTag[] = [];

  constructor(
    private readonly handler: XmlHandler,
    readonly faults: Faults,
    /** Reads the markup of an entity into a content. */
    private readonly scan: (window: TextWindow, content: Content) => void,
    /** The entities of HTML. With them, the file is read as a definition, and repaired. */
    html?: Readonly<Record<string, unknown>>,
  ) {
    this.strict = !html;
    this.entities = new Entities(faults, html);
    this.tags = new TagReader(this.entities, faults, this.strict);
  }

  get depth(): number {
    return this.#open.length;
  }

  get innermost(): XmlStartTag | undefined {
    return this.#open.at(-1);
  }

  open(tag: XmlStartTag): void {
    if (this.depth >= MAX_DEPTH) {
      abandon(this.faults, 'limit-exceeded', tag, { limit: limitExceeded.depth({ levels: MAX_DEPTH }) });
    }
    if (this.depth === 0 && this.hasRoot) abandon(this.faults, 'second-root', tag, { name: tag.name });
    this.hasRoot = true;
    this.#open.push(tag);
    this.handler.open(tag);
  }

  close(): void {
    this.#open.pop();
    this.handler.close();
  }

  /** Text in which no character has a meaning. */
  readonly literal = (text: string): void => {
    if (text !== '') this.handler.text(text);
  };

  /** Text with references. */
  text(raw: string, locate: Locate): void {
    const stray = this.strict ? raw.indexOf(']]>') : -1;
    this.entities.expand(stray < 0 ? raw : raw.slice(0, stray), locate, this.literal, this.replacement);
    if (stray >= 0) refuse(this.faults, locate(stray, 3), malformed.sectionEnd);
  }

  private readonly replacement = (text: string, place: Place): void => {
    if (text.includes('<')) this.scan(new TextWindow(text, place.source, place), this);
    else this.text(text, () => place);
  };

  /** For an end tag that is not that of the innermost element. */
  refuseEndTag(closer: string, place: Place): never {
    const open = this.innermost;
    if (!open) refuse(this.faults, place, malformed.neverOpened({ name: closer }));
    refuse(this.faults, place, malformed.wrongEndTag({ name: open.name, opened: describePlace(open, open), closer }));
  }

  /** At the end of the file, or of an entity that began at a depth. */
  expectDepth(depth: number): void {
    const open = this.innermost;
    if (open && this.depth > depth) refuse(this.faults, open, malformed.neverClosed(open));
  }
}
