import { cName } from '../c/identifiers.js';
import type { Constant } from '../model/definition/model.js';
import { SINGLE_FACETS, type SimpleType } from '../model/values/simple-type.js';
import { mapMembers } from '../model/wrappers/content.js';
import { vtOf } from '../model/wrappers/members.js';
import {
  isElement,
  isVar,
  isWrapper,
  xmlNameOf,
  type Child,
  type Member,
  type Var,
  type Wrapper,
  type WrapperSet,
} from '../model/wrappers/model.js';
import { printContent, printValueList, printWildcard } from '../model/wrappers/notation.js';
import { BUILT_IN_PREFIXES } from '../model/wrappers/xml-names.js';
import { expandedName, type QName } from '../xml/namespaces.js';
import { printComment, printTag, XML_DECLARATION, type Tag } from '../xml/print.js';

type Attributes = Tag['attributes'];

const LAYOUT = { width: 120, breakable: ['content', 'remark'], isSpaced: true };

/** A model as the wrapper definition that is read as it. It prints all that a schema or samples can say. */
export function printDefinition(set: WrapperSet): string {
  const comment = set.comment ? printComment(set.comment, LAYOUT.width) : '';
  return XML_DECLARATION + comment + printTag(new Printer(set).root(), LAYOUT);
}

/** The remark comes last, since it may take several lines. */
function remarked(name: string, attributes: Attributes, remark: string | undefined, children?: Tag[]): Tag {
  return { name, attributes: { ...attributes, remark: remark || undefined }, children };
}

function unless<Value>(usual: Value, value: Value | undefined): Value | undefined {
  return value === usual ? undefined : value;
}

class Printer {
  readonly #namespace: string;
  /** Most elements without a prefix are in the namespace of the definition. */
  readonly #isQualified: boolean;
  readonly #nodeNames: ReadonlySet<string>;

  constructor(private readonly set: WrapperSet) {
    this.#namespace = set.namespace ?? '';
    const bare = [...set.roots, ...set.nodes.flatMap(({ members }) => members)].filter(
      (member) => isElement(member) && !xmlNameOf(member).includes(':'),
    );
    this.#isQualified = bare.filter(({ qname }) => qname.namespace === this.#namespace).length * 2 >= bare.length;
    this.#nodeNames = new Set(set.nodes.map(({ name }) => name));
  }

  root(): Tag {
    const { module, namespace, prefixes, isStrict, hasPresence, roots, globals, simpleTypes, abstractElements } =
      this.set;
    const attributes = {
      modulename: module,
      namespace,
      ...Object.fromEntries([...prefixes].map(([prefix, uri]) => [`xmlns:${prefix}`, uri])),
      qualified: this.#isQualified ? undefined : 'false',
      rules: isStrict && 'xsd',
      presence: hasPresence,
      abstract: abstractElements.map((name) => this.reference(name)).join(', ') || undefined,
    };
    const children = [
      ...roots.map((root) => this.child(root, true)),
      ...globals.map((variable) => this.variable(variable, true)),
      ...simpleTypes.map((type) => this.typedef(type)),
    ];
    return { name: 'wrapper', attributes, children };
  }

  /** The name of a type, or of an element that is no member. */
  private reference(name: QName): string {
    if (name.namespace === this.#namespace) return name.local;
    const known = [...new Map([...BUILT_IN_PREFIXES, ...this.set.prefixes])].find(([, uri]) => uri === name.namespace);
    return known ? `${known[0]}:${name.local}` : expandedName(name);
  }

  private inDocuments(member: Member): Attributes {
    const isQualified = member.qname.namespace === this.#namespace;
    const isUsual = xmlNameOf(member).includes(':') || !isElement(member) || isQualified === this.#isQualified;
    const { nillable, block, isDerived } = member;
    return {
      qualified: isUsual ? undefined : String(isQualified),
      nillable,
      block: block.join(' ') || undefined,
      derived: isDerived,
    };
  }

  private child(child: Child, isAtTop: boolean): Tag {
    const { name, node, xmlName, cardinality, remark } = child;
    if (!node) throw new Error(`<${name}> has no node`);
    const own = {
      childname: unless(cName(name), child.accessorName),
      cardinality,
      required: child.min > 0,
      root: isAtTop && !child.isRoot && 'false',
      ...this.inDocuments(child),
    };
    if (child.isDefinition) return this.definition(node, own);
    const isItself =
      name === node.name && expandedName(child.qname) === expandedName(node.qname) && xmlName === node.xmlName;
    const link = isItself ? { referenceonly: true } : { ref: node.name, xmlname: unless(name, xmlName) };
    return remarked(name, { ...link, ...own }, remark);
  }

  private definition(node: Wrapper, own: Attributes): Tag {
    const { name, base, content, attributeWildcard, typeName, derivation } = node;
    const baseName = base && (isWrapper(base) ? base.name : this.baseName(base));
    const derivedfrom = baseName ?? (derivation === 'extension' ? 'xs:anyType' : undefined);
    const attributes = {
      wrappername: unless(name, node.wrapperName),
      xmlname: unless(name, node.xmlName),
      ...own,
      typename: typeName && this.reference(typeName),
      derivedfrom,
      derivation: derivedfrom && unless('extension', derivation),
      abstract: node.isAbstract,
      blocktypes: node.blockTypes.join(' ') || undefined,
      anychild: node.anyChild,
      anyattribute: node.anyAttribute,
      attributewildcard: attributeWildcard && printWildcard(attributeWildcard, this.#namespace),
      mixed: node.textMode === 'mixed',
      content:
        node.textMode === 'empty' ? 'EMPTY' : content && printContent(mapMembers(content, xmlNameOf), this.#namespace),
    };
    const children = node.members.flatMap((member) =>
      isVar(member)
        ? [this.variable(member, false), ...member.constants.map((one) => constant(one, member))]
        : [this.child(member, false)],
    );
    return remarked(name, attributes, node.remark, children);
  }

  /** A node of the same name would be found first. */
  private baseName({ kind, name }: SimpleType): string | undefined {
    return kind === 'builtin' && this.#nodeNames.has(name) ? `xs:${name}` : name;
  }

  private variable(variable: Var, global: boolean): Tag {
    const { name, type, simpleType, remark } = variable;
    const attributes = {
      name,
      global,
      wrappername: unless(cName(name), variable.accessorName),
      formerly: variable.formerNames?.join(','),
      from: unless('attribute', variable.from),
      vt: vtOf(type),
      numeric: type.kind === 'bool' && type.numeric,
      hex: variable.hex,
      ...(simpleType?.name === undefined ? simpleType && spelling(simpleType) : { type: simpleType.name }),
      fixed: variable.fixed,
      defval: variable.defval,
      range: variable.rangeText,
      required: variable.required,
      allowempty: variable.allowEmpty,
      ...this.inDocuments(variable),
    };
    return remarked('var', attributes, remark);
  }

  private typedef(type: SimpleType): Tag {
    const { name = '', typeName, remark } = type;
    const typename = typeName ? unless(name, this.reference(typeName)) : '';
    return remarked('var', { name, typedef: true, typename, ...spelling(type) }, remark);
  }
}

function constant({ name, value, remark }: Constant, { type }: Var): Tag {
  return remarked('const', { name, vt: vtOf(type), val: value }, remark);
}

/** What a type is made of. All of that has a name, but for a list or a union that it restricts. */
function spelling(type: SimpleType): Attributes {
  if (type.kind === 'builtin') return { type: type.name };
  if (type.kind === 'list') return { itemtype: type.item.name };
  if (type.kind === 'union') return { membertypes: type.members.map(({ name }) => name).join(', ') };
  const { base, facets } = type;
  return {
    ...(base.name === undefined ? spelling(base) : { type: base.name }),
    ...Object.fromEntries(SINGLE_FACETS.map((facet) => [facet.toLowerCase(), facets[facet]])),
    pattern: facets.pattern,
    enumeration: facets.enumeration && printValueList(facets.enumeration),
  };
}
