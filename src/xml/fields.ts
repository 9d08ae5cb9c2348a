import type { Place } from '../base/place.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import { suggest } from '../base/diagnostics/suggest.js';
import type { AttributeRule, ElementRule } from './format.js';
import { isNamespaceAttribute, type XmlAttribute, type XmlElement } from './tree.js';
import { badValue } from '../base/diagnostics/codes/expected.js';

/** The attributes and children of one element, read and checked by its rule. */
export class Fields<Name extends string> {
  /** By the slot of each attribute's name. */
  readonly #given: (Given | undefined)[];
  readonly #names: string[] = [];
  readonly #slots: Readonly<Record<Name, number>>;
  readonly #fallbacks: readonly (string | undefined)[];

  /** Reports what the element has too much or too little of. */
  constructor(
    readonly element: XmlElement,
    private readonly rule: ElementRule<Name>,
    private readonly reporter: Reporter,
  ) {
    const { byName, required, slots, fallbacks } = indexOf(rule);
    this.#given = new Array<Given | undefined>(fallbacks.length);
    this.#slots = slots;
    this.#fallbacks = fallbacks;
    for (let index = 0, attribute; (attribute = element.attributes[index]); index++) {
      const known = byName.get(attribute.name) ?? byName.get(attribute.name.toLowerCase());
      if (!known) this.unknownAttribute(attribute);
      else if (this.#given[known.slot]) reporter.report('repeated-attribute', attribute, known);
      else {
        this.#given[known.slot] = { attribute, value: this.read(attribute, known) };
        this.#names.push(known.name);
      }
    }
    required.forEach(({ name, slot, need }) => {
      const given = this.#given[slot];
      if (need === 'present' ? !given : given?.value === undefined) {
        reporter.report('missing-attribute', given?.attribute ?? element, { element: element.name, name });
      }
    });
    if (element.text !== '' && !rule.holdsText && /\S/.test(element.text)) this.strayText();
    if (!rule.children && element.children.length > 0) for (const child of element.children) this.unknownChild(child);
  }

  has(name: Name): boolean {
    return this.#given[this.#slots[name]] !== undefined;
  }

  /** Whether it has any of some attributes. That is quicker to ask than for each. */
  hasAny(names: ReadonlySet<Name>): boolean {
    return this.#names.some((name) => names.has(name as Name));
  }

  /** The value, or undefined where the attribute is absent, or is empty and not of the kind `exact`. */
  optional(name: Name): string | undefined {
    return this.#given[this.#slots[name]]?.value;
  }

  /** The value, else the rule's fallback, else the empty string. */
  text(name: Name): string {
    const slot = this.#slots[name];
    return this.#given[slot]?.value ?? this.#fallbacks[slot] ?? '';
  }

  flag(name: Name): boolean {
    const slot = this.#slots[name];
    return (this.#given[slot]?.value ?? this.#fallbacks[slot]) === 'true';
  }

  /** The entries of a comma list. */
  list(name: Name): string[] {
    const entries = this.optional(name)?.split(',') ?? [];
    return entries.map((entry) => entry.trim()).filter((entry) => entry !== '');
  }

  /** Where the attribute stands, or the element if it is absent. */
  place(name: Name): Place {
    return this.#given[this.#slots[name]]?.attribute ?? this.element;
  }

  /** The children that the rule allows, each with its name in lower case. Call it once: it reports the others. */
  children(): { kind: string; element: XmlElement }[] {
    const known = [];
    for (const element of this.element.children) {
      const kind = element.name.toLowerCase();
      if (this.rule.children?.includes(kind)) known.push({ kind, element });
      else this.unknownChild(element);
    }
    return known;
  }

  unknownChild(child: XmlElement): void {
    const suggestion = (): string | undefined => suggest(child.name, this.rule.children ?? []);
    this.reporter.report('unknown-element', child, { parent: this.element.name, name: child.name, suggestion });
  }

  private read(attribute: XmlAttribute, { name, kind, words }: Known): string | undefined {
    if (kind === 'exact') return attribute.value;
    const folded = attribute.folded ?? attribute.value;
    if (kind === 'prose') return folded || undefined;
    if (kind === 'token' && !words) return folded.trim() || undefined;
    const value = folded.trim().toLowerCase();
    if (value === '') return undefined;
    if (!words) {
      if (value !== 'true' && value !== 'false') this.reporter.report('bad-flag', attribute, attribute);
    } else if (!words.includes(value)) {
      this.unknownWord(attribute, name, value, words);
    }
    return value;
  }

  private unknownWord(attribute: XmlAttribute, name: string, value: string, words: readonly string[]): void {
    const expected = badValue.oneOf({ words });
    this.reporter.report('bad-value', attribute, { name, value, expected, suggestion: () => suggest(value, words) });
  }

  private unknownAttribute(attribute: XmlAttribute): void {
    const { name } = attribute;
    if (isNamespaceAttribute(name) || name.startsWith('xml:')) return;
    const suggestion = (): string | undefined => {
      const known = Object.keys(this.rule.attributes);
      return suggest(name, known) ?? USUAL_NAMES.get(name.toLowerCase())?.find((one) => known.includes(one));
    };
    this.reporter.report('unknown-attribute', attribute, { element: this.element.name, name, suggestion });
  }

  private strayText(): void {
    const { source, offset, name, text } = this.element;
    const stray = text.trim().split('\n', 1)[0]?.trim() ?? '';
    const tags = />\s*(?:<!\[CDATA\[\s*)?([^<\s])/g;
    tags.lastIndex = offset;
    let place: Place = this.element;
    for (let match; (match = tags.exec(source.text));) {
      const start = match.index + match[0].length - 1;
      if (match[1] !== stray[0] && match[1] !== '&') continue;
      place = { source, offset: start, length: stray.length };
      break;
    }
    this.reporter.report('stray-text', place, { text: stray, parent: name });
  }
}

/** What people type from habit, and the attributes that they may have meant. */
const USUAL_NAMES = new Map([
  ['type', ['vt']],
  ['default', ['defval']],
  ['value', ['val', 'defval']],
  ['description', ['remark']],
  ['comment', ['remark']],
  ['module', ['modulename', 'name']],
  ['name', ['modulename']],
]);

interface Given {
  readonly attribute: XmlAttribute;
  readonly value: string | undefined;
}

/** An attribute of a rule, with its number in the rule. */
interface Known extends Pick<AttributeRule, 'kind' | 'words'> {
  readonly name: string;
  readonly slot: number;
  readonly need: AttributeRule['required'];
}

/** A rule, made ready for thousands of elements. */
interface RuleIndex {
  /** Also by alias. */
  readonly byName: ReadonlyMap<string, Known>;
  readonly required: readonly Known[];
  readonly slots: Readonly<Record<string, number>>;
  readonly fallbacks: readonly (string | undefined)[];
}

const indexes = new WeakMap<object, RuleIndex>();

function indexOf(rule: ElementRule): RuleIndex {
  let index = indexes.get(rule);
  if (!index) {
    const rules: [string, AttributeRule][] = Object.entries(rule.attributes);
    const all = rules.map(([name, { kind, words, required }], slot): Known => ({
      name,
      slot,
      kind,
      words,
      need: required,
    }));
    index = {
      byName: new Map(
        all.flatMap((known) =>
          [known.name, rule.attributes[known.name]?.alias ?? known.name].map((name) => [name, known] as const),
        ),
      ),
      required: all.filter(({ need }) => need),
      slots: Object.fromEntries(all.map(({ name, slot }) => [name, slot])),
      fallbacks: rules.map(([, { fallback }]) => fallback),
    };
    indexes.set(rule, index);
  }
  return index;
}
