import type { Reporter } from '../../base/diagnostics/reporter.js';
import { isXmlName } from '../../model/wrappers/names.js';
import { UniqueNames } from '../../model/wrappers/build/c-names.js';
import type { SchemaFiles } from './load.js';
import { badSchema } from '../../base/diagnostics/codes/infer.js';
import { XML_NAMESPACE, type QName } from '../../xml/namespaces.js';
import type { Xsd } from './syntax.js';

/** A prefix for each namespace. The empty one means that its elements have none. */
export type Prefixes = ReadonlyMap<string, string>;

/** The names that declarations have in documents. Each gets a prefix, which is part of its accessors' names. */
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
  of(item: Xsd): { name: string; qname: QName } | undefined {
    const ref = item.get('ref');
    const own = { namespace: isQualified(item) ? item.targetNamespace : '', local: item.get('name') ?? '' };
    const name = ref === undefined ? own : item.resolve(ref);
    const place = item.place(ref === undefined ? 'name' : 'ref');
    if (!name) return undefined;
    if (name.local === '') {
      this.reporter.report('missing-attribute', place, { element: item.element.name, name: 'name' });
    } else if (/^[\d.-]|[^\w.\u0080-\uffff-]/.test(name.local)) {
      this.reporter.report('bad-schema', place, { cause: badSchema.name({ name: name.local }) });
    } else if (!isXmlName(name.local)) {
      this.reporter.report('unusable-name', place, { name: name.local });
    } else {
      const prefix = this.prefix(name, item);
      return { name: prefix === '' ? name.local : `${prefix}:${name.local}`, qname: name };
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
    }
    return prefix;
  }
}

function isQualified(declaration: Xsd): boolean {
  const form = declaration.get('form') ?? declaration.schema.get(`${declaration.kind}FormDefault`);
  return declaration.isGlobal || form === 'qualified';
}
