import { suggest } from '../../base/diagnostics/suggest.js';
import { groupBy } from '../../base/group.js';
import { formersOf } from '../../model/wrappers/formers.js';
import type { QName } from '../../xml/namespaces.js';
import { asciiLower } from '../../xml/tree.js';
import type { AttributeRule, ElementRule } from '../tables.js';

type Rule = Pick<AttributeRule | ElementRule, 'qname' | 'xmlName' | 'exactCase' | 'variable'>;

const NONE: readonly number[] = [];

/** Finds the rule that a name in a document stands for. */
export class Names {
  readonly #byLocal: ReadonlyMap<string, readonly number[]>;
  readonly #asTyped: ReadonlyMap<string, readonly number[]>;
  readonly #inAnyCase: ReadonlyMap<string, readonly number[]>;
  readonly #byLowerLocal: ReadonlyMap<string, readonly number[]>;
  /** The former names, and the number of the rule that each stands for. */
  readonly #formers: { readonly names: Names; readonly numbers: readonly number[] } | undefined;
  /** Long documents repeat their slips, and each search for a suggestion is slow. */
  readonly #near = new Map<string, string | undefined>();

  constructor(
    private readonly rules: readonly Rule[],
    private readonly isStrict: boolean,
  ) {
    const index = (keyOf: (rule: Rule) => string | undefined): Map<string, number[]> =>
      groupBy([...rules.keys()], (number) => (rules[number] && keyOf(rules[number])) ?? '');
    this.#byLocal = index(({ qname }) => qname.local);
    this.#asTyped = index(({ xmlName }) => (isStrict ? undefined : xmlName));
    this.#inAnyCase = index(({ xmlName, exactCase }) => (exactCase ? undefined : asciiLower(xmlName)));
    this.#byLowerLocal = index(({ qname, exactCase }) => (exactCase ? undefined : asciiLower(qname.local)));
    const formers = rules.flatMap(({ variable, exactCase }, number) =>
      (variable ? formersOf(variable) : []).map(({ name, qname }) => ({ xmlName: name, qname, exactCase, number })),
    );
    this.#formers =
      formers.length > 0
        ? { names: new Names(formers, isStrict), numbers: formers.map(({ number }) => number) }
        : undefined;
  }

  /** The number of the rule, or -1. `qname` is undefined where the prefix is not declared. */
  find(typed: string, qname: QName | undefined): number {
    const number = this.findPresent(typed, qname);
    return number >= 0 ? number : (this.#formers?.numbers[this.#formers.names.find(typed, qname)] ?? -1);
  }

  private findPresent(typed: string, qname: QName | undefined): number {
    if (!this.isStrict) return this.findAll(typed, qname)[0] ?? -1;
    for (const number of (qname && this.#byLocal.get(qname.local)) ?? NONE) {
      if (this.rules[number]?.qname.namespace === qname?.namespace) return number;
    }
    return -1;
  }

  /** Unless the rules are strict, a name matches as typed, then in any case, and then under another prefix. */
  findAll(typed: string, qname: QName | undefined): readonly number[] {
    const asTyped = this.isStrict ? undefined : (this.#asTyped.get(typed) ?? this.#inAnyCase.get(asciiLower(typed)));
    if (asTyped || !qname) return asTyped ?? NONE;
    const inNamespace = (numbers = NONE): number[] =>
      numbers.filter((number) => this.rules[number]?.qname.namespace === qname.namespace);
    const exact = inNamespace(this.#byLocal.get(qname.local));
    return exact.length > 0 ? exact : inNamespace(this.#byLowerLocal.get(asciiLower(qname.local)));
  }

  /** The namespace in which a rule has this local name. */
  namespaceOf({ local }: QName): string | undefined {
    return this.rules[this.#byLocal.get(local)?.[0] ?? -1]?.qname.namespace;
  }

  near(name: string): string | undefined {
    if (this.#near.size > 1000) this.#near.clear();
    const keys = (this.isStrict ? this.#byLocal : this.#asTyped).keys();
    if (!this.#near.has(name)) this.#near.set(name, suggest(name, keys));
    return this.#near.get(name);
  }
}
