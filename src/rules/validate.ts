import type { Reporter } from '../base/diagnostics/reporter.js';
import { ownCopy } from '../base/place.js';
import type { Source } from '../base/source.js';
import { streamDocument, type StreamedSource, type XmlHandler, type XmlStartTag } from '../xml/events.js';
import { localName } from '../xml/namespaces.js';
import { NamespaceScope } from '../xml/scope.js';
import { Checker } from './document/checker.js';
import type { Context } from './document/context.js';
import { Faults } from './document/faults.js';
import { xsiAttribute } from './document/instance.js';
import { Names } from './document/names.js';
import { isAbstractElement, type ElementRule, type Rules } from './tables.js';

/** So many faults may wait for the end of a document. Then they are reported with what is known, to bound memory. */
const MAX_WAITING = 1000;

/** Checks documents as they are read. The generated `validate` gives the same verdicts in C. */
export class Validator {
  readonly #names = new Map<unknown, Names>();

  constructor(
    private readonly rules: Rules,
    private readonly reporter: Reporter,
    private readonly withDefaults = false,
  ) {}

  validate(document: Source | StreamedSource): void {
    const run = new DocumentRun(this.rules, this.namesOf, this.reporter, this.withDefaults);
    if (streamDocument(document, run, this.reporter)) run.settle();
  }

  private readonly namesOf: Context['namesOf'] = (rules) => {
    let names = this.#names.get(rules);
    if (!names) this.#names.set(rules, (names = new Names(rules, this.rules.isStrict)));
    return names;
  };
}

/** Several nodes may have the name of a document's root. It is held against them all, and the best fit counts. */
class DocumentRun implements XmlHandler {
  #checkers: Checker[] | undefined;
  readonly #rootFaults = new Faults();

  constructor(
    private readonly rules: Rules,
    private readonly namesOf: Context['namesOf'],
    private readonly reporter: Reporter,
    private readonly withDefaults: boolean,
  ) {}

  open(tag: XmlStartTag): void {
    const { rules, namesOf, withDefaults } = this;
    this.#checkers ??= this.rootsFor(tag).map(
      (root) => new Checker({ rules, namesOf, withDefaults, faults: new Faults() }, root),
    );
    for (const checker of this.#checkers) checker.open(tag);
    if (this.#checkers.some(({ context }) => context.faults.waiting > MAX_WAITING)) this.settle();
  }

  text(piece: string): void {
    if (this.#checkers) for (const checker of this.#checkers) checker.text(piece);
  }

  close(): void {
    if (this.#checkers) for (const checker of this.#checkers) checker.close();
  }

  /** Keeps the best fit so far, and reports its faults. */
  settle(): void {
    const counts = ({ context }: Checker): Faults['counts'] => context.faults.counts;
    this.#checkers = this.#checkers
      ?.sort((a, b) => counts(a).error - counts(b).error || counts(a).warning - counts(b).warning)
      .slice(0, 1);
    (this.#checkers?.[0]?.context.faults ?? this.#rootFaults).flush(this.reporter);
  }

  private rootsFor(tag: XmlStartTag): (ElementRule | undefined)[] {
    const { roots, isStrict, namespace } = this.rules;
    const scope = NamespaceScope.OUTERMOST.within(tag.attributes);
    const qname = scope.element(tag.name);
    const names = this.namesOf(roots);
    let found = names.findAll(tag.name, qname).flatMap((number) => roots[number] ?? []);
    if (found.length === 0 && !isStrict && qname && qname.namespace === namespace) {
      // The definition has given its root a prefix that it does not declare.
      found = roots.filter(({ xmlName }) => localName(xmlName) === qname.local);
    }
    if (found.length > 0) return found;
    if (isStrict && qname && !isAbstractElement(this.rules, qname) && xsiAttribute(tag, scope, 'type'))
      return [undefined];

    const name = ownCopy(tag.name);
    const details = {
      name,
      suggestion: names.near(isStrict ? localName(name) : name),
      namespace: isStrict ? names.namespaceOf({ namespace: '', local: localName(name) }) : undefined,
      expected: isStrict ? roots.map(({ xmlName }) => xmlName) : undefined,
    };
    this.#rootFaults.add('unknown-root', tag, { name, index: 1, rule: 0 }, () => details);
    return [];
  }
}
