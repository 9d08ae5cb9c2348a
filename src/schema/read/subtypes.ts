import { groupBy } from '../../base/group.js';
import type { ComplexTypes } from './complex-types.js';
import type { TypeRef } from './components.js';
import { oneOf, sizeOf, type Content } from './content.js';
import type { SchemaContext } from './context.js';
import { derivationOf } from './hierarchy.js';
import type { Xsd } from './syntax.js';

/** A document may choose a derived type with `xsi:type`. The wrapper of the base then has accessors for what it adds. */
export class Subtypes {
  readonly #derived: ReadonlyMap<Xsd | undefined, readonly Xsd[]>;
  /** The types that some element has, or that an element's own type builds on. */
  readonly #declared = new Set<Xsd | undefined>();

  constructor(
    private readonly context: SchemaContext,
    private readonly complexTypes: ComplexTypes,
    parts: readonly Xsd[],
  ) {
    const { components } = context;
    const baseOf = (type: Xsd): Xsd | undefined => {
      const derivation = derivationOf(type);
      return derivation && components.peek('type', derivation, 'base');
    };
    const types = parts.filter(({ kind }) => kind === 'complexType');
    for (const part of parts) if (part.kind === 'element') this.#declared.add(components.peek('type', part, 'type'));
    for (const type of types) if (!type.isGlobal) this.#declared.add(baseOf(type));
    this.#derived = groupBy(
      types.filter((type) => type.isGlobal && baseOf(type)?.kind === 'complexType'),
      baseOf,
    );
  }

  /**
   * What the accessors of a type must cover: its content, and that of each subtype that is there for `xsi:type`,
   * because its base is abstract or no element has it.
   */
  accessible(type: TypeRef, from: Xsd): Content {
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
    const contents = choices.map((member) => this.complexTypes.of(member, member));
    for (const content of contents) this.context.budget.spend(sizeOf(content), type);
    return oneOf(contents);
  }
}
