import type { Place } from '../diagnostics/place.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import type { AttributeRule, ElementRule } from './format.js';
import { isNamespaceAttribute, type XmlAttribute, type XmlElement } from './tree.js';

/** The attributes and children of one element, read and checked by its rule. */
export class Fields<Name extends string> {
  readonly #given = new Map<string, XmlAttribute>();

  /** Reports what the element has too much or too little of. */
  constructor(
    readonly element: XmlElement,
    private readonly rule: ElementRule<Name>,
    private readonly reporter: Reporter,
  ) {
    const { byName, required } = indexOf(rule);
    for (const attribute of element.attributes) {
      const name = byName.get(attribute.name) ?? byName.get(attribute.name.toLowerCase());
      if (name === undefined) this.unknownAttribute(attribute);
      else if (this.#given.has(name)) reporter.report('repeated-attribute', attribute, { name });
      else this.accept(name as Name, attribute);
    }
    for (const name of required as Name[]) {
      if (rule.attributes[name].required === 'present' ? !this.has(name) : this.optional(name) === undefined) {
        reporter.report('missing-attribute', this.place(name), { element: element.name, name });
      }
    }
    if (!rule.holdsText && /\S/.test(element.text)) this.strayText();
    if (!rule.children) for (const child of element.children) this.unknownChild(child);
  }

  has(name: Name): boolean {
    return this.#given.has(name);
  }

  /** The value, or undefined where the attribute is absent, or is empty and not of the kind `exact`. */
  optional(name: Name): string | undefined {
    const attribute = this.#given.get(name);
    if (!attribute) return undefined;
    const { kind, words } = this.rule.attributes[name];
    if (kind === 'exact') return attribute.value;
    const value = attribute.folded ?? attribute.value;
    if (kind === 'prose') return value || undefined;
    return (words || kind === 'flag' ? value.trim().toLowerCase() : value.trim()) || undefined;
  }

  /** The value, else the rule's fallback, else the empty string. */
  text(name: Name): string {
    return this.optional(name) ?? this.rule.attributes[name].fallback ?? '';
  }

  flag(name: Name): boolean {
    return (this.#given.has(name) ? this.text(name) : this.rule.attributes[name].fallback) === 'true';
  }

  /** The entries of a comma list. */
  list(name: Name): string[] {
    const entries = this.optional(name)?.split(',') ?? [];
    return entries.map((entry) => entry.trim()).filter((entry) => entry !== '');
  }

  /** Where the attribute stands, or the element if it is absent. */
  place(name: Name): Place {
    return this.#given.get(name) ?? this.element;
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
    const suggestion = suggest(child.name, this.rule.children ?? []);
    this.reporter.report('unknown-element', child, { parent: this.element.name, name: child.name, suggestion });
  }

  private accept(name: Name, attribute: XmlAttribute): void {
    this.#given.set(name, attribute);
    const { kind, words } = this.rule.attributes[name];
    const value = words || kind === 'flag' ? this.optional(name) : undefined;
    if (value === undefined) return;
    if (!words) {
      if (value !== 'true' && value !== 'false') this.reporter.report('bad-flag', attribute, attribute);
    } else if (!words.includes(value)) {
      const expected = `one of ${words.join(', ')}`;
      this.reporter.report('bad-value', attribute, { name, value, expected, suggestion: suggest(value, words) });
    }
  }

  private unknownAttribute(attribute: XmlAttribute): void {
    const { name } = attribute;
    if (isNamespaceAttribute(name) || name.startsWith('xml:')) return;
    const known = Object.keys(this.rule.attributes);
    const suggestion = suggest(name, known) ?? USUAL_NAMES.get(name.toLowerCase())?.find((one) => known.includes(one));
    this.reporter.report('unknown-attribute', attribute, { element: this.element.name, name, suggestion });
  }

  private strayText(): void {
    const { source, offset, name, text } = this.element;
    const stray = text.trim().split('\n', 1)[0]?.trim() ?? '';
    const tags = />\s*([^<\s])/g;
    tags.lastIndex = offset;
    let place: Place = this.element;
    for (let match; (match = tags.exec(source.text));) {
      const start = match.index + match[0].length - 1;
      if (!source.text.startsWith(stray.slice(0, 1), start)) continue;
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

interface RuleIndex {
  readonly byName: ReadonlyMap<string, string>;
  readonly required: readonly string[];
}

const indexes = new WeakMap<object, RuleIndex>();

function indexOf(rule: ElementRule): RuleIndex {
  let index = indexes.get(rule);
  if (!index) {
    const rules: [string, AttributeRule][] = Object.entries(rule.attributes);
    index = {
      byName: new Map(rules.flatMap(([name, { alias }]) => [[name, name] as const, [alias ?? name, name] as const])),
      required: rules.filter(([, { required }]) => required).map(([name]) => name),
    };
    indexes.set(rule, index);
  }
  return index;
}
