import type { Reporter } from '../../base/diagnostics/reporter.js';
import { isXmlName } from '../../model/wrappers/names.js';
import { UniqueNames } from '../../infer/c-names.js';
import type { SchemaFiles } from './load.js';
import { XML_NAMESPACE, type QName, type Xsd } from './syntax.js';

/** The prefix that documents use for each namespace. The empty one means that it is their default namespace. */
export type Prefixes = ReadonlyMap<string, string>;

/** The names that declarations have in documents. Accessors match a name with its prefix, so one must be chosen. */
export class DocumentNames {
  /** The prefixes of the schemas themselves. */
  readonly #declared = new Map<string, string>();
  readonly #taken = new UniqueNames('');
  readonly #assumed = new Map<string, string>();
  /** Documents can make this their default namespace, since no element is without one. */
  readonly #usual: string | undefined;

  constructor(
    { schemas, parts }: SchemaFiles,
    private readonly given: Prefixes,
    private readonly reporter: Reporter,
  ) {
    for (const [prefix, namespace] of parts.flatMap(({ prefixes }) => [...prefixes])) {
      if (prefix !== '' && !this.#declared.has(namespace)) this.#declared.set(namespace, prefix);
    }
    for (const prefix of given.values()) this.#taken.tryTake(prefix);
    const main = schemas[0]?.targetNamespace;
    const hasBare = parts.some(
      (one) => one.kind === 'element' && one.get('name') && one.targetNamespace === main && !isQualified(one),
    );
    this.#usual = hasBare && this.#declared.has(main ?? '') ? undefined : main;
  }

  /** For an element or an attribute, declared or referred to. Undefined, and reported, if no definition can hold it. */
  of(item: Xsd): string | undefined {
    const ref = item.get('ref');
    const own = { namespace: isQualified(item) ? item.targetNamespace : '', local: item.get('name') ?? '' };
    const name = ref === undefined ? own : item.resolve(ref);
    const place = item.place(ref === undefined ? 'name' : 'ref');
    if (!name) return undefined;
    if (name.local === '') {
      this.reporter.report('missing-attribute', place, { element: item.element.name, name: 'name' });
    } else if (/^[\d.-]|[^\w.\u0080-\uffff-]/.test(name.local)) {
      this.reporter.report('bad-schema', place, { cause: `"${name.local}" is not a name in XML` });
    } else if (!isXmlName(name.local)) {
      this.reporter.report('unusable-name', place, { name: name.local });
    } else {
      const prefix = this.prefix(name, item);
      return prefix === '' ? name.local : `${prefix}:${name.local}`;
    }
    return undefined;
  }

  private prefix({ namespace }: QName, item: Xsd): string {
    if (namespace === '') return '';
    if (namespace === XML_NAMESPACE) return 'xml';
    const given = this.given.get(namespace) ?? (namespace === this.#usual ? '' : undefined);
    // The default namespace does not hold for attributes.
    if (given || (given === '' && item.kind === 'element')) return given;
    let prefix = this.#assumed.get(namespace);
    if (prefix === undefined) {
      prefix = this.#taken.take([this.#declared.get(namespace) ?? 'ns']);
      this.#assumed.set(namespace, prefix);
      this.reporter.report('assumed-prefix', item.element, { prefix, namespace });
    }
    return prefix;
  }
}

function isQualified(declaration: Xsd): boolean {
  const form = declaration.get('form') ?? declaration.schema.get(`${declaration.kind}FormDefault`);
  return declaration.isGlobal || form === 'qualified';
}
