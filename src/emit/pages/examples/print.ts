import type { WrapperSet } from '../../../model/wrappers/model.js';
import { BUILT_IN_PREFIXES } from '../../../model/wrappers/xml-names.js';
import { escapeXml } from '../../../xml/escape.js';
import { XML_NAMESPACE, XSI_NAMESPACE, type QName } from '../../../xml/namespaces.js';
import type { Element, Value } from './draft.js';

const LINE_WIDTH = 88;
const SIGNS: Partial<Record<string, string>> = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

type Attribute = readonly [name: string, text: string];

/** A document as HTML. What stands around its subject is in `<span>`s, and has no colours. */
export function printExample(root: Element, set: WrapperSet): string {
  const html = new Printer(root, set).print();
  return root.isSubject ? html : `<span>${html}</span>`;
}

/** The XML that a reader copies from such HTML. */
export function xmlOf(html: string): string {
  return html.replace(/<[^>]*>|&\w+;/g, (found) => SIGNS[found] ?? '');
}

class Printer {
  /** By namespace. */
  readonly #prefixes = new Map<string, string>();
  /** The namespace of the elements without a prefix. */
  readonly #usual: string;

  constructor(
    private readonly root: Element,
    private readonly set: WrapperSet,
  ) {
    this.#usual = set.namespace === undefined || hasBareName(root) ? '' : set.namespace;
  }

  print(): string {
    const { root } = this;
    // The root declares what all below it need.
    const name = this.spell(root.qname, true);
    const own = this.attributes(root);
    const inner = this.inner(root, '', root.isSubject === true);
    const declarations = [...this.#prefixes].map(([namespace, prefix]): Attribute => [`xmlns:${prefix}`, namespace]);
    if (this.#usual) declarations.unshift(['xmlns', this.#usual]);
    const fresh = declarations.filter(([one]) => !own.some(([other]) => other === one));
    return tagged(name, [...fresh, ...own], inner, '', root.isSubject === true);
  }

  /** `indent` is undefined within text, of which it would become a part. */
  private element(element: Element, indent: string | undefined, isInSubject: boolean): string {
    const isLit = isInSubject || element.isSubject === true;
    const name = this.spell(element.qname, true);
    const html = tagged(name, this.attributes(element), this.inner(element, indent, isLit), indent ?? '', isLit);
    return element.isSubject ? `</span>${html}<span>` : html;
  }

  private inner({ value, children }: Element, indent: string | undefined, isLit: boolean): string {
    if (value || indent === undefined) {
      return (
        (value ? quoted(this.text(value)) : '') + children.map((one) => this.element(one, undefined, isLit)).join('')
      );
    }
    const lines = children.map((one) => `\n${indent}  ${this.element(one, `${indent}  `, isLit)}`);
    return lines.length > 0 ? `${lines.join('')}\n${indent}` : '';
  }

  private attributes({ attributes }: Element): Attribute[] {
    return attributes.map(({ qname, value }) => [this.spell(qname, false), this.text(value)]);
  }

  private text({ text, holdsNames }: Value): string {
    if (!holdsNames) return text;
    return text.replace(/\{([^}]*)\}(\S+)/g, (_, namespace: string, local: string) =>
      this.spell({ namespace, local }, true),
    );
  }

  private spell({ namespace, local }: QName, takesDefault: boolean): string {
    if (namespace === '' || (takesDefault && namespace === this.#usual)) return local;
    if (namespace === XML_NAMESPACE) return `xml:${local}`;
    let prefix = this.#prefixes.get(namespace);
    if (prefix === undefined) {
      const taken = new Set(this.#prefixes.values());
      const known = [...this.set.prefixes, ...BUILT_IN_PREFIXES, ['xsi', XSI_NAMESPACE] as const];
      prefix = known.find(([one, uri]) => uri === namespace && !taken.has(one))?.[0] ?? 'ns';
      for (let count = 2; taken.has(prefix); count++) prefix = `ns${count}`;
      this.#prefixes.set(namespace, prefix);
    }
    return `${prefix}:${local}`;
  }
}

/** Whether a name is in no namespace. One with a prefix that the definition does not declare is written as typed. */
function hasBareName({ qname, children, attributes, value }: Element): boolean {
  return (
    (qname.namespace === '' && !qname.local.includes(':')) ||
    [value, ...attributes.map((one) => one.value)].some((one) => one?.holdsNames && one.text.includes('{}')) ||
    children.some(hasBareName)
  );
}

/** A text as XML has it, and that as HTML has it. */
function quoted(text: string): string {
  return escapeXml(escapeXml(text));
}

function tagged(name: string, attributes: readonly Attribute[], inner: string, indent: string, isLit: boolean): string {
  const lit = (mark: string, html: string): string => (isLit ? `<${mark}>${html}</${mark}>` : html);
  const tag = lit('b', escapeXml(name));
  let open = `&lt;${tag}`;
  const margin = indent.length + name.length + 1;
  let column = margin;
  for (const [key, text] of attributes) {
    const width = key.length + text.length + 4;
    if (column > margin && column + width > LINE_WIDTH) [open, column] = [`${open}\n${indent}   `, indent.length + 3];
    open += ` ${lit('i', escapeXml(key))}=${lit('u', `"${quoted(text)}"`)}`;
    column += width;
  }
  return inner === '' ? `${open}/&gt;` : `${open}&gt;${inner}&lt;/${tag}&gt;`;
}
