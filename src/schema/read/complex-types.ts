import { badSchema, lostRule, standIn } from '../../base/diagnostics/codes/infer.js';
import {
  ANY_CHILDREN,
  ANY_NAME,
  combineWildcards,
  group,
  hasSoundAll,
  MAX_COUNT,
  ONCE,
  partsOf,
  repeat,
  type Count,
  type Wildcard,
} from '../../model/wrappers/content.js';
import { expandedName } from '../../xml/namespaces.js';
import type { TypeRef } from './components.js';
import { allOf, isSimple, leaf, NOTHING, oneOf, repeated, sizeOf, type Content } from './content.js';
import type { SchemaContext } from './context.js';
import type { Declarations } from './declarations.js';
import { derivationOf } from './hierarchy.js';
import { Memo } from './memo.js';
import { STRING } from './scalar.js';
import type { Xsd } from './syntax.js';

const ANYTHING: Content = { ...leaf(ANY_CHILDREN), text: STRING, isMixed: true, otherAttributes: ANY_NAME };
const UNCHECKED: Wildcard = { ...ANY_NAME, process: 'skip' };

/** Resolves complex types, groups and attribute groups into what they allow. */
export class ComplexTypes {
  readonly #memo: Memo<Content>;

  constructor(
    private readonly context: SchemaContext,
    private readonly declarations: Declarations,
  ) {
    const { components, reporter } = context;
    const needs = (component: Xsd): (Xsd | undefined)[] =>
      component
        .all('element', 'attribute', 'simpleType')
        .map((part) =>
          part.kind === 'group' || part.kind === 'attributeGroup'
            ? components.peek(part.kind, part, 'ref')
            : components.peek('type', part, 'base'),
        )
        .filter((need) => need?.kind !== 'simpleType');
    this.#memo = new Memo({ needs, make: (component) => this.read(component), circular: NOTHING }, reporter);
  }

  /** The content of any type. `from` is where it is named. */
  of(type: TypeRef, from: Xsd): Content {
    if (isSimple(type)) return { ...NOTHING, text: this.context.simpleTypes.of(type, from) };
    return typeof type === 'string' ? ANYTHING : this.#memo.of(type);
  }

  private read(component: Xsd): Content {
    const derivation = derivationOf(component);
    let content = derivation ? this.derived(derivation) : this.joined(component);
    this.context.budget.checkDepth(content.depth, component);
    if (component.kind !== 'complexType') return content;
    this.context.budget.spend(content.leaves, component);
    if (!hasSoundAll(content.model)) content = this.unordered(content, component);
    const isMixed = (derivation?.parent?.get('mixed') === undefined ? component : derivation.parent).flag('mixed');
    return isMixed && !content.text ? { ...content, text: STRING, isMixed } : content;
  }

  private unordered(content: Content, component: Xsd): Content {
    this.context.reporter.report('lost-rule', component.element, { cause: lostRule.all });
    const leaves = partsOf(content.model).flatMap((part) => ('particles' in part ? [] : [{ ...part, ...ONCE }]));
    return { ...content, model: repeat(group('choice', leaves), { min: 0, max: Infinity }) };
  }

  private derived(derivation: Xsd): Content {
    const { components, simpleTypes, names } = this.context;
    const base = this.of(components.type(derivation, 'base', 'anyType'), derivation);
    const isSimpleContent = derivation.parent?.kind === 'simpleContent';
    if (derivation.kind === 'extension') {
      const content = this.joined(derivation, base);
      const [own, inherited] = [content.otherAttributes, base.otherAttributes];
      return {
        ...content,
        otherAttributes: own && inherited ? combineWildcards(own, inherited, true) : (own ?? inherited),
      };
    }

    // A restriction states its children anew, and inherits the attributes that it does not mention.
    const attributes = new Map(base.attributes);
    for (const part of derivation.children) {
      const name = part.get('use') === 'prohibited' ? names.of(part) : undefined;
      if (name) attributes.delete(expandedName(name.qname));
    }
    const own = this.joined(derivation, { ...NOTHING, attributes });
    if (!isSimpleContent) return own;
    const inner = derivation.child('simpleType');
    return {
      ...own,
      text: simpleTypes.restrict(inner ? simpleTypes.of(inner, derivation) : (base.text ?? STRING), derivation),
    };
  }

  /** Its wildcard for attributes is what all of its own allow, and leaves out that of `inherited`. */
  private joined(parent: Xsd, inherited = NOTHING): Content {
    const own = parent.children.map((part) => this.part(part));
    const parts = [inherited, ...own].filter((part) => part !== NOTHING);
    const [first = NOTHING] = parts;
    if (parts.length > 1) for (const part of parts) this.context.budget.spend(sizeOf(part), parent);
    const content = parts.length > 1 ? allOf(parent.kind === 'all' ? 'all' : 'sequence', parts) : first;
    // The last is that of an `xs:anyAttribute`, if there is one, and says how all is processed.
    const wildcards = own.flatMap(({ otherAttributes }) => otherAttributes ?? []);
    if (parent.child('anyAttribute')) wildcards.reverse();
    const otherAttributes =
      wildcards.length > 0 ? wildcards.reduce((a, b) => combineWildcards(a, b, false)) : undefined;
    return otherAttributes === content.otherAttributes ? content : { ...content, otherAttributes };
  }

  private part(part: Xsd): Content {
    if (part.kind === 'attribute') return this.declarations.attribute(part);
    if (part.kind === 'attributeGroup')
      return this.group(part, 'attributeGroup', { ...NOTHING, otherAttributes: UNCHECKED });
    if (part.kind === 'anyAttribute') return { ...NOTHING, otherAttributes: this.wildcard(part) };
    const count = this.occurs(part);
    if (count.max === 0) return NOTHING;
    const once = this.particle(part, count);
    if (once === NOTHING) return once;
    if (count.min !== 1 || count.max !== 1) this.context.budget.spend(sizeOf(once), part);
    return repeated(once, count);
  }

  private particle(part: Xsd, count: Count): Content {
    switch (part.kind) {
      case 'element':
        return this.declarations.element(part);
      case 'choice': {
        const branches = part.children.map((branch) => this.part(branch));
        if (branches.length === 0 && count.min === 0) return NOTHING;
        for (const branch of branches) this.context.budget.spend(sizeOf(branch), part);
        return { ...oneOf(branches), hasModel: true };
      }
      case 'sequence':
      case 'all':
        return part.children.length === 0 ? NOTHING : { ...this.joined(part), hasModel: true };
      case 'group':
        return {
          ...this.group(part, 'group', leaf({ kind: 'any', wildcard: UNCHECKED, min: 0, max: Infinity })),
          hasModel: true,
        };
      case 'any':
        return leaf({ kind: 'any', wildcard: this.wildcard(part), ...ONCE });
      default:
        return NOTHING;
    }
  }

  private group(use: Xsd, space: 'group' | 'attributeGroup', unknown: Content): Content {
    const found = this.context.components.find(space, use, 'ref', standIn.group);
    return found ? this.#memo.of(found) : unknown;
  }

  private wildcard(part: Xsd): Wildcard {
    const process = part.word('processContents', ['strict', 'lax', 'skip'], this.context.reporter);
    const words = part.get('namespace') === undefined ? ['##any'] : part.list('namespace');
    const own = part.targetNamespace;
    if (words.includes('##any')) return { process, namespaces: [], isNegated: true };
    if (words.includes('##other')) return { process, namespaces: [...new Set([own, ''])], isNegated: true };
    const namespaces = words.map((word) => (word === '##local' ? '' : word === '##targetNamespace' ? own : word));
    return { process, namespaces: [...new Set(namespaces)], isNegated: false };
  }

  private occurs(part: Xsd): Count {
    const { reporter } = this.context;
    const [min = 1, max = 1] = ['minOccurs', 'maxOccurs'].map((name) => {
      const value = part.get(name) ?? '1';
      if (/^(?:\+?\d+|-0+)$/.test(value)) return Math.abs(Number(value));
      if (name === 'maxOccurs' && value === 'unbounded') return Infinity;
      reporter.report('bad-schema', part.place(name), { cause: badSchema.count({ name, value }) });
      return name === 'maxOccurs' ? Infinity : 0;
    });
    if (min > max && max > 0) reporter.report('bad-schema', part.place('minOccurs'), { cause: badSchema.counts });
    return { min: Math.min(min, MAX_COUNT), max: max > MAX_COUNT ? Infinity : max };
  }
}
