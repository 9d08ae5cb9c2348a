import { joinRemarks, type DraftChild, type DraftNode, type DraftVar } from '../../infer/draft.js';
import type { TypeRef } from './components.js';
import type { Content, Particle } from './content.js';
import { isSimple, type SchemaContext } from './declarations.js';
import { documentation } from './documentation.js';
import type { Subtypes } from './subtypes.js';
import type { Xsd } from './syntax.js';
import { presetOf, valueOf } from './values.js';

/** The largest count that a cardinality can give. */
const MOST = 999_999_999;

interface Open {
  readonly node: DraftNode;
  readonly content: Content;
  /** The first element that has this node. */
  readonly particle: Particle;
  /** Some element may be nil, and so empty. */
  isNillable: boolean;
}

/** Makes a node of each type that elements have. */
export class Nodes {
  /** By type, and then by what else sets elements apart. */
  readonly #known = new Map<TypeRef, Map<string, Open>>();
  readonly #contents = new Map<TypeRef, Content>();
  readonly #open: Open[] = [];
  #explored = 0;
  /** The declarations that the roots so far lead to. */
  readonly reached = new Set<Xsd>();

  constructor(
    private readonly context: SchemaContext,
    private readonly subtypes: Subtypes,
  ) {}

  /** Its node is empty until `fill`. */
  root(name: string, particle: Particle): DraftChild {
    const { node } = this.open(name, particle);
    this.reached.add(particle.declaration);
    for (let next; (next = this.#open[this.#explored]); this.#explored++) {
      for (const [inner, one] of next.content.elements) {
        this.reached.add(one.declaration);
        if (!isVar(one)) this.open(inner, one);
      }
    }
    return { name, node, remark: remarkOf(particle) };
  }

  /** Gives all nodes their members. That waits until all are known, since one nillable element loosens its whole type. */
  fill(): void {
    for (const { node, content, particle, isNillable } of this.#open) {
      const add = (member: DraftVar | DraftChild): void => {
        this.context.budget.spendOn(member, particle.use);
        node.members.push(member);
      };
      for (const attribute of content.attributes.values()) add(attribute);
      if (content.text) {
        const preset = presetFor(particle);
        const value = valueOf(content.text, particle.declaration, preset, this.context.reporter);
        const needsText = value.vt !== 'string' || value.range !== undefined;
        add({ ...value, name: '', from: 'text', required: needsText && !isNillable && preset === undefined });
      }
      for (const [name, one] of content.elements) add(this.member(name, isNillable ? { ...one, min: 0 } : one));
    }
  }

  private member(name: string, particle: Particle): DraftVar | DraftChild {
    const { declaration, type, min } = particle;
    const required = min > 0;
    if (!isVar(particle)) {
      const { node } = this.open(name, particle);
      return { name, node, cardinality: cardinalityOf(particle), required, remark: remarkOf(particle) };
    }
    const { simpleTypes, reporter } = this.context;
    const preset = presetFor(particle);
    const value = valueOf(simpleTypes.of(type, declaration), declaration, preset, reporter);
    const allowEmpty = preset !== undefined || declaration.flag('nillable');
    return {
      ...value,
      name,
      from: 'element',
      required,
      allowEmpty,
      remark: joinRemarks(remarkOf(particle), value.remark),
    };
  }

  /** Elements of one complex type share its node, unless their texts have different defaults. */
  private open(name: string, particle: Particle): Open {
    const { declaration, type } = particle;
    const content = this.#contents.get(type) ?? this.subtypes.contentOf(type, declaration);
    if (typeof type !== 'string') this.#contents.set(type, content);
    const complex = typeof type === 'string' || isSimple(type) ? undefined : type;
    const key = JSON.stringify([complex ? '' : name, presetFor(particle), declaration.raw('fixed')]);
    const variants = this.#known.get(type) ?? new Map<string, Open>();
    this.#known.set(type, variants);
    let open = variants.get(key);
    if (!open) {
      const { anyChild, anyAttribute } = content;
      const typeName = complex?.get('name')?.replace(/(?<=.)(?:[_.-]?Type|[_.-]type|_t)$/, '');
      const node = { typeName, remark: documentation(complex), members: [], anyChild, anyAttribute };
      variants.set(key, (open = { node, content, particle, isNillable: false }));
      this.#open.push(open);
      this.context.budget.spend(content.elements.size, particle.use);
    }
    open.isNillable ||= declaration.flag('nillable');
    return open;
  }
}

function isVar({ type, max }: Particle): boolean {
  return max === 1 && isSimple(type);
}

function presetFor({ declaration, isBlend }: Particle): string | undefined {
  return isBlend ? undefined : presetOf(declaration);
}

function remarkOf({ use, declaration }: Particle): string {
  return joinRemarks(documentation(use), documentation(declaration));
}

function cardinalityOf({ min, max }: Particle): string {
  const most = max > MOST ? 'n' : String(max);
  return min > 1 ? `${Math.min(min, MOST)}-${most}` : most;
}
