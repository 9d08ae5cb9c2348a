import { describePlace } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { BUILTIN_NAMES } from './builtins.js';
import type { SchemaFiles } from './load.js';
import { XML_NAMESPACE, XSD_NAMESPACE, type QName, type Xsd } from './syntax.js';

export type Space = 'type' | 'element' | 'attribute' | 'group' | 'attributeGroup';

/** A type of a schema, or the name of one that is built in. */
export type TypeRef = Xsd | string;

const SPACES = new Map<string, Space>([
  ['simpleType', 'type'],
  ['complexType', 'type'],
  ...(['element', 'attribute', 'group', 'attributeGroup'] as const).map((kind) => [kind, kind] as const),
]);

/** A search for a suggestion reads all names, so only the first few slips get one. */
const MOST_SUGGESTIONS = 50;

/** The global components of a set of schemas, by name. */
export class Components {
  readonly #tables = new Map<string, Map<string, Xsd>>();
  /** What each component of an `xs:redefine` replaces. */
  readonly #originals = new Map<Xsd, Xsd>();
  #suggestions = 0;

  constructor(
    private readonly files: SchemaFiles,
    private readonly reporter: Reporter,
  ) {
    for (const { children } of files.schemas) for (const component of children) this.add(component, false);
    for (const { children } of files.schemas.toReversed()) {
      const changes = children.filter(({ kind }) => kind === 'redefine' || kind === 'override');
      for (const component of changes.flatMap((change) => change.children)) this.add(component, true);
    }
  }

  /** All of one kind, in the order of the files. */
  all(space: Space): Xsd[] {
    return [...this.#tables].flatMap(([key, table]) => (key.startsWith(`${space} `) ? [...table.values()] : []));
  }

  /** The component that an attribute names, if there is one. Nothing is reported. */
  peek(space: Space, from: Xsd, attribute: string, written = from.get(attribute)): Xsd | undefined {
    const name = written === undefined ? undefined : from.resolve(written);
    const found = name && this.#tables.get(`${space} ${name.namespace}`)?.get(name.local);
    const original = found && attribute !== 'type' ? this.#originals.get(found) : undefined;
    return original && found?.parent?.kind === 'redefine' && isWithin(from, found) ? original : found;
  }

  /** As `peek`, and reports a name that leads nowhere. `result` says what is done if its schema was not read. */
  find(
    space: Space,
    from: Xsd,
    attribute: string,
    result: string,
    written = from.get(attribute) ?? '',
  ): Xsd | undefined {
    const found = this.peek(space, from, attribute, written);
    if (found) return found;
    const name = from.resolve(written);
    const place = from.place(attribute);
    if (written === '') {
      this.reporter.report('missing-attribute', place, { element: from.element.name, name: attribute });
    } else if (!name) {
      this.reporter.report('bad-schema', place, { cause: `the prefix of "${written}" is not declared` });
    } else if (this.files.incomplete.has(name.namespace)) {
      this.reporter.report('unread-component', place, { name: written, result });
    } else if (name.namespace !== XML_NAMESPACE) {
      const cause = `no ${space} is called "${written}"${name.namespace ? ` in the namespace ${name.namespace}` : ''}`;
      this.reporter.report('bad-schema', place, { cause, suggestion: this.near(space, name) });
    }
    return undefined;
  }

  /** The type that an attribute names. One that cannot be found counts as `fallback`. */
  type(from: Xsd, attribute: string, fallback: string, written = from.get(attribute) ?? ''): TypeRef {
    const name = from.resolve(written);
    if (name?.namespace === XSD_NAMESPACE && BUILTIN_NAMES.includes(name.local)) return name.local;
    return this.find('type', from, attribute, 'any content is allowed in its place', written) ?? fallback;
  }

  private near(space: Space, { namespace, local }: QName): string | undefined {
    if (this.#suggestions++ >= MOST_SUGGESTIONS) return undefined;
    if (namespace === XSD_NAMESPACE) return suggest(local, BUILTIN_NAMES);
    return suggest(local, this.#tables.get(`${space} ${namespace}`)?.keys() ?? []);
  }

  private add(component: Xsd, replaces: boolean): void {
    const space = SPACES.get(component.kind);
    if (!space) return;
    const { element } = component;
    const name = component.get('name');
    if (!name) return this.reporter.report('missing-attribute', element, { element: element.name, name: 'name' });
    const key = `${space} ${component.targetNamespace}`;
    const table = this.#tables.get(key) ?? new Map<string, Xsd>();
    this.#tables.set(key, table);
    const other = table.get(name);
    if (other && replaces) this.#originals.set(component, other);
    if (!other || replaces) table.set(name, component);
    // One file may be reached by two paths.
    else if (other.element.offset !== element.offset || other.element.source.text !== element.source.text) {
      const cause = `the ${space} "${name}" is already declared at ${describePlace(other.element, element)}`;
      this.reporter.report('bad-schema', component.place('name'), { cause });
    }
  }
}

function isWithin(inner: Xsd | undefined, outer: Xsd): boolean {
  return inner !== undefined && (inner === outer || isWithin(inner.parent, outer));
}
