import { unreadableRange } from '../../base/diagnostics/codes/expected.js';
import { badRule } from '../../base/diagnostics/codes/rules.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { cName } from '../../c/identifiers.js';
import { Fields } from '../../xml/fields.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Constant } from '../definition/model.js';
import { readConstantMember, readNotes } from '../definition/read.js';
import { readCardinality } from '../values/ranges.js';
import type { Count } from './content.js';
import { wrapperFormat } from './format.js';
import {
  isElement,
  isVar,
  xmlNameOf,
  type Child,
  type Open,
  type Var,
  type Wrapper,
  type WrapperSet,
} from './model.js';
import { checkXmlName, namePart } from './names.js';
import { nodeIds, setMembers, type OpenMember } from './node.js';
import { chooseDefinitions, collectOccurrences, memberKind, type Occurrence } from './occurrences.js';
import { checkBases, readAttributeWildcard, readBase, readDerivations, readNodeContent } from './read-rules.js';
import { readVar, type ReadContext } from './read-var.js';

const ONLY_AT_TOP = new Set(['typedef', 'global'] as const);

/** Reads the nodes of a definition, and resolves their references to each other. */
export class NodeReader {
  private readonly reporter: Reporter;
  readonly #occurrences: Map<XmlElement, Occurrence>;
  readonly #definitions: Map<string, Occurrence>;
  readonly #nodes = new Map<string, Open<Wrapper>>();

  constructor(
    private readonly root: XmlElement,
    private readonly context: ReadContext,
  ) {
    const { reporter } = context;
    this.reporter = reporter;
    this.#occurrences = collectOccurrences(root, reporter);
    this.#definitions = chooseDefinitions(this.#occurrences.values(), reporter);
  }

  read(): Pick<WrapperSet, 'nodes' | 'roots'> {
    const elementNames = new Set([...this.#definitions.keys()].map((name) => name.toLowerCase()));
    const open = [...this.#definitions].map(([name, definition]) => {
      const node = this.node(definition, elementNames);
      this.#nodes.set(name, node);
      return { node, definition };
    });
    for (const { node, definition } of open) this.fill(node, definition);
    const nodes = [...this.#nodes.values()];
    checkBases(nodes, this.reporter);
    return { nodes, roots: this.root.children.flatMap((element) => this.child(element, []) ?? []) };
  }

  private node({ element, fields, isPublic }: Occurrence, elementNames: ReadonlySet<string>): Open<Wrapper> {
    const { name } = element;
    const { names } = this.context;
    const typeName = fields.optional('typename');
    const part = (attribute: 'wrappername' | 'structname', fallback: string): string =>
      namePart(
        { name: fields.optional(attribute) ?? fallback, what: 'a wrapper', place: fields.place(attribute) },
        this.reporter,
      );
    const wrapperName = part('wrappername', name);
    const alias = part('structname', '');
    const xmlName = fields.optional('xmlname') ?? name;
    return {
      name,
      ids: nodeIds(this.context.ids, { name, wrapperName, xmlName }, elementNames),
      place: fields.place('wrappername'),
      wrapperName,
      alias: alias === '' || alias === wrapperName ? undefined : alias,
      xmlName,
      qname: names.ofMember(xmlName, true, fields.optional('qualified'), fields.place('xmlname')),
      title: fields.optional('title'),
      generated: fields.flag('createwrapper'),
      isPublic,
      hasNameGetters: fields.flag('getname'),
      anyChild: fields.flag('anychild'),
      anyAttribute: fields.flag('anyattribute'),
      required: fields.flag('required'),
      cardinality: fields.optional('cardinality'),
      attributeWildcard: readAttributeWildcard(fields, names.naming.namespace, this.reporter),
      typeName: typeName === undefined ? undefined : names.ofReference(typeName, fields.place('typename')),
      derivation: 'restriction',
      isAbstract: fields.flag('abstract'),
      blockTypes: readDerivations(fields, 'blocktypes', this.reporter),
      members: [],
      vars: [],
      constants: [],
      children: [],
      ...readNotes(fields),
    };
  }

  private fill(node: Open<Wrapper>, { element, fields }: Occurrence): void {
    const { names, types, reporter } = this.context;
    // Vars are read first, so that `Car.x` is the var where a constant has its name too.
    const kinds = element.children.map(memberKind);
    const vars = element.children.map((one, index) => (kinds[index] === 'var' ? this.variable(one, node) : undefined));
    const read = element.children.map((one, index): OpenMember | undefined => vars[index] ?? this.child(one, node.ids));
    const constants: Constant[] = [];
    let owner: OpenMember | undefined;
    for (let index = 0, one; (one = element.children[index]); index++) {
      owner = read[index] ?? owner;
      if (kinds[index] !== 'const') continue;
      const constant = this.constant(one, node);
      constants.push(constant);
      if (owner && 'from' in owner && owner.simpleType) {
        if (owner.constants.length === 0) owner.constants = [];
        (owner.constants as Constant[]).push(constant);
      }
    }
    node.constants = constants;

    const members = read.filter((member) => member !== undefined);
    Object.assign(
      node,
      readNodeContent(fields, members, names.naming.namespace, reporter),
      readBase(fields, this.#nodes, (name) => types.find(name), reporter),
    );
    const claims = node.content ? members.filter(isElement).map((member) => this.countClaim(member)) : [];
    setMembers(node, members, names.naming.isStrict);
    for (const check of claims) check();
  }

  /** Notes what a member itself says of its count, and gives the check of that against what `content` makes of it. */
  private countClaim(member: OpenMember): () => void {
    const count = (): Count => (isVar(member) ? { min: Number(member.required), max: Infinity } : { ...member });
    const said = count();
    return () => {
      const { min, max } = count();
      if ((said.min > 0 && said.min > min) || said.max < max) {
        this.reporter.report('count-overruled', member.place, { name: xmlNameOf(member) });
      }
    };
  }

  private variable(element: XmlElement, node: Wrapper): Open<Var> {
    const fields = new Fields(element, wrapperFormat.var, this.reporter);
    const misplaced = fields.hasAny(ONLY_AT_TOP) ? [...ONLY_AT_TOP].find((name) => fields.flag(name)) : undefined;
    if (misplaced) {
      this.reporter.report('bad-rule', fields.place(misplaced), { cause: badRule.onlyAtTop({ name: misplaced }) });
    }
    return readVar(fields, node.ids, this.context);
  }

  private constant(element: XmlElement, node: Wrapper): Constant {
    const fields = new Fields(element, wrapperFormat.const, this.reporter);
    const ids = this.context.ids.claim(node.ids, 'const', fields.text('name'));
    return readConstantMember(fields, ids, this.reporter, undefined, fields.optional('unit'));
  }

  /** Undefined for a `var` or a `const`. */
  private child(tag: XmlElement, owners: readonly string[]): Open<Child> | undefined {
    const occurrence = this.#occurrences.get(tag);
    if (!occurrence) return undefined;
    const { element, fields, isExtern, isPublic } = occurrence;
    const { name } = element;
    const ref = fields.optional('ref');
    const node = isExtern ? undefined : this.#nodes.get(ref ?? name);
    const isDefinition = this.#definitions.get(name) === occurrence;
    const xmlName = fields.optional('xmlname') ?? (ref === undefined ? node?.xmlName : undefined) ?? name;
    checkXmlName({ name: xmlName, what: 'a node', place: fields.place('xmlname') }, this.reporter);
    return {
      name,
      ids: owners.length > 0 ? this.context.ids.claim(owners, 'child', name) : (node?.ids ?? [name]),
      place: element,
      accessorName: this.accessorName(occurrence, node),
      xmlName,
      qname:
        node && ref === undefined && xmlName === node.xmlName && !fields.has('qualified')
          ? node.qname
          : this.context.names.ofMember(xmlName, true, fields.optional('qualified'), fields.place('xmlname')),
      nillable: fields.flag('nillable'),
      block: readDerivations(fields, 'block', this.reporter),
      isDerived: fields.flag('derived'),
      isRoot: owners.length === 0 && fields.flag('root'),
      node,
      isDefinition,
      ...this.bounds(fields),
      cardinality: fields.optional('cardinality'),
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
    const cause = bounds.kind === 'bounds' ? unreadableRange.required : bounds.cause;
    this.reporter.report('bad-cardinality', fields.place('cardinality'), { value, cause });
    return { min: least, max: Infinity };
  }
}
