import { describePlace } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { badSchema, standIn } from '../../base/diagnostics/codes/infer.js';
import type { Cause } from '../../base/diagnostics/entry.js';
import { BUILTIN_NAMES } from '../../model/values/builtins.js';
import { XSD_NAMESPACE, type QName } from '../../xml/namespaces.js';
import type { SchemaFiles } from './load.js';
import type { Xsd } from './syntax.js';

export type Space = 'type' | 'element' | 'attribute' | 'group' | 'attributeGroup';

/** A type of a schema, or the name of one that is built in. */
export type TypeRef = Xsd | string;

const SPACES = new Map<string, Space>([
  ['simpleType', 'type'],
  ['complexType', 'type'],
  ...(['element', 'attribute', 'group', 'attributeGroup'] as const).map((kind) => [kind, kind] as const),
]);

/** The built-in types that XML Schema 1.1 adds, each with the type of 1.0 that is read in its place. */
export const LATER_TYPES: ReadonlyMap<string, string> = new Map([
  ['anyAtomicType', 'anySimpleType'],
  ['dateTimeStamp', 'dateTime'],
  ['dayTimeDuration', 'duration'],
  ['yearMonthDuration', 'duration'],
]);

const BUILT_IN = new Set(['anyType', ...BUILTIN_NAMES, ...LATER_TYPES.keys()]);

function isBuiltIn(name: QName | undefined): boolean {
  return name?.namespace === XSD_NAMESPACE && BUILT_IN.has(name.local);
}

/** The global components of a set of schemas, by name. */
export class Components {
  readonly #tables = new Map<string, Map<string, Xsd>>();
  /** What each component of an `xs:redefine` replaces. */
  readonly #originals = new Map<Xsd, Xsd>();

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

  /** What `xsi:type` calls a type; undefined for one without a name, one that is redefined, or one that is built in. */
  nameOf(type: Xsd): QName | undefined {
    const name = { namespace: type.targetNamespace, local: type.get('name') ?? '' };
    return !isBuiltIn(name) && this.#tables.get(`type ${name.namespace}`)?.get(name.local) === type ? name : undefined;
  }

  /** The component that an attribute names, if there is one. Nothing is reported. */
  peek(space: Space, from: Xsd, attribute: string, written = from.get(attribute)): Xsd | undefined {
    const name = written === undefined ? undefined : from.resolve(written);
    if (space === 'type' && isBuiltIn(name)) return undefined;
    const found = name && this.#tables.get(`${space} ${name.namespace}`)?.get(name.local);
    // Within a redefinition, its own name means what it replaces.
    for (let one = attribute === 'type' ? undefined : found; one; one = this.#originals.get(one)) {
      if (one.parent?.kind === 'redefine' && isWithin(from, one)) return this.#originals.get(one) ?? found;
    }
    return found;
  }

  /** As `peek`, and reports a name that leads nowhere. `result` says what is done if its schema was not read. */
  find(
    space: Space,
    from: Xsd,
    attribute: string,
    result: Cause<'stand-in'>,
    written = from.get(attribute) ?? '',
  ): Xsd | undefined {
    const found = this.peek(space, from, attribute, written);
    if (found) return found;
    const name = from.resolve(written);
    const place = from.place(attribute);
    if (written === '') {
      this.reporter.report('missing-attribute', place, { element: from.element.name, name: attribute });
    } else if (!name) {
      this.reporter.report('bad-schema', place, { cause: badSchema.prefix({ name: written }) });
    } else if (this.files.incomplete.has(name.namespace)) {
      this.reporter.report('unread-component', place, { name: written, result });
    } else {
      const cause = badSchema.unknown({ space, name: written, namespace: name.namespace });
      this.reporter.report('bad-schema', place, { cause, suggestion: () => this.near(space, name) });
    }
    return undefined;
  }

  /** The type that an attribute names. One that cannot be found counts as `fallback`. */
  type(from: Xsd, attribute: string, fallback: string, written = from.get(attribute) ?? ''): TypeRef {
    const name = from.resolve(written);
    if (name && isBuiltIn(name)) return name.local;
    return this.find('type', from, attribute, standIn.type, written) ?? fallback;
  }

  private near(space: Space, { namespace, local }: QName): string | undefined {
    if (namespace === XSD_NAMESPACE) return suggest(local, BUILT_IN);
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
      const cause = badSchema.twice({ space, name, first: describePlace(other.element, element) });
      this.reporter.report('bad-schema', component.place('name'), { cause });
    }
  }
}

function isWithin(inner: Xsd | undefined, outer: Xsd): boolean {
  return inner !== undefined && (inner === outer || isWithin(inner.parent, outer));
}
