import { badSchema } from '../../base/diagnostics/codes/infer.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { Place } from '../../base/place.js';
import {
  declaredNamespace,
  localName,
  prefixOf,
  XML_NAMESPACE,
  XSD_NAMESPACE,
  type QName,
} from '../../xml/namespaces.js';
import type { XmlElement } from '../../xml/tree.js';

/** An element of a schema file, with its namespaces resolved. */
export class Xsd {
  /** The local name of an element of XML Schema; empty for any other. */
  readonly kind: string;
  /** The `schema` element of its file. */
  readonly schema: Xsd;
  /** Without annotations. */
  readonly children: readonly Xsd[];
  /** The namespaces that it declares itself, by prefix. */
  readonly prefixes = new Map<string, string>();

  /** `adopted` is the namespace of the schema that includes this one, which holds if it has none of its own. */
  constructor(
    readonly element: XmlElement,
    readonly parent?: Xsd,
    private readonly adopted = '',
  ) {
    for (const { name, value } of element.attributes) {
      if (name === 'xmlns' || name.startsWith('xmlns:')) this.prefixes.set(name.slice('xmlns:'.length), value);
    }
    this.schema = parent?.schema ?? this;
    this.kind = this.namespaceOf(prefixOf(element.name)) === XSD_NAMESPACE ? localName(element.name) : '';
    const inner = this.kind === '' ? [] : element.children.filter(({ name }) => localName(name) !== 'annotation');
    this.children = inner.map((child) => new Xsd(child, this));
  }

  get targetNamespace(): string {
    return this.schema.get('targetNamespace') ?? this.schema.adopted;
  }

  get isGlobal(): boolean {
    return this.parent === this.schema || this.parent?.kind === 'redefine' || this.parent?.kind === 'override';
  }

  /** The value of an attribute, exactly. */
  raw(name: string): string | undefined {
    return this.#attribute(name)?.value;
  }

  /** The value of an attribute, without space around it. */
  get(name: string): string | undefined {
    return this.raw(name)?.trim();
  }

  flag(name: string): boolean {
    return this.get(name) === 'true' || this.get(name) === '1';
  }

  /** An attribute that holds one of some words, by default the first. */
  word<Word extends string>(name: string, words: readonly [Word, ...Word[]], reporter: Reporter): Word {
    const value = this.get(name) ?? words[0];
    const word = words.find((one) => one === value);
    if (!word) reporter.report('bad-schema', this.place(name), { cause: badSchema.word({ name, value, words }) });
    return word ?? words[0];
  }

  /** The words of an attribute that is a list. */
  list(name: string): string[] {
    return this.get(name)?.match(/\S+/g) ?? [];
  }

  /** Where an attribute stands, or the element if it is absent. */
  place(name: string): Place {
    return this.#attribute(name) ?? this.element;
  }

  child(...kinds: string[]): Xsd | undefined {
    return this.children.find(({ kind }) => kinds.includes(kind));
  }

  /** It, and all that is in it but for what lies in the kinds that are `closed`. */
  all(...closed: string[]): Xsd[] {
    const found: Xsd[] = [this];
    for (const { children } of found) for (const child of children) if (!closed.includes(child.kind)) found.push(child);
    return found;
  }

  /** What a name such as `xs:int` means here; undefined if its prefix is not declared. */
  resolve(name: string): QName | undefined {
    const prefix = prefixOf(name);
    const namespace = this.namespaceOf(prefix) || (prefix === '' ? this.#unqualified : undefined);
    return namespace === undefined ? undefined : { namespace, local: localName(name) };
  }

  get #unqualified(): string {
    return this.schema.get('targetNamespace') === undefined ? this.schema.adopted : '';
  }

  private namespaceOf(prefix: string): string | undefined {
    return prefix === 'xml' ? XML_NAMESPACE : (this.prefixes.get(prefix) ?? this.parent?.namespaceOf(prefix));
  }

  #attribute(name: string): XmlElement['attributes'][number] | undefined {
    return this.element.attributes.find((attribute) => attribute.name === name);
  }
}

export function isSchema(root: XmlElement): boolean {
  return localName(root.name) === 'schema' && declaredNamespace(root) === XSD_NAMESPACE;
}

/** As `isSchema`, with an error if it is not. */
export function checkSchemaRoot(root: XmlElement, reporter: Reporter): boolean {
  if (!isSchema(root)) reporter.report('bad-schema', root, { cause: badSchema.root({ namespace: XSD_NAMESPACE }) });
  return isSchema(root);
}
