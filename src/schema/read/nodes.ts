import type { Assembler } from '../../model/wrappers/build/assembler.js';
import { newNode } from '../../model/wrappers/build/parts.js';
import { mapMembers, partsOf } from '../../model/wrappers/content.js';
import type { Child, Member, Open, Wrapper } from '../../model/wrappers/model.js';
import type { OpenMember } from '../../model/wrappers/node.js';
import { XSD_NAMESPACE } from '../../xml/namespaces.js';
import type { XmlElement } from '../../xml/tree.js';
import type { ComplexTypes } from './complex-types.js';
import type { TypeRef } from './components.js';
import { isSimple, type Content, type ElementUse } from './content.js';
import type { SchemaContext } from './context.js';
import { documentation } from './documentation.js';
import { blockOf } from './hierarchy.js';
import { isValue, originOf, type Members } from './members.js';
import type { Subtypes } from './subtypes.js';
import type { Xsd } from './syntax.js';
import { presetOf } from './values.js';

interface Opened {
  readonly node: Open<Wrapper>;
  readonly type: TypeRef;
  /** What its type says. */
  readonly own: Content;
  /** What its accessors cover. */
  readonly accessible: Content;
  /** Its first element, or its type. */
  readonly where: Xsd;
  /** The declaration that gives its text a default. */
  readonly origin?: Xsd;
  /** Some element may be nil, and so empty. */
  isNillable: boolean;
  /** Its elements, by `{namespace}local`. */
  readonly elements: Map<string, OpenMember>;
}

/**
 * Makes a node of each type that elements have, in two rounds. The first follows the accessors from the roots, and
 * its nodes choose their names first. The second adds what only the rules need: bases, and more exact types.
 */
export class Nodes {
  /** By type, and then by what else sets elements apart. */
  readonly #known = new Map<TypeRef, Map<string, Opened>>();
  readonly #accessible = new Map<TypeRef, Content>();
  readonly #opened: Opened[] = [];
  #explored = 0;
  #filled = 0;
  #completed = 0;
  /** The declarations that the roots so far lead to. */
  readonly reached = new Set<Xsd>();
  /** The types of those. */
  readonly elementTypes = new Set<TypeRef>();
  /** The nodes that were made for a type, and not for an element. */
  readonly typesAlone: Wrapper[] = [];
  /** Some wildcard looks up the declaration of what it allows. */
  hasOpenContent = false;
  hasOpenAttributes = false;

  constructor(
    private readonly context: SchemaContext,
    private readonly parts: { complexTypes: ComplexTypes; subtypes: Subtypes; members: Members; assembler: Assembler },
  ) {}

  /** Its node is empty until `fill`. */
  root(element: ElementUse): Open<Child> {
    const root = this.parts.members.child(element, { ...element, max: Infinity }, this.ofElement(element).node);
    this.reach(element);
    this.explore();
    return root;
  }

  /** The nodes so far whose types stand in these files. */
  from(files: ReadonlySet<XmlElement>): Wrapper[] {
    return this.#opened.flatMap(({ node, type }) =>
      typeof type !== 'string' && files.has(type.schema.element) ? [node] : [],
    );
  }

  has(type: TypeRef): boolean {
    return this.#known.has(type);
  }

  /** The node of a complex type itself: one whose text has no default, if there is one. */
  ofType(type: Xsd): Wrapper {
    const variants = this.#known.get(type);
    const known = variants?.get(keyOf('', undefined)) ?? variants?.values().next().value;
    if (known) return known.node;
    const { node } = this.open(type, '', undefined, type, this.parts.complexTypes.of(type, type));
    this.typesAlone.push(node);
    return node;
  }

  /** Gives the nodes so far the members that have accessors. It waits until all are known, since any may be nillable. */
  fill(): void {
    this.explore();
    const { members } = this.parts;
    for (let next; (next = this.#opened[this.#filled]); this.#filled++) {
      const { node, own, accessible, elements } = next;
      const ruled = namesIn(own);
      const all: Member[] = [...accessible.attributes].map(([key, one]) =>
        members.attribute(own.attributes.get(key), one),
      );
      if (accessible.text) all.push(this.text(next, accessible.text));
      for (const [key, inC] of accessible.elements) {
        const element = ruled.has(key) ? own.elements.get(key) : undefined;
        const member = isValue(inC)
          ? members.value(element, inC)
          : members.child(element, inC, this.ofElement(inC).node);
        elements.set(key, member);
        all.push(member);
      }
      node.members = all;
    }
  }

  /** Gives each node its rules, and makes the nodes that those need. */
  complete(): void {
    for (let next; (next = this.#opened[this.#completed]); this.#completed++) {
      this.fill();
      this.addOwnMembers(next);
      this.addRules(next);
    }
  }

  private reach({ declaration, type, others = [] }: ElementUse): void {
    this.reached.add(declaration);
    for (const one of [{ type }, ...others]) this.elementTypes.add(one.type);
  }

  private explore(): void {
    for (let next; (next = this.#opened[this.#explored]); this.#explored++) {
      for (const element of next.accessible.elements.values()) {
        this.reach(element);
        if (!isValue(element)) this.ofElement(element);
      }
    }
  }

  private text({ own, origin, isNillable, where }: Opened, inC: NonNullable<Content['text']>): OpenMember {
    const variable = this.parts.members.text(own.text, inC, origin, !isNillable, where);
    // Text between children has no type.
    if ((own.isMixed ?? !own.text) && variable.fixed === undefined) variable.simpleType = undefined;
    return variable;
  }

  /** Elements of one complex type share its node, unless their texts have different defaults. */
  private ofElement(element: ElementUse): Opened {
    const { name, qname, declaration, type, others } = element;
    const accessible = this.#accessible.get(type) ?? this.parts.subtypes.accessible(type, declaration);
    if (typeof type !== 'string') this.#accessible.set(type, accessible);
    const isComplex = typeof type !== 'string' && !isSimple(type);
    const origin = others && type !== others[0]?.type ? undefined : originOf(element);
    const opened = this.open(type, isComplex ? '' : `${name} ${qname.namespace}`, origin, declaration, accessible);
    opened.isNillable ||= (others ?? [element]).some((one) => one.declaration.flag('nillable'));
    return opened;
  }

  private open(type: TypeRef, name: string, origin: Xsd | undefined, where: Xsd, accessible: Content): Opened {
    const variants = this.#known.get(type) ?? new Map<string, Opened>();
    this.#known.set(type, variants);
    const key = keyOf(name, origin);
    const known = variants.get(key);
    if (known) return known;
    const complex = typeof type === 'string' || isSimple(type) ? undefined : type;
    const node = newNode({ place: (complex ?? where).element, remark: documentation(complex) });
    const stem = complex?.get('name')?.replace(/(?<=.)(?:[_.-]?Type|[_.-]type|_t)$/, '');
    if (stem !== undefined) this.parts.assembler.stems.set(node, stem);
    const own = this.parts.complexTypes.of(type, where);
    const opened = {
      node,
      type,
      own,
      accessible,
      where,
      origin,
      isNillable: false,
      elements: new Map<string, OpenMember>(),
    };
    variants.set(key, opened);
    this.#opened.push(opened);
    this.context.budget.spend(accessible.elements.size + own.leaves, where);
    return opened;
  }

  /** Adds what an abstract type has and none of its subtypes, and gives each child the node of its own type. */
  private addOwnMembers(opened: Opened): void {
    const { node, own, accessible, elements } = opened;
    const { members, assembler } = this.parts;
    const added = [...own.attributes].flatMap(([key, one]): OpenMember[] =>
      accessible.attributes.has(key) ? [] : [members.attribute(one, one)],
    );
    if (own.text && !accessible.text) added.push(this.text(opened, own.text));
    for (const key of namesIn(own)) {
      const use = own.elements.get(key);
      const member = elements.get(key);
      if (!use || (member && 'from' in member)) continue;
      const element = members.exact(use, true);
      this.reach(element);
      if (member) member.node = this.ofElement(element).node;
      else {
        const made = isValue(element)
          ? members.value(element, element)
          : members.child(element, element, this.ofElement(element).node);
        elements.set(key, made);
        added.push(made);
      }
    }
    for (const member of added) assembler.late.add(member);
    if (added.length > 0) node.members = [...node.members, ...added];
  }

  private addRules({ node, type, own, elements, where }: Opened): void {
    const { components, hierarchy, simpleTypes } = this.context;
    const wildcards = partsOf(own.model).flatMap((part) => (part.kind === 'any' ? [part.wildcard] : []));
    this.hasOpenContent ||= wildcards.some(({ process }) => process !== 'skip');
    this.hasOpenAttributes ||= (own.otherAttributes?.process ?? 'skip') !== 'skip';
    node.attributeWildcard = own.otherAttributes;
    if (!own.text || own.isMixed) node.content = mapMembers(own.model, (key) => elements.get(key) as Member);
    node.textMode = own.isMixed ? 'mixed' : own.text || own.hasModel ? undefined : 'empty';
    if (type === 'anyType') node.typeName = { namespace: XSD_NAMESPACE, local: type };
    if (typeof type === 'string' || isSimple(type)) return;

    node.typeName = components.nameOf(type);
    node.isAbstract = type.flag('abstract');
    node.blockTypes = blockOf(type);
    const { base = 'anyType', derivation = 'restriction' } = hierarchy.baseOf(type) ?? {};
    node.derivation = derivation;
    if (isSimple(base)) node.base = simpleTypes.of(base, where).type;
    else if (typeof base !== 'string') node.base = this.ofType(base);
  }
}

function keyOf(name: string, origin: Xsd | undefined): string {
  return JSON.stringify([name, origin && presetOf(origin), origin?.raw('fixed')]);
}

/** The elements that may stand in some content. A substitution group may have more, which are blocked. */
function namesIn({ model }: Content): Set<string> {
  return new Set(partsOf(model).flatMap((part) => (part.kind === 'element' ? [part.member] : [])));
}
