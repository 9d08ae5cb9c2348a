// The rules of a definition as the constant tables of templates/common/rules.h.
import { stringLiteral } from '../../c/strings.js';
import { hasDefault, textOf, type Derivation, type Var, type Wrapper } from '../../model/wrappers/model.js';
import { wildcardsFrom } from '../../rules/content/automaton.js';
import { isBag, type AttributeRule, type ElementRule, type Rules, type TypeRule } from '../../rules/tables.js';
import type { QName } from '../../xml/namespaces.js';
import { ContentTables } from './content-tables.js';
import { braces, constant, flagsOf, row } from './table-set.js';
import { ValueTables } from './value-tables.js';
import { restatesType, variableTable } from './variable-tables.js';

export interface RuleTableOptions {
  /** Starts the name of each table. */
  readonly prefix?: string;
  /** The namespace of each prefix of the definition, for programs that write documents. */
  readonly prefixes?: ReadonlyMap<string, string>;
  /** Their reader checks the width of each member itself, and reads a default where no prefix is declared. */
  readonly forStructs?: boolean;
  /** Leaves out the types that only `xsi:type` could choose, and `xsi:type` itself unless one node derives from another. */
  readonly isSmall?: boolean;
}

const TEXTS = { none: 'noText', space: 'spaceOnly', any: 'anyText', value: 'valueText' };

const blocks = (block: readonly Derivation[]): Record<string, boolean> => ({
  noExtension: block.includes('extension'),
  noRestriction: block.includes('restriction'),
});

function qnameOf(expanded: string): QName {
  const end = expanded.startsWith('{') ? expanded.lastIndexOf('}') : -1;
  return { namespace: expanded.slice(1, Math.max(end, 1)), local: expanded.slice(end + 1) };
}

/** A type's name for the reader, fit for an identifier or a comment. */
function labelOf({ node, name, simpleType }: TypeRule): string {
  return (node?.wrapperName ?? simpleType?.name ?? (name ? qnameOf(name).local : 'value')).replace(/\W+/g, '_');
}

/** Whether a wildcard of a type may find an element that nothing declares. */
function looksIntoAnything({ content }: TypeRule): boolean {
  return !isBag(content) && wildcardsFrom(content).some(({ process }) => process !== 'skip');
}

/** The types that an element has without `xsi:type`. */
function declaredTypes(rules: Rules): Set<TypeRule> {
  const nodes = [...rules.nodes.values()];
  const declared = new Set(
    [...rules.roots, ...nodes.flatMap(({ elements }) => elements)].flatMap(({ type }) => type ?? []),
  );
  if (nodes.some(looksIntoAnything)) declared.add(rules.anyType);
  return declared;
}

/** The named types that `xsi:type` can choose in place of those. */
function choosableTypes(rules: Rules, declared: ReadonlySet<TypeRule>): TypeRule[] {
  const reached = new Set(declared);
  for (const { members } of reached) for (const member of members) reached.add(member);
  const names = new Set([...reached].map(({ name }) => name));
  const isChoosable = (type: TypeRule): boolean => {
    let step: TypeRule | undefined = type;
    while (step && !reached.has(step) && (step.name === undefined || !names.has(step.name))) step = step.base;
    return step !== undefined;
  };
  return [...reached, ...rules.typeNames.flatMap((name) => rules.namedType(name) ?? []).filter(isChoosable)];
}

/** What `xsi:type` chooses by the names of some types. A node that only holds a value has the name of its simple type. */
function namesakes(rules: Rules, types: readonly TypeRule[]): TypeRule[] {
  return types.flatMap(({ name }) => (name === undefined ? [] : (rules.namedType(name) ?? [])));
}

function withBases(given: readonly TypeRule[]): TypeRule[] {
  const types = new Set(given);
  // The set grows as it is walked.
  for (const { base, members } of types) for (const other of base ? [base, ...members] : members) types.add(other);
  return [...types];
}

/**
 * The tables of a definition. Attributes, elements and roots keep the numbers that they have in `Rules`.
 *
 *     const tables = new RuleTables(rules, { prefixes: set.prefixes });
 *     const source = `${tables.print()}\nconst CommonSchema schema = ${tables.schema};\n`;
 */
export class RuleTables {
  /** Each at its number. */
  readonly types: readonly TypeRule[];
  /** The initializer of the `CommonSchema`. */
  readonly schema: string;
  /** Without it, `xsi:type` can name no type. */
  readonly allowsXsiType: boolean;
  /** Whether an element can have `xs:anyType`. */
  readonly reachesAnyType: boolean;
  /** No number, count or length of a name in the tables is larger. */
  readonly largest: number;
  /** Further rules and tables may be added to these before `print`. */
  readonly values: ValueTables;
  readonly #content: ContentTables;
  readonly #forStructs: boolean;
  readonly #numbers: ReadonlyMap<TypeRule, number>;
  readonly #identities = new Map<string, number>();
  readonly #typeNames: ReadonlyMap<string, number>;
  readonly #namespaces = new Map([['', 0]]);
  #longestName = 0;

  constructor(rules: Rules, options: RuleTableOptions = {}) {
    const { prefix = '', prefixes = new Map<string, string>(), forStructs = false, isSmall = false } = options;
    this.#forStructs = forStructs;
    const values = (this.values = new ValueTables(prefix));
    this.#content = new ContentTables(values);
    const [nodes, declared] = [[...rules.nodes.values()], declaredTypes(rules)];
    this.allowsXsiType = !isSmall || nodes.some(({ base, isAbstract }) => isAbstract || base?.node);
    this.reachesAnyType = this.allowsXsiType || declared.has(rules.anyType);
    const used = [...new Set([...nodes, rules.anyType, ...declared])];
    const chosen = isSmall ? namesakes(rules, used) : choosableTypes(rules, declared);
    const types = (this.types = this.allowsXsiType ? withBases([...used, ...chosen]) : used);
    this.#numbers = new Map(types.map((type, number) => [type, number]));
    types.forEach(({ name }, number) => {
      if (name !== undefined && !this.#identities.has(name)) this.#identities.set(name, number);
    });
    const typeNames = [...rules.typeNames, rules.anyType.name ?? ''].filter(
      (name) => !isSmall || (this.allowsXsiType && this.#identities.has(name)),
    );
    this.#typeNames = new Map(typeNames.map((name, number) => [name, number]));

    const space = this.namespace(rules.namespace ?? '');
    const typeRows = types.map((type, number) => `/* ${number}: ${labelOf(type)} */ ${this.type(type, number)}`);
    const lists = Object.entries({
      ROOTS: rules.roots.map((root) => this.element(root, -1)),
      GLOBAL_ATTRIBUTES: rules.attributes.map((attribute) => this.attribute(attribute)),
      ABSTRACTS: rules.abstractElements.map((qname) => this.nameAlone(qname, -1)),
      TYPE_NAMES: typeNames.map((name) => this.nameAlone(qnameOf(name), this.numberOf(rules.namedType(name)))),
    });
    const prefixOf = new Map([...prefixes].reverse().map(([one, uri]) => [uri, one]));
    const namespaces = [...this.#namespaces.keys()].map((uri) =>
      row(stringLiteral(uri), Buffer.byteLength(uri), stringLiteral(prefixOf.get(uri) ?? '')),
    );
    const room = types.reduce(
      (most, { attributes, content }) =>
        Math.max(most, Math.ceil(attributes.length / 32), isBag(content) ? content.slots.length : 0),
      1,
    );
    this.schema = braces([
      ...[Number(rules.isStrict), room, space, this.numberOf(rules.anyType), rules.nodes.size, namespaces.length],
      ...lists.map(([, list]) => list.length),
      values.array('CommonNamespace', 'NAMESPACES', namespaces),
      ...lists.map(([name, list]) => values.array('CommonMember', name, list)),
      values.array('CommonType', 'TYPES', typeRows),
      ...this.#content.finish(),
    ]);
    this.largest = types.reduce(
      (most, { attributes, elements }) => Math.max(most, attributes.length, elements.length),
      Math.max(types.length, typeNames.length, namespaces.length, this.#longestName, this.#content.largest),
    );
  }

  /** The number of a type, or -1 for one that no element can have. */
  numberOf(type: TypeRule | undefined): number {
    return (type && this.#numbers.get(type)) ?? -1;
  }

  /** All that `schema` points to. It is static, and needs `rules.h` and `<stddef.h>`. */
  print(): string {
    return this.values.print();
  }

  private namespace(uri: string): number {
    if (!this.#namespaces.has(uri)) this.#namespaces.set(uri, this.#namespaces.size);
    return this.#namespaces.get(uri) ?? 0;
  }

  private name(xmlName: string, { namespace, local }: QName): (string | number)[] {
    const [whole, length] = [Buffer.byteLength(xmlName), Buffer.byteLength(local)];
    this.#longestName = Math.max(this.#longestName, whole);
    return [stringLiteral(xmlName), whole - length, length, this.namespace(namespace)];
  }

  private variable(variable: Var | undefined): string {
    if (!this.#forStructs || !variable) return variableTable(this.values, variable);
    const text = variable.expandedDefault;
    const expanded: Var = text === undefined ? variable : { ...variable, default: { kind: 'value', text } };
    return restatesType(variable) ? 'NULL' : variableTable(this.values, expanded);
  }

  private nameAlone(qname: QName, type: number): string {
    return row(...this.name(qname.local, qname), 0, type, -1, 'NULL', 'NULL');
  }

  private attribute({ xmlName, qname, exactCase, variable, value }: AttributeRule): string {
    const flags = flagsOf({ required: variable.required, anyCase: !exactCase, hasDefault: hasDefault(variable) });
    const rule = value ? this.values.add(value) : 'NULL';
    return row(...this.name(xmlName, qname), flags, -1, -1, this.variable(variable), rule);
  }

  private element(element: ElementRule, slot: number, parent?: Wrapper): string {
    const { member, xmlName, qname, exactCase, nillable, block, type, variable } = element;
    const flags = flagsOf({ nillable, anyCase: !exactCase, hasDefault: hasDefault(member, parent), ...blocks(block) });
    const demands = this.variable(variable);
    return row(...this.name(xmlName, qname), flags, this.numberOf(type), slot, demands, 'NULL');
  }

  private type(type: TypeRule, number: number): string {
    const { content, attributes, elements, members, name, node } = type;
    const { values } = this;
    const label = labelOf(type);
    const bag = isBag(content) ? content : undefined;
    const slots = new Map(bag?.slots.flatMap((slot, index) => slot.elements.map((element) => [element, index])));
    const { first, count } = this.#content.add(content, label);
    const attributeRows = attributes.map((attribute) => this.attribute(attribute));
    const elementRows = elements.map((element, index) => this.element(element, slots.get(index) ?? -1, node));
    const memberNumbers = [...members.map((member) => this.numberOf(member)), -1];
    return row(
      flagsOf({
        extends: type.derivation === 'extension',
        abstract: type.isAbstract,
        ordered: !bag,
        mayBeEmpty: Boolean(bag?.isOptional) && count > 0,
        otherChildren: type.allowsOtherChildren,
        needsAttributes: attributes.some(({ variable }) => variable.required),
        ...blocks(type.block),
      }),
      constant(TEXTS[type.text]),
      ...[first, count, attributes.length, elements.length],
      type.otherAttributes ? this.#content.wildcard(type.otherAttributes) : -1,
      this.#identities.get(name ?? '') ?? number,
      this.numberOf(type.base),
      this.#typeNames.get(name ?? '') ?? -1,
      values.array('CommonMember', `ATTRIBUTES_${label}`, attributeRows),
      values.array('CommonMember', `ELEMENTS_${label}`, elementRows),
      members.length > 0 && this.allowsXsiType
        ? values.define('int[]', `MEMBERS_${label}`, braces(memberNumbers))
        : 'NULL',
      type.value ? values.add(type.value) : 'NULL',
      this.variable(node && textOf(node)),
    );
  }
}
