import { cName } from '../../c/identifiers.js';
import { Ids } from '../definition/ids.js';
import { checkKind } from '../definition/kind.js';
import type { Constant } from '../definition/model.js';
import { checkFileName, checkModuleName } from '../definition/paths.js';
import { readConstantMember, readNotes, readRoot } from '../definition/read.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { Source } from '../../base/source.js';
import { Fields } from '../../xml/fields.js';
import { parseDefinition } from '../../xml/parse.js';
import { asciiLower, type XmlElement } from '../../xml/tree.js';
import { checkWrappers } from './check.js';
import { wrapperFormat } from './format.js';
import type { Child, Var, Wrapper, WrapperSet } from './model.js';
import { checkXmlName, namePart } from './names.js';
import { chooseDefinitions, collectOccurrences, memberKind, type Occurrence } from './occurrences.js';
import { readCardinality } from '../values/ranges.js';
import { readVar } from './read-var.js';

/** Reads and checks a wrapper definition. The model is sound only if no error was reported. */
export function readWrappers(root: XmlElement, reporter: Reporter): WrapperSet | undefined {
  if (!checkKind(root, 'wrappers', reporter)) return undefined;
  const fields = new Fields(root, wrapperFormat.root, reporter);
  const module = fields.text('modulename');
  const docname = fields.text('docname');
  checkModuleName(module, 'modulename', fields.place('modulename'), reporter);
  checkFileName(docname, 'docname', fields.place('docname'), reporter);
  for (const child of root.children) if (memberKind(child) !== 'node') fields.unknownChild(child);

  const set: WrapperSet = {
    kind: 'wrappers',
    module,
    docname,
    namespace: fields.optional('namespace'),
    ...readRoot(fields),
    ...new NodeReader(root, reporter).read(),
  };
  checkWrappers(set, reporter);
  return set;
}

/** Reads a definition in order to use it: its warnings are wgen's to give. Undefined after an error. */
export function readDefinitionForUse(source: Source, reporter: Reporter): WrapperSet | undefined {
  const errors = reporter.errorCount;
  const set = reporter.withoutWarnings(() => {
    const root = parseDefinition(source, reporter);
    return root && readWrappers(root, reporter);
  });
  return reporter.errorCount === errors ? set : undefined;
}

/** A node whose members are still to be read: nodes refer to each other, so all exist before any is filled. */
type OpenWrapper = Wrapper & { vars: Var[]; constants: Constant[]; children: Child[] };

class NodeReader {
  readonly #ids = new Ids();
  readonly #occurrences: Map<XmlElement, Occurrence>;
  readonly #definitions: Map<string, Occurrence>;
  readonly #nodes = new Map<string, OpenWrapper>();

  constructor(
    private readonly root: XmlElement,
    private readonly reporter: Reporter,
  ) {
    this.#occurrences = collectOccurrences(root, reporter);
    this.#definitions = chooseDefinitions(this.#occurrences.values(), reporter);
  }

  read(): Pick<WrapperSet, 'nodes' | 'roots'> {
    const elementNames = new Set([...this.#definitions.keys()].map((name) => name.toLowerCase()));
    const open = [...this.#definitions].map(([name, definition]) => {
      const node = this.node(definition, elementNames);
      this.#nodes.set(name, node);
      return { node, element: definition.element };
    });
    for (const { node, element } of open) this.fill(node, element);
    return { nodes: [...this.#nodes.values()], roots: this.children(this.root, []) };
  }

  private node({ element, fields, isPublic }: Occurrence, elementNames: ReadonlySet<string>): OpenWrapper {
    const { name } = element;
    const part = (attribute: 'wrappername' | 'structname', fallback: string): string =>
      namePart(
        { name: fields.optional(attribute) ?? fallback, what: 'a wrapper', place: fields.place(attribute) },
        this.reporter,
      );
    const wrapperName = part('wrappername', name);
    const alias = part('structname', '');
    const xmlName = fields.optional('xmlname') ?? name;
    // A description may use any name of the node that is not the element of another.
    const otherNames = [wrapperName, xmlName].filter((other) => !elementNames.has(other.toLowerCase()));
    return {
      name,
      ids: this.#ids.claim([], 'node', name, ...otherNames),
      place: fields.place('wrappername'),
      wrapperName,
      alias: alias === '' || alias === wrapperName ? undefined : alias,
      xmlName,
      title: fields.optional('title'),
      generated: fields.flag('createwrapper'),
      isPublic,
      hasNameGetters: fields.flag('getname'),
      anyChild: fields.flag('anychild'),
      anyAttribute: fields.flag('anyattribute'),
      required: fields.flag('required'),
      cardinality: fields.optional('cardinality'),
      vars: [],
      constants: [],
      children: [],
      ...readNotes(fields),
    };
  }

  private fill(node: OpenWrapper, element: XmlElement): void {
    const all = (kind: string): XmlElement[] => element.children.filter((child) => memberKind(child) === kind);
    // Vars are read first, so that `Car.x` is the var where a constant has its name too.
    const vars = all('var').map((child) => readVar(child, node.ids, this.#ids, this.reporter));
    const children = this.children(element, node.ids);
    node.constants = all('const').map((child) => {
      const fields = new Fields(child, wrapperFormat.const, this.reporter);
      const ids = this.#ids.claim(node.ids, 'const', fields.text('name'));
      return readConstantMember(fields, ids, this.reporter, undefined, fields.optional('unit'));
    });

    const namesFrom = (from: Var['from']): string[] => vars.filter((one) => one.from === from).map(({ name }) => name);
    const twins = {
      attribute: caseTwins(namesFrom('attribute')),
      element: caseTwins([...namesFrom('element'), ...children.map(({ xmlName }) => xmlName)]),
      text: new Set<string>(),
    };
    node.vars = vars.map((one) => (twins[one.from].has(one.name) ? { ...one, exactCase: true } : one));
    node.children = children.map((one) => (twins.element.has(one.xmlName) ? { ...one, exactCase: true } : one));
  }

  private children(parent: XmlElement, owners: readonly string[]): Child[] {
    return parent.children.flatMap((element) => {
      const occurrence = this.#occurrences.get(element);
      return occurrence ? [this.child(occurrence, owners)] : [];
    });
  }

  private child(occurrence: Occurrence, owners: readonly string[]): Child {
    const { element, fields, isExtern, isPublic } = occurrence;
    const { name } = element;
    const ref = fields.optional('ref');
    const node = isExtern ? undefined : this.#nodes.get(ref ?? name);
    const isDefinition = this.#definitions.get(name) === occurrence;
    const xmlName = fields.optional('xmlname') ?? (ref === undefined ? node?.xmlName : undefined) ?? name;
    checkXmlName({ name: xmlName, what: 'a node', place: fields.place('xmlname') }, this.reporter);
    return {
      name,
      ids: owners.length > 0 ? this.#ids.claim(owners, 'child', name) : (node?.ids ?? [name]),
      place: element,
      accessorName: this.accessorName(occurrence, node),
      xmlName,
      node,
      isDefinition,
      ...this.bounds(fields),
      readonly: fields.flag('readonly'),
      isPublic: isPublic && node?.isPublic !== false,
      exactCase: false,
      ...(isDefinition ? { remark: '' } : readNotes(fields)),
    };
  }

  private accessorName({ element, fields }: Occurrence, node: Wrapper | undefined): string {
    const part = (name: string): string =>
      namePart({ name, what: 'a child', place: fields.place('childname') }, this.reporter);
    if (fields.optional('childname') !== undefined) return part(fields.text('childname'));
    if (!/\W/.test(cName(element.name))) return cName(element.name);
    // A name that C cannot spell borrows that of the wrapper.
    return node?.wrapperName ?? part(fields.optional('wrappername') ?? element.name);
  }

  private bounds(fields: Occurrence['fields']): Pick<Child, 'min' | 'max'> {
    const value = fields.text('cardinality');
    const least = fields.flag('required') ? 1 : 0;
    const bounds = readCardinality(value);
    if (bounds.kind === 'bounds' && bounds.max >= least) return { min: Math.max(bounds.min, least), max: bounds.max };
    const cause = bounds.kind === 'bounds' ? 'the node is required' : bounds.cause;
    this.reporter.report('bad-cardinality', fields.place('cardinality'), { value, cause });
    return { min: least, max: Infinity };
  }
}

/** The names of which another differs only in case. */
function caseTwins(names: readonly string[]): Set<string> {
  const first = new Map<string, string>();
  const twins = new Set<string>();
  for (const name of names) {
    const key = asciiLower(name);
    const other = first.get(key);
    if (other === undefined) first.set(key, name);
    else if (other !== name) twins.add(other).add(name);
  }
  return twins;
}
