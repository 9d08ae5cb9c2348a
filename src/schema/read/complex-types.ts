import { STRING } from './builtins.js';
import type { TypeRef } from './components.js';
import { allOf, NOTHING, oneOf, repeated, sizeOf, type Content } from './content.js';
import { isSimple, type Declarations, type SchemaContext } from './declarations.js';
import { restrict } from './facets.js';
import { Memo } from './memo.js';
import type { Xsd } from './syntax.js';

const ANYTHING: Content = { ...NOTHING, text: STRING, anyChild: true, anyAttribute: true };

/** The `xs:extension` or `xs:restriction` of a complex type. */
export function derivationOf(type: Xsd): Xsd | undefined {
  return type.child('simpleContent', 'complexContent')?.child('extension', 'restriction');
}

/** Resolves complex types, groups and attribute groups into what they allow. */
export class ComplexTypes {
  readonly #memo: Memo<Content>;
  /** The types and groups that have been read. */
  readonly used = new Set<Xsd>();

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
    this.used.add(component);
    const derivation = derivationOf(component);
    const content = derivation ? this.derived(derivation) : this.joined(component);
    const isMixed = component.flag('mixed') || derivation?.parent?.flag('mixed');
    return isMixed && !content.text ? { ...content, text: STRING } : content;
  }

  private derived(derivation: Xsd): Content {
    const { components, simpleTypes, names, reporter } = this.context;
    const base = this.of(components.type(derivation, 'base', 'anyType'), derivation);
    if (derivation.kind === 'extension') return this.joined(derivation, base);

    // A restriction states its children anew, and inherits the attributes that it does not mention.
    const attributes = new Map(base.attributes);
    for (const part of derivation.children)
      if (part.get('use') === 'prohibited') attributes.delete(names.of(part) ?? '');
    const own = this.joined(derivation, { ...NOTHING, attributes });
    if (derivation.parent?.kind !== 'simpleContent') return own;
    const inner = derivation.child('simpleType');
    return {
      ...own,
      text: restrict(inner ? simpleTypes.of(inner, derivation) : (base.text ?? STRING), derivation, reporter),
    };
  }

  private joined(parent: Xsd, inherited = NOTHING): Content {
    return this.combined(allOf, [inherited, ...parent.children.map((part) => this.part(part))], parent);
  }

  private combined(combine: typeof allOf, parts: readonly Content[], parent: Xsd): Content {
    const [first = NOTHING, ...others] = combine === allOf ? parts.filter((part) => part !== NOTHING) : parts;
    if (others.length === 0) return first;
    for (const part of parts) this.context.budget.spend(sizeOf(part), parent);
    return combine(parts, this.declarations.reconcile);
  }

  private part(part: Xsd): Content {
    if (part.kind === 'attribute') return this.declarations.attribute(part);
    if (part.kind === 'attributeGroup') return this.group(part, 'attributeGroup', { ...NOTHING, anyAttribute: true });
    if (part.kind === 'anyAttribute') return this.wildcard(part, false, { ...NOTHING, anyAttribute: true });
    const [min, max] = this.occurs(part);
    if (max === 0) return NOTHING;
    const once = this.particle(part, min, max);
    if (min !== 1 || max !== 1) this.context.budget.spend(sizeOf(once), part);
    return repeated(once, min, max);
  }

  private particle(part: Xsd, min: number, max: number): Content {
    const isFree = min === 0 && max === Infinity;
    const choice = (branches: readonly Content[], rule: string): Content => {
      if (branches.length > 1 && !isFree) this.lose(part, rule, 'each of its elements is optional');
      return this.combined(oneOf, branches, part);
    };
    const together = (content: Content): Content => {
      if (
        (min !== 1 || max !== 1) &&
        content.elements.size > 1 &&
        [...content.elements.values()].some((one) => one.min > 0)
      ) {
        this.lose(part, 'that these elements come together', 'each is counted by itself');
      }
      return content;
    };
    switch (part.kind) {
      case 'element':
        return choice(this.declarations.element(part), 'the choice within a substitution group');
      case 'choice':
        return choice(
          part.children.map((branch) => this.part(branch)),
          'a choice',
        );
      case 'sequence':
      case 'all':
        return together(this.joined(part));
      case 'group':
        return together(this.group(part, 'group', { ...NOTHING, anyChild: true }));
      case 'any':
        return this.wildcard(part, !isFree, { ...NOTHING, anyChild: true });
      default:
        return NOTHING;
    }
  }

  private group(use: Xsd, space: 'group' | 'attributeGroup', unknown: Content): Content {
    const group = this.context.components.find(space, use, 'ref', 'anything is allowed in its place');
    return group ? this.#memo.of(group) : unknown;
  }

  private wildcard(part: Xsd, isCounted: boolean, content: Content): Content {
    if (isCounted || (part.get('namespace') ?? '##any') !== '##any') {
      this.lose(part, `the ${isCounted ? 'count' : 'namespace'} of a wildcard`, 'it allows everything');
    }
    return content;
  }

  private occurs(part: Xsd): [number, number] {
    const { reporter } = this.context;
    const [min = 1, max = 1] = ['minOccurs', 'maxOccurs'].map((name) => {
      const value = part.get(name) ?? '1';
      if (/^\+?\d+$/.test(value)) return Number(value);
      if (name === 'maxOccurs' && value === 'unbounded') return Infinity;
      const expected = name === 'maxOccurs' ? 'a whole number or "unbounded"' : 'a whole number';
      reporter.report('bad-value', part.place(name), { name, value, expected });
      return name === 'maxOccurs' ? Infinity : 0;
    });
    if (min > max && max > 0)
      reporter.report('bad-schema', part.place('minOccurs'), { cause: 'minOccurs is more than maxOccurs' });
    return [min, max];
  }

  private lose({ element }: Xsd, rule: string, result: string): void {
    this.context.reporter.report('lost-rule', element, { rule, result });
  }
}
