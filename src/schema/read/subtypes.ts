import { derivationOf, type ComplexTypes } from './complex-types.js';
import type { TypeRef } from './components.js';
import { oneOf, sizeOf, type Content } from './content.js';
import type { Declarations, SchemaContext } from './declarations.js';
import type { Xsd } from './syntax.js';

/** A document may choose a derived type with `xsi:type`. The node of the base then holds what those types add. */
export class Subtypes {
  readonly #derived = new Map<Xsd | undefined, Xsd[]>();
  /** The types that some element has, or that an element's own type builds on. */
  readonly #declared = new Set<Xsd | undefined>();

  constructor(
    private readonly context: SchemaContext,
    private readonly declarations: Declarations,
    private readonly complexTypes: ComplexTypes,
    parts: readonly Xsd[],
  ) {
    const { components } = context;
    for (const part of parts) {
      if (part.kind === 'element') this.#declared.add(components.peek('type', part, 'type'));
      const derivation = part.kind === 'complexType' ? derivationOf(part) : undefined;
      const base = derivation && components.peek('type', derivation, 'base');
      if (!part.isGlobal) this.#declared.add(base);
      else if (base?.kind === 'complexType') {
        const known = this.#derived.get(base) ?? [];
        this.#derived.set(base, known);
        known.push(part);
      }
    }
  }

  /** The content of a type, and of each subtype that is there for `xsi:type`: its base is abstract, or no element has it. */
  contentOf(type: TypeRef, from: Xsd): Content {
    const own = this.complexTypes.of(type, from);
    if (typeof type === 'string') return own;
    const family = new Set([type]);
    for (const member of family) {
      for (const derived of this.#derived.get(member) ?? []) {
        if (type.flag('abstract') || !this.#declared.has(derived)) family.add(derived);
      }
    }
    this.context.budget.spend(family.size, type);
    const choices = [...family].filter((member) => !member.flag('abstract'));
    if (choices.every((member) => member === type)) return own;
    const result = 'what its derived types add is optional in its node';
    this.context.reporter.report('lost-rule', type.element, { rule: 'the choice of a type by xsi:type', result });
    const contents = choices.map((member) => this.complexTypes.of(member, member));
    for (const content of contents) this.context.budget.spend(sizeOf(content), type);
    return oneOf(contents, this.declarations.reconcile);
  }
}
