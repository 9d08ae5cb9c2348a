import { XML_NAMESPACE, type NamespaceOf, type QName } from './namespaces.js';
import type { XmlAttribute } from './tree.js';

/** The prefixes that are declared at some place in a document. */
export class NamespaceScope {
  /** Outside the root. */
  static readonly OUTERMOST = new NamespaceScope(new Map([['xml', XML_NAMESPACE]]));

  readonly #usual: string;

  private constructor(
    private readonly declared: ReadonlyMap<string, string>,
    private readonly outer?: NamespaceScope,
  ) {
    this.#usual = declared.get('') ?? (outer ? outer.#usual : '');
  }

  /** The scope inside an element with these attributes. */
  within(attributes: readonly XmlAttribute[]): NamespaceScope {
    let declared: Map<string, string> | undefined;
    for (const { name, value } of attributes) {
      if (isDeclaration(name)) (declared ??= new Map()).set(name.slice('xmlns:'.length), value);
    }
    return declared ? new NamespaceScope(declared, this) : this;
  }

  /** `xmlns=""` takes a declaration back. */
  readonly namespaceOf: NamespaceOf = (prefix) =>
    (this.declared.get(prefix) ?? this.outer?.namespaceOf(prefix)) || undefined;

  /** The name of an element, or one that is a value. Undefined if its prefix is not declared. */
  element(name: string): QName | undefined {
    return name.includes(':') ? this.prefixed(name) : { namespace: this.#usual, local: name };
  }

  /** The default namespace does not hold for attributes. */
  attribute(name: string): QName | undefined {
    return name.includes(':') ? this.prefixed(name) : { namespace: '', local: name };
  }

  private prefixed(name: string): QName | undefined {
    const colon = name.indexOf(':');
    const namespace = colon > 0 ? this.namespaceOf(name.slice(0, colon)) : undefined;
    return namespace === undefined ? undefined : { namespace, local: name.slice(colon + 1) };
  }
}

/** Whether an attribute declares a namespace. */
export function isDeclaration(name: string): boolean {
  return name.startsWith('xmlns') && (name.length === 5 || name[5] === ':');
}
