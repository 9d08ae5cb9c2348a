import { prefixOf, XML_NAMESPACE, type QName } from '../../../xml/namespaces.js';
import { UniqueNames } from './c-names.js';

/** Chooses the prefixes of a definition, so that each name in it has the namespace that it is meant to have. */
export class Prefixes {
  /** The namespace of each prefix. */
  readonly declared = new Map<string, string>();
  readonly #byNamespace = new Map([[XML_NAMESPACE, 'xml']]);
  readonly #taken = new UniqueNames('');

  /** `namespace` is that of the definition, which needs no prefix. */
  constructor(private readonly namespace: string) {
    this.#taken.tryTake('xml');
  }

  /** Gives the prefix of a name to its namespace, if it is still free. */
  wish(typed: string, { namespace }: QName): void {
    const prefix = prefixOf(typed);
    if (prefix !== '' && namespace !== '' && this.#taken.tryTake(prefix)) this.declare(prefix, namespace);
  }

  /** A name as typed, if that says its namespace; else with a prefix that does. */
  spell(typed: string, { namespace, local }: QName, needsPrefix = false): string {
    const prefix = prefixOf(typed);
    const isRight =
      prefix === '' ? namespace === this.namespace && !needsPrefix : this.declared.get(prefix) === namespace;
    if (isRight || namespace === '') return isRight ? typed : local;
    return `${this.#byNamespace.get(namespace) ?? this.declare(this.#taken.take(['ns']), namespace)}:${local}`;
  }

  private declare(prefix: string, namespace: string): string {
    this.declared.set(prefix, namespace);
    if (!this.#byNamespace.has(namespace)) this.#byNamespace.set(namespace, prefix);
    return prefix;
  }
}
