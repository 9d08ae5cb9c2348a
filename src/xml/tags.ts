import { malformed } from '../base/diagnostics/codes/input.js';
import type { Cause } from '../base/diagnostics/entry.js';
import type { Entities } from './entities.js';
import { refuse, type Faults } from './fault.js';
import { nameEnd, spaceEnd } from './names.js';
import type { XmlAttribute, XmlStartTag } from './tree.js';
import type { TextWindow } from './window.js';

const [SPACE, SLASH, EQUALS, GREATER] = [0x20, 0x2f, 0x3d, 0x3e];
/** Most attributes are like this, and one search finds them faster than `readAttribute` does. */
const USUAL_ATTRIBUTE = /[ \t\n]+([A-Za-z_][\w:.-]*)="([^"]*)"/y;
const NOT_PLAIN = /[<&\t\n\r]/;
/** Up to this many attributes, a search for a repeated one is faster than a set. */
const FEW = 16;
const NONE: readonly XmlAttribute[] = [];

/** Reads start tags, of documents and of definitions. Unless `strict`, it repairs a missing space and a raw `<`. */
export class TagReader {
  /** The offset after the last tag that was read. */
  end = 0;
  /** Whether that tag ended in `/>`. */
  isEmpty = false;
  /** By element, whether the DOCTYPE gives an attribute a type of tokens, among which XML drops needless spaces. */
  readonly holdsTokens: Map<string, Map<string, boolean>> = new Map();

  constructor(
    private readonly entities: Entities,
    private readonly faults: Faults,
    private readonly strict: boolean,
  ) {}

  /** The tag whose `<` is at `start`, or undefined if the window ends inside it. */
  read(window: TextWindow, start: number): XmlStartTag | undefined {
    const { text } = window;
    const afterName = nameEnd(text, start + 1, this.strict);
    if (afterName === start + 1) {
      const isSpaced = /^\s+[A-Za-z]/.test(window.source.text.slice(afterName, afterName + 40));
      if (afterName < text.length) this.refuse(window, start, isSpaced ? malformed.spacedName : malformed.rawLessThan);
      return undefined;
    }
    let typed: XmlAttribute[] | undefined;
    this.end = afterName;
    for (;;) {
      const usual = text.charCodeAt(this.end) <= SPACE ? this.usualAttribute(window) : undefined;
      if (usual) {
        (typed ??= []).push(usual);
        continue;
      }
      const at = spaceEnd(text, this.end);
      if (at === text.length) return undefined;
      const next = text.charCodeAt(at);
      if (next === GREATER || next === SLASH) {
        this.isEmpty = next === SLASH;
        this.end = at + (this.isEmpty ? 2 : 1);
        if (this.end > text.length) return undefined;
        if (text.charCodeAt(this.end - 1) !== GREATER) this.refuse(window, at + 1, malformed.loneSlash);
        break;
      }
      if (at === afterName) this.refuseInName(window, at, malformed.elementName);
      const attribute = this.readAttribute(window, at);
      if (!attribute) return undefined;
      (typed ??= []).push(attribute);
    }
    const name = text.slice(start + 1, afterName);
    const { source, offset, length } = window.place(start, afterName - start);
    return { source, offset, length, name, attributes: typed ? this.finish(window, name, typed) : NONE };
  }

  private refuse(window: TextWindow, offset: number, cause: Cause<'malformed-xml'>): never {
    refuse(this.faults, window.place(offset, 1), cause);
  }

  /** For a character at which a name ends too early. */
  private refuseInName(window: TextWindow, offset: number, cause: Cause<'malformed-xml'>): never {
    const isOfLaterXml =
      nameEnd(`a${window.text.charAt(offset)}`, 0, false) > 1 && window.text.charCodeAt(offset) > 0x7f;
    this.refuse(
      window,
      offset,
      isOfLaterXml ? malformed.nameCharacter({ character: window.text.charAt(offset) }) : cause,
    );
  }

  private usualAttribute(window: TextWindow): XmlAttribute | undefined {
    USUAL_ATTRIBUTE.lastIndex = this.end;
    const match = window.entity ? null : USUAL_ATTRIBUTE.exec(window.text);
    if (!match) return undefined;
    const name = match[1] ?? '';
    const value = match[2] ?? '';
    const length = name.length + value.length + '=""'.length;
    this.end = USUAL_ATTRIBUTE.lastIndex;
    return { source: window.source, offset: this.end - length, length, name, value };
  }

  /** With its value as typed. */
  private readAttribute(window: TextWindow, start: number): XmlAttribute | undefined {
    const { text } = window;
    const afterName = nameEnd(text, start, this.strict);
    const equals = spaceEnd(text, afterName);
    if (equals === text.length) return undefined;
    if (afterName === start) this.refuseInName(window, start, malformed.attributeName);
    if (text.charCodeAt(equals) !== EQUALS) {
      const isWhole = equals > afterName || text.charCodeAt(equals) === GREATER;
      this.refuseInName(window, equals, isWhole ? malformed.noValue : malformed.attributeName);
    }
    const opening = spaceEnd(text, equals + 1);
    if (opening === text.length) return undefined;
    const quote = text.charAt(opening);
    if (quote !== '"' && quote !== "'") this.refuse(window, opening, malformed.unquoted);
    const closing = text.indexOf(quote, opening + 1);
    if (closing < 0) return undefined;

    const { source, offset, length } = window.place(start, closing + 1 - start);
    const name = text.slice(start, afterName);
    const attribute = { source, offset, length, name, value: text.slice(opening + 1, closing) };
    if (start === this.end) {
      if (this.strict) this.refuse(window, start, malformed.missingSpace);
      this.faults.report('missing-space', attribute, { name });
    }
    this.end = closing + 1;
    return attribute;
  }

  /** Only a whole tag has its references expanded, since that counts against a limit. */
  private finish(window: TextWindow, element: string, typed: readonly XmlAttribute[]): XmlAttribute[] {
    const attributes: XmlAttribute[] = [];
    const names = typed.length > FEW ? new Set<string>() : undefined;
    const few: string[] = [];
    const types = this.holdsTokens.size > 0 ? this.holdsTokens.get(element) : undefined;
    for (let index = 0, attribute; (attribute = typed[index]); index++) {
      const { name, value } = attribute;
      if (names ? names.has(name) : few.includes(name)) {
        this.faults.report('repeated-attribute', attribute, { name });
        continue;
      }
      if (names) names.add(name);
      else few.push(name);
      const read = NOT_PLAIN.test(value) ? this.expanded(window, attribute) : attribute;
      attributes.push(types?.get(name) ? { ...read, value: read.value.split(' ').filter(Boolean).join(' ') } : read);
    }
    return attributes;
  }

  private expanded(window: TextWindow, typed: XmlAttribute): XmlAttribute {
    const raw = typed.value;
    const valueStart = typed.offset + typed.length - 1 - raw.length;
    const expand = (text: string, start: number): string =>
      this.entities.attribute(text, (index, length) => window.place(start + index, length));
    if (!this.strict && raw.includes('<')) {
      const place = window.place(valueStart + raw.indexOf('<'), 1);
      this.faults.report('raw-character', place, { character: '<', escape: '&lt;' });
    }
    const value = expand(raw, valueStart);
    if (!raw.includes('\n')) return { ...typed, value };

    let next = valueStart;
    const lines = raw.split('\n').map((line) => {
      const start = next + line.length - line.trimStart().length;
      next += line.length + 1;
      return expand(line.trim(), start);
    });
    return { ...typed, value, folded: lines.filter((line) => line !== '').join(' ') };
  }
}
