// Which type is derived from which, and which element may stand for which.
import { standIn } from '../../base/diagnostics/codes/infer.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { groupBy } from '../../base/group.js';
import { baseOf, builtinType } from '../../model/values/builtins.js';
import { DERIVATIONS, type Derivation } from '../../model/wrappers/model.js';
import type { Budget } from './budget.js';
import type { Components, TypeRef } from './components.js';
import { Memo } from './memo.js';
import type { Xsd } from './syntax.js';

/** The `xs:extension` or `xs:restriction` of a complex type. */
export function derivationOf(type: Xsd): Xsd | undefined {
  return type.child('simpleContent', 'complexContent')?.child('extension', 'restriction');
}

function blocks(component: Xsd, word: string): boolean {
  const words = component.get('block') === undefined ? component.schema.list('blockDefault') : component.list('block');
  return words.includes('#all') || words.includes(word);
}

/** The derivations that an element or a complex type keeps out of its place. */
export function blockOf(component: TypeRef): Derivation[] {
  if (typeof component === 'string' || component.kind === 'simpleType') return [];
  return DERIVATIONS.filter((derivation) => blocks(component, derivation));
}

export class Hierarchy {
  readonly #substitutes: ReadonlyMap<Xsd | undefined, readonly { element: Xsd }[]>;
  readonly #types: Memo<TypeRef>;

  constructor(
    private readonly components: Components,
    private readonly budget: Budget,
    reporter: Reporter,
  ) {
    const links = components.all('element').flatMap((element) =>
      element.list('substitutionGroup').map((name) => ({
        element,
        head: components.find('element', element, 'substitutionGroup', standIn.head, name),
      })),
    );
    this.#substitutes = groupBy(links, ({ head }) => head);
    const headOf = (element: Xsd): Xsd | undefined =>
      components.peek('element', element, 'substitutionGroup', element.list('substitutionGroup')[0]);
    const make = (element: Xsd): TypeRef => {
      if (element.get('type') !== undefined) return components.type(element, 'type', 'anyType');
      const head = headOf(element);
      return element.child('complexType', 'simpleType') ?? (head ? this.#types.of(head) : 'anyType');
    };
    this.#types = new Memo({ needs: (element) => [headOf(element)], make, circular: 'anyType' }, reporter);
  }

  typeOf(declaration: Xsd): TypeRef {
    return this.#types.of(declaration);
  }

  /** The type that a type is derived from, and how. Undefined for `xs:anyType`. */
  baseOf(type: TypeRef): { base: TypeRef; derivation: Derivation } | undefined {
    if (type === 'anyType') return undefined;
    const derivation = 'restriction';
    if (typeof type === 'string') {
      const builtin = builtinType(type);
      return { base: (builtin && baseOf(builtin)?.name) ?? 'anyType', derivation };
    }
    const part = type.kind === 'simpleType' ? type.child('restriction') : derivationOf(type);
    if (!part) return { base: type.kind === 'simpleType' ? 'anySimpleType' : 'anyType', derivation };
    const inner = type.kind === 'simpleType' ? part.child('simpleType') : undefined;
    return {
      base: inner ?? this.components.type(part, 'base', 'anyType'),
      derivation: part.kind === 'extension' ? 'extension' : derivation,
    };
  }

  /** A type, and those that it is derived from. */
  lineOf(type: TypeRef): Set<TypeRef> {
    const line = new Set([type]);
    // The set grows as it is walked.
    for (const one of line) line.add(this.baseOf(one)?.base ?? one);
    if (typeof type !== 'string') this.budget.spend(line.size, type);
    return line;
  }

  /** An element and all of its substitution group, whether or not they may take its place. */
  groupOf(head: Xsd): Set<Xsd> {
    const members = new Set([head]);
    for (const one of members) for (const { element } of this.#substitutes.get(one) ?? []) members.add(element);
    this.budget.spend(members.size, head);
    return members;
  }

  /** Whether a member of a substitution group is not kept from the place of its head. */
  mayStandFor(member: Xsd, head: Xsd): boolean {
    if (member === head) return true;
    if (blocks(head, 'substitution')) return false;
    const blocked = new Set(blockOf(head));
    const used = new Set<Derivation>();
    for (const type of this.lineOf(this.typeOf(member))) {
      if (used.size > 0) for (const derivation of blockOf(type)) blocked.add(derivation);
      if (type === this.typeOf(head)) break;
      used.add(this.baseOf(type)?.derivation ?? 'restriction');
    }
    return ![...used].some((derivation) => blocked.has(derivation));
  }
}
