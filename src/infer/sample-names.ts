import { expandedName, type QName } from '../xml/namespaces.js';

/**
 * The names of the elements, or of the attributes, in some samples. Each keeps the prefix that it is first seen with,
 * so that samples with other prefixes fill the same members.
 */
export class SampleNames {
  readonly #meanings = new Map<string, QName>();
  readonly #spellings = new Map<string, string>();
  /** The spellings that have stood for names in several namespaces. They are matched as typed. */
  readonly #ambiguous = new Set<string>();

  /** `qname` is undefined where the prefix is not declared. */
  spell(typed: string, qname: QName | undefined): string {
    const name = qname ?? { namespace: '', local: typed };
    const known = this.#spellings.get(expandedName(name));
    if (known !== undefined) return known;
    if (this.#meanings.has(typed)) this.#ambiguous.add(typed);
    else this.#meanings.set(typed, name);
    this.#spellings.set(expandedName(name), typed);
    return typed;
  }

  /** `usual` is the namespace of the definition; undefined where the roots of the samples have several. */
  meaningOf(typed: string, usual: string | undefined): QName {
    const isUnsure = !typed.includes(':') && (usual === undefined || this.#ambiguous.has(typed));
    return (isUnsure ? undefined : this.#meanings.get(typed)) ?? { namespace: usual ?? '', local: typed };
  }
}
