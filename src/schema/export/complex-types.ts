// The types of nodes, and the declarations of elements.
import { looseSchema } from '../../base/diagnostics/codes/convert.js';
import { ANY_CHILDREN, ANY_NAME, isOnce, partsOf, type Wildcard } from '../../model/wrappers/content.js';
import {
  isSimpleNode,
  isVar,
  isWrapper,
  rulesOf,
  textOf,
  type Member,
  type Wrapper,
} from '../../model/wrappers/model.js';
import { XSD_NAMESPACE } from '../../xml/namespaces.js';
import { attributesOf } from './attributes.js';
import { contentOf, type Part } from './content.js';
import { extension, restriction, type Difference, type Shape } from './derivation.js';
import type { SimpleTypes } from './simple-types.js';
import { declare, named, occurs, restricted, rulesIn, xs, type Attributes, type SimpleType, type Tag } from './tags.js';
import type { Target } from './target.js';

const ANY_TYPE: Shape = { model: ANY_CHILDREN, isMixed: true, declared: new Map(), wildcard: ANY_NAME };

function isAnyType({ typeName }: Wrapper): boolean {
  return typeName?.namespace === XSD_NAMESPACE && typeName.local === 'anyType';
}

export class ComplexTypes {
  /** Simple types that need a name since two declarations must have the same one, by what they say. */
  readonly shared = new Map<string, Tag>();
  /** The head that each global element stands for in an `all`, which can hold no choice. */
  readonly heads = new Map<string, string>();
  readonly #shapes = new Map<Wrapper, Shape>();
  readonly #written = new Set<string>();
  readonly #bases: ReadonlySet<unknown>;

  /** `globals` are the elements that are declared at the top, by name. */
  constructor(
    private readonly target: Target,
    private readonly types: SimpleTypes,
    private readonly globals: ReadonlyMap<string, Member>,
  ) {
    this.#bases = new Set(target.set.nodes.map(({ base }) => base));
  }

  /** Such a node is there because its element repeats, and the element has the type of its text. */
  private isSimple(node: Wrapper): boolean {
    return isSimpleNode(node) && !this.#bases.has(node) && textOf(node)?.simpleType !== undefined && !node.isAbstract;
  }

  private nameOf(node: Wrapper | undefined): string {
    if (!node?.generated) return this.target.helper('unchecked');
    return isAnyType(node) ? 'xs:anyType' : this.target.typeName(node, `w${node.wrapperName}`);
  }

  /** `place` has its name, and what else depends on where it stands. */
  element(member: Member, place: Attributes, note: Tag | undefined, needsName = false): Tag {
    const node = isVar(member) ? undefined : rulesOf(member);
    const text = isVar(member) ? member : node && textOf(node);
    let type: SimpleType = text && (!node || this.isSimple(node)) ? this.types.ofVar(text) : this.nameOf(node);
    if (needsName && typeof type !== 'string') {
      const key = rulesIn(type);
      const name = this.target.nameFor(key, `${member.qname.local}.value`);
      this.shared.set(key, named(name, type));
      type = name;
    }
    const hasValue = !node || node.textMode === 'mixed' || this.shapeOf(node).text;
    const rules = { nillable: member.nillable, block: member.block.join(' ') || undefined };
    return declare('element', { ...place, ...(text && hasValue && this.types.preset(text)), ...rules }, type, note);
  }

  /** Nothing for a node that needs no type, or whose type is already there. */
  definitions(node: Wrapper): Tag[] {
    if (!node.generated || isAnyType(node) || this.isSimple(node)) return [];
    const name = this.nameOf(node);
    if (this.#written.has(name)) return [];
    this.#written.add(name);
    const { isAbstract, blockTypes } = node;
    const shape = this.shapeOf(node);
    const { text, isMixed } = shape;
    const attributes = { name, mixed: isMixed, abstract: isAbstract, block: blockTypes.join(' ') || undefined };
    const note = text && this.target.varNote(text.variable);
    const derived = this.derived(node, shape);
    if (derived)
      return [xs('complexType', attributes, xs(text ? 'simpleContent' : 'complexContent', {}, note, derived))];
    const own = [...[...shape.declared.values()].map(({ tag }) => tag), ...this.anyAttribute(shape.wildcard)];
    if (!text) return [xs('complexType', attributes, this.children(shape.model, node), own)];
    const base = typeof text.type === 'string' ? text.type : this.target.nameFor(text, `${name}.text`);
    const content = xs('simpleContent', {}, note, xs('extension', { base }, own));
    return [xs('complexType', attributes, content), ...(typeof text.type === 'string' ? [] : [named(base, text.type)])];
  }

  private shapeOf(node: Wrapper): Shape {
    const known = isAnyType(node) ? ANY_TYPE : this.#shapes.get(node);
    if (known) return known;
    const { target } = this;
    const variable = node.textMode === 'mixed' ? undefined : textOf(node);
    const model = contentOf(node, target, (choice) => this.canSubstitute(choice));
    const text = variable && !model ? { variable, type: this.types.ofVar(variable) } : undefined;
    if (variable && model && this.types.ofVar(variable) !== 'xs:string') {
      target.warn(variable.place, looseSchema.text({ name: node.xmlName }));
    }
    // Unless the rules are strict, no check minds text that no var reads.
    const isMixed = !text && (!target.set.isStrict || node.textMode === 'mixed' || variable !== undefined);
    const shape = { ...attributesOf(node, target, this.types), model, text, isMixed };
    this.#shapes.set(node, shape);
    return shape;
  }

  /** Its `extension` or `restriction` of another node, if it has one that XSD allows. */
  private derived(node: Wrapper, shape: Shape): Tag | undefined {
    const { base, derivation, xmlName: name } = node;
    if (!base) return undefined;
    let difference: Difference | undefined;
    if (!isWrapper(base)) {
      if (rulesIn(shape.text?.type) === rulesIn(this.types.of(base))) return undefined;
    } else if (base.generated) {
      const keyOf = (part: Part): string => rulesIn(this.particle(part, () => true));
      const inherited = this.shapeOf(base);
      difference = derivation === 'extension' ? extension(shape, inherited, keyOf) : restriction(shape, inherited);
    }
    if (!difference || !isWrapper(base)) {
      this.target.warn(node.place, looseSchema.derivation({ name, base: base.name ?? '', derivation }));
      return undefined;
    }
    const { model, textType, attributes, wildcard } = difference;
    const isInherited = derivation === 'extension' && !model && this.shapeOf(base).model;
    const content = shape.text
      ? textType && (typeof textType === 'string' ? restricted(textType, []) : textType)
      : !isInherited && this.children(model, node);
    return xs(derivation, { base: this.nameOf(base) }, content || undefined, attributes, this.anyAttribute(wildcard));
  }

  private anyAttribute(wildcard: Wildcard | undefined): Tag[] {
    return wildcard ? [xs('anyAttribute', this.target.wildcard(wildcard))] : [];
  }

  private children(model: Part | undefined, node: Wrapper): Tag | undefined {
    // A type without any group would refuse white space too.
    const allowsSpace = !this.shapeOf(node).isMixed && node.textMode !== 'empty';
    if (!model) return allowsSpace ? xs('sequence', {}, xs('sequence')) : undefined;
    const seen = new Set<Member>();
    const repeated = new Set<Member>();
    for (const part of partsOf(model))
      if (part.kind === 'element') (seen.has(part.member) ? repeated : seen).add(part.member);
    const isRelated = node.base !== undefined || this.#bases.has(node);
    const tag = this.particle(model, (member) => isRelated || repeated.has(member));
    return 'particles' in model ? tag : xs('sequence', {}, tag);
  }

  private particle(part: Part, needsName: (member: Member) => boolean): Tag {
    const { target } = this;
    const count = occurs(part.min, part.max);
    if (part.kind === 'any') return xs('any', { ...target.wildcard(part.wildcard), ...count });
    if (part.kind === 'element') {
      const { member } = part;
      const note = isVar(member) ? target.varNote(member) : target.note(member, member.node);
      return this.element(member, { ...target.local(member), ...count }, note, needsName(member));
    }
    const inner = part.particles.map((one) =>
      part.kind === 'all' && one.kind === 'choice'
        ? xs('element', { ref: headOf(one), ...occurs(one.min, one.max) })
        : this.particle(one, needsName),
    );
    return xs(part.kind, count, inner);
  }

  /** Makes a substitution group of a choice, if its elements are global and in no other. */
  private canSubstitute(choice: Part): boolean {
    const head = headOf(choice);
    const names = ('particles' in choice ? choice.particles : []).map((part) => {
      const global = part.kind === 'element' && isOnce(part) && this.globals.get(part.member.qname.local);
      const isSame = global && isSameElement(global, part.member);
      return isSame && (this.heads.get(global.qname.local) ?? head) === head ? global.qname.local : undefined;
    });
    if (names.length === 0 || !names.every((name) => name !== undefined)) return false;
    for (const name of names) this.heads.set(name, head);
    return true;
  }
}

function headOf(choice: Part): string {
  return `${partsOf(choice)
    .flatMap((part) => (part.kind === 'element' ? part.member.qname.local : []))
    .join('-')}.group`;
}

function isSameElement(a: Member, b: Member): boolean {
  if (a.qname.namespace !== b.qname.namespace || a.nillable !== b.nillable) return false;
  if (!isVar(a) && !isVar(b)) return a.node === b.node;
  const [one, other] = [a, b].map((member) => (isVar(member) ? member : member.node && textOf(member.node)));
  return one?.simpleType !== undefined && one.simpleType === other?.simpleType && one.fixed === other.fixed;
}
