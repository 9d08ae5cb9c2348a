import type { Reporter } from '../base/diagnostics/reporter.js';
import { inOrderOfNeed } from '../base/order.js';
import { baseOf, BUILTIN_NAMES, builtinType, unionMembersOf } from '../model/values/builtins.js';
import type { SimpleType } from '../model/values/simple-type.js';
import { ANY_CHILDREN, ANY_NAME, mapMembers, type Wildcard } from '../model/wrappers/content.js';
import {
  boundsOf,
  isElement,
  isSimpleNode,
  isVar,
  isWrapper,
  rulesOf,
  textOf,
  xmlNameOf,
  type Member,
  type Open,
  type Var,
  type Wrapper,
  type WrapperSet,
} from '../model/wrappers/model.js';
import { expandedName, XSD_NAMESPACE } from '../xml/namespaces.js';
import type { Bag } from './content/automaton.js';
import { compileContent } from './content/compile.js';
import type { AttributeRule, ElementRule, Rules, TypeRule } from './tables.js';
import { checkValue, describeFault } from './values/check.js';
import { ValueRules } from './values/compile.js';
import type { ValueRule } from './values/rule.js';

const NO_CHILDREN: Bag = { slots: [], isOptional: true };
const ANY_ATTRIBUTE: Wildcard = { ...ANY_NAME, process: 'skip' };

/** A value whose var gives no `type`. */
const PLAIN_VALUE: TypeRule = {
  derivation: 'restriction',
  members: [],
  isAbstract: false,
  block: [],
  attributes: [],
  elements: [],
  content: NO_CHILDREN,
  allowsOtherChildren: false,
  text: 'value',
};

const ANY_TYPE: TypeRule = {
  ...PLAIN_VALUE,
  name: expandedName({ namespace: XSD_NAMESPACE, local: 'anyType' }),
  otherAttributes: ANY_NAME,
  content: compileContent(ANY_CHILDREN, []).content,
  text: 'any',
};

/** Works out the rules of a sound definition, and reports those that contradict each other or are too large. */
export function compileRules(set: WrapperSet, reporter: Reporter): Rules {
  return new Compiler(set, reporter).compile();
}

class Compiler {
  readonly #values: ValueRules;
  readonly #simple = new Map<SimpleType, TypeRule>();
  readonly #nodes = new Map<Wrapper, Open<TypeRule>>();

  constructor(
    private readonly set: WrapperSet,
    private readonly reporter: Reporter,
  ) {
    this.#values = new ValueRules(reporter);
  }

  compile(): Rules {
    const { nodes, roots, globals, simpleTypes, abstractElements, isStrict } = this.set;
    for (const type of simpleTypes) this.simple(type);
    // Nodes refer to each other, so all exist before any is filled.
    for (const node of nodes) this.#nodes.set(node, { ...PLAIN_VALUE, node });
    for (const [node, type] of this.#nodes) this.fill(type, node);

    const named = new Map<string, Wrapper | SimpleType>();
    for (const type of [...BUILTIN_NAMES.flatMap((name) => builtinType(name) ?? []), ...simpleTypes, ...nodes]) {
      const name = type.typeName && expandedName(type.typeName);
      if (name !== undefined && name !== ANY_TYPE.name && !named.has(name)) named.set(name, type);
    }
    const occurrences = isStrict
      ? roots.filter(({ isRoot }) => isRoot)
      : [...roots, ...nodes.flatMap(({ children }) => children)];
    const starts = new Map<string, Member>();
    for (const child of occurrences) {
      const key = `${child.xmlName} ${child.qname.namespace} ${child.node?.name ?? ''}`;
      if (child.node && !starts.has(key)) starts.set(key, child);
    }
    return {
      isStrict,
      namespace: this.set.namespace,
      roots: [...starts.values(), ...globals.filter(isElement)].map((member) => this.element(member, true)),
      attributes: globals.filter((one) => !isElement(one)).map((one) => this.attribute(one)),
      abstractElements,
      nodes: this.#nodes,
      typeNames: [...named.keys()],
      namedType: (name) => (name === ANY_TYPE.name ? ANY_TYPE : this.type(named.get(name))),
      anyType: ANY_TYPE,
    };
  }

  private type(type: Wrapper | SimpleType | undefined): TypeRule | undefined {
    return type && (isWrapper(type) ? this.#nodes.get(type) : this.simple(type));
  }

  private simple(wanted: SimpleType): TypeRule {
    const needs = (type: SimpleType): SimpleType[] =>
      [baseOf(type) ?? builtinType('anySimpleType') ?? type, ...(unionMembersOf(type) ?? [])].filter(
        (need) => need !== type && !this.#simple.has(need),
      );
    for (const type of this.#simple.has(wanted) ? [] : inOrderOfNeed([wanted], needs, () => undefined)) {
      this.#simple.set(type, {
        ...PLAIN_VALUE,
        simpleType: type,
        name: type.typeName && expandedName(type.typeName),
        base: this.#simple.get(baseOf(type) ?? builtinType('anySimpleType') ?? type) ?? ANY_TYPE,
        members: (unionMembersOf(type) ?? []).flatMap((member) => this.#simple.get(member) ?? []),
        value: this.#values.of(type),
      });
    }
    return this.#simple.get(wanted) ?? PLAIN_VALUE;
  }

  private fill(type: Open<TypeRule>, node: Wrapper): void {
    const members = node.members.filter(({ isDerived }) => !isDerived);
    const elements = members.filter(isElement);
    const text = textOf(node);
    type.name = node.typeName && expandedName(node.typeName);
    type.base = type.name === ANY_TYPE.name ? undefined : (this.type(node.base) ?? ANY_TYPE);
    type.derivation = node.derivation;
    type.isAbstract = node.isAbstract;
    type.block = node.blockTypes;
    type.attributes = members.flatMap((one) => (isVar(one) && one.from === 'attribute' ? [this.attribute(one)] : []));
    type.otherAttributes = node.attributeWildcard ?? (node.anyAttribute ? ANY_ATTRIBUTE : undefined);
    type.elements = elements.map((member) => this.element(member));
    type.content = this.content(node, elements);
    type.allowsOtherChildren = node.anyChild;
    if (node.textMode === 'mixed') type.text = 'any';
    else if (text) type.value = this.value(text);
    else if (node.textMode === 'empty') type.text = this.set.isStrict ? 'none' : 'any';
    else type.text = this.set.isStrict ? 'space' : 'any';

    // A node with nothing but a value is there because its element repeats, and the element has that simple type.
    const simpleType = isSimpleNode(node) ? text?.simpleType : undefined;
    if (simpleType) {
      const simple = this.simple(simpleType);
      Object.assign(type, { simpleType, name: simple.name, base: simple.base, members: simple.members });
    }
  }

  private content(node: Wrapper, elements: readonly Member[]): TypeRule['content'] {
    if (!node.content) {
      const slots = elements.map((member, index) => ({
        min: boundsOf(member).min,
        max: boundsOf(member).max,
        elements: [index],
      }));
      return { slots, isOptional: false };
    }
    const numbers = new Map(elements.map((member, index) => [member, index]));
    const { content, lost } = compileContent(
      mapMembers(node.content, (member) => numbers.get(member) ?? elements.length),
      elements.map(({ qname }) => qname.namespace),
    );
    if (lost) this.reporter.report('loose-content', node.place, { name: node.xmlName, isUnordered: lost === 'order' });
    return content;
  }

  private value({ simpleType, hex, fixed, place }: Var): ValueRule | undefined {
    const plain = simpleType && this.#values.of(simpleType);
    const rule = plain && hex ? { ...plain, hex } : plain;
    const fault = rule && fixed !== undefined ? checkValue({ ...rule, patterns: [] }, fixed, undefined) : undefined;
    if (fault) this.reporter.report('bad-fixed', place, { value: fixed ?? '', fault: describeFault(fault) });
    return rule;
  }

  private attribute(variable: Var): AttributeRule {
    const { qname, name, exactCase } = variable;
    return { qname, xmlName: name, exactCase, variable, value: this.value(variable) };
  }

  /** A node that is only documented is still checked where a document starts with it. */
  private element(member: Member, isRoot = false): ElementRule {
    const { qname, exactCase, nillable, block } = member;
    const named = {
      member,
      qname,
      xmlName: xmlNameOf(member),
      exactCase: isRoot ? this.set.isStrict : exactCase,
      nillable,
      block,
    };
    if (!isVar(member)) {
      const node = isRoot ? member.node : rulesOf(member);
      return { ...named, type: node && this.#nodes.get(node), variable: node && textOf(node) };
    }
    const type = member.simpleType ? this.simple(member.simpleType) : PLAIN_VALUE;
    const value = this.value(member);
    return { ...named, type: value === type.value ? type : { ...type, value }, variable: member };
  }
}
