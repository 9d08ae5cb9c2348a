import type { Reporter } from '../../base/diagnostics/reporter.js';
import { joinRemarks } from '../../infer/draft.js';
import type { Budget } from './budget.js';
import { STRING } from './builtins.js';
import type { Components, TypeRef } from './components.js';
import { NOTHING, type Content, type Particle, type Reconcile } from './content.js';
import { documentation } from './documentation.js';
import { Memo } from './memo.js';
import type { DocumentNames } from './names.js';
import type { SimpleTypes } from './simple-types.js';
import type { Xsd } from './syntax.js';
import { presetOf, valueOf } from './values.js';

/** What the readers of one set of schemas share. */
export interface SchemaContext {
  readonly components: Components;
  readonly simpleTypes: SimpleTypes;
  readonly names: DocumentNames;
  readonly budget: Budget;
  readonly reporter: Reporter;
}

export function isSimple(type: TypeRef): boolean {
  return typeof type === 'string' ? type !== 'anyType' : type.kind === 'simpleType';
}

/** Reads `xs:element` and `xs:attribute`. */
export class Declarations {
  /** The elements that may stand for each head of a substitution group. */
  readonly #substitutes = new Map<Xsd | undefined, Xsd[]>();
  readonly #types: Memo<TypeRef>;

  constructor(private readonly context: SchemaContext) {
    const { components, reporter } = context;
    for (const element of components.all('element')) {
      for (const name of element.list('substitutionGroup')) {
        const head = components.find('element', element, 'substitutionGroup', 'it stands for nothing', name);
        const known = this.#substitutes.get(head) ?? [];
        this.#substitutes.set(head, known);
        known.push(element);
      }
    }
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

  /** One content for each element that may stand where this `xs:element` does, once. */
  element(use: Xsd): Content[] {
    const { components, names, budget } = this.context;
    const head = use.get('ref') === undefined ? use : components.find('element', use, 'ref', 'it may hold anything');
    const declarations = new Set([head ?? use]);
    for (const one of declarations) for (const other of this.#substitutes.get(one) ?? []) declarations.add(other);
    budget.spend(declarations.size, use);
    return [...declarations]
      .filter((declaration) => !declaration.flag('abstract'))
      .map((declaration) => {
        const name = names.of(declaration === head ? use : declaration);
        if (name === undefined) return { ...NOTHING, anyChild: true };
        const particle = { use, declaration, type: this.typeOf(declaration), min: 1, max: 1 };
        return { ...NOTHING, elements: new Map([[name, particle]]) };
      });
  }

  attribute(use: Xsd): Content {
    const { components, simpleTypes, names, budget, reporter } = this.context;
    const ref = use.get('ref');
    const declaration = (ref === undefined ? use : components.find('attribute', use, 'ref', 'it is a string')) ?? use;
    const name = names.of(use);
    if (name === undefined) return { ...NOTHING, anyAttribute: true };
    const presence = use.get('use') ?? 'optional';
    if (!['optional', 'required', 'prohibited'].includes(presence)) {
      const expected = 'optional, required or prohibited';
      reporter.report('bad-value', use.place('use'), { name: 'use', value: presence, expected });
    }
    if (presence === 'prohibited') return NOTHING;
    const named = declaration.get('type') === undefined ? 'string' : components.type(declaration, 'type', 'string');
    const type =
      name === 'xml:space'
        ? { ...STRING, listed: [{ value: 'default' }, { value: 'preserve' }] }
        : simpleTypes.of(declaration.child('simpleType') ?? named, declaration);
    const origin = presetOf(use) === undefined ? declaration : use;
    const value = valueOf(type, origin, presetOf(origin), reporter);
    const remark = joinRemarks(documentation(use), documentation(declaration), value.remark);
    const attribute = { ...value, name, from: 'attribute', required: presence === 'required', remark } as const;
    budget.spendOn(attribute, use);
    return { ...NOTHING, attributes: new Map([[name, attribute]]) };
  }

  readonly reconcile: Reconcile = (first, second) => {
    const terms = ({ declaration }: Particle): string =>
      JSON.stringify([declaration.raw('fixed'), declaration.raw('default'), declaration.flag('nillable')]);
    if (first.type === second.type && terms(first) === terms(second)) return first;
    const type = isSimple(first.type) && isSimple(second.type) ? 'string' : 'anyType';
    const rule = 'two children of one name that differ';
    const result = type === 'string' ? 'the value is any string' : 'it may hold anything';
    this.context.reporter.report('lost-rule', second.use.element, { rule, result });
    return { ...first, type, isBlend: true };
  };
}
