import { badSchema, lostRule } from '../../base/diagnostics/codes/infer.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { BUILTIN_NAMES, holdsNames, itemTypeOf, unionMembersOf } from '../../model/values/builtins.js';
import { SINGLE_FACETS, type Facets, type SimpleType } from '../../model/values/simple-type.js';
import type { Listed } from '../../model/wrappers/build/assembler.js';
import { UniqueNames } from '../../model/wrappers/build/c-names.js';
import type { Open } from '../../model/wrappers/model.js';
import { expandedName } from '../../xml/namespaces.js';
import type { Budget } from './budget.js';
import { LATER_TYPES, type Components, type TypeRef } from './components.js';
import { documentation } from './documentation.js';
import { isFacet } from './grammar.js';
import { Memo } from './memo.js';
import { ANY_VALUE, bounded, builtinScalar, canonical, STRING, type Scalar } from './scalar.js';
import type { Xsd } from './syntax.js';

/** Resolves simple types. */
export class SimpleTypes {
  readonly #memo: Memo<Scalar>;
  readonly #builtins = new Map<string, Scalar>();
  /** The types that a definition must declare, each with the name that it would like. */
  readonly #declared = new Map<SimpleType, string>();

  constructor(
    private readonly components: Components,
    private readonly budget: Budget,
    private readonly reporter: Reporter,
  ) {
    const needs = (type: Xsd): (Xsd | undefined)[] =>
      type.children
        .flatMap((part) => [
          ...['base', 'itemType', 'memberTypes'].flatMap((attribute) =>
            part.list(attribute).map((name) => components.peek('type', part, 'base', name)),
          ),
          ...part.children,
        ])
        .filter((need) => need?.kind === 'simpleType');
    this.#memo = new Memo({ needs, make: (type) => this.read(type), circular: STRING }, reporter);
  }

  /** `from` is where the type is named. */
  of(type: TypeRef, from: Xsd): Scalar {
    const place = from.place(from.get('base') === undefined ? 'type' : 'base');
    if (typeof type !== 'string') {
      if (type.kind === 'simpleType') return this.#memo.of(type);
      this.reporter.report('bad-schema', place, { cause: badSchema.notSimple({ name: type.get('name') ?? '' }) });
      return STRING;
    }
    const base = LATER_TYPES.get(type);
    if (base) this.reporter.report('lost-rule', place, { cause: lostRule.newType({ type, base }) });
    if (/^(?:ID|IDREFS?|ENTITY|ENTITIES)$/.test(type))
      this.reporter.report('lost-rule', place, { cause: lostRule.identity({ type }) });
    const scalar = this.#builtins.get(type) ?? builtinScalar(base ?? type) ?? ANY_VALUE;
    this.#builtins.set(type, scalar);
    return scalar;
  }

  /** The type that the facets of an `xs:restriction` make of its base. */
  restrict(base: Scalar, restriction: Xsd): Scalar {
    const facets: Open<Facets> = {};
    const patterns: string[] = [];
    const values = new Map<string, Xsd>();
    for (const facet of restriction.children.filter(isFacet)) {
      const text = facet.raw('value');
      const single = SINGLE_FACETS.find((name) => name === facet.kind);
      if (text === undefined) {
        this.reporter.report('missing-attribute', facet.element, { element: facet.element.name, name: 'value' });
      } else if (single) facets[single] = text.trim();
      else if (facet.kind === 'pattern') patterns.push(text);
      else if (!values.has(text)) values.set(text, facet);
    }
    if (patterns.length > 0) facets.pattern = patterns.join('|');
    if (values.size > 0) facets.enumeration = [...values].map(([text, facet]) => valueIn(text, base.type, facet));
    if (Object.keys(facets).length === 0) return base;

    if (base.type.kind === 'restriction') this.declare(base.type, restriction, 'base');
    const type: SimpleType = { kind: 'restriction', base: base.type, facets, place: restriction.element };
    const listed = new Map<string, Listed>();
    for (const [text, facet] of values) {
      const value = canonical(text, base);
      if (value !== undefined && !listed.has(value)) listed.set(value, { value, remark: documentation(facet) });
    }
    return bounded({ ...base, type, listed: listed.size > 0 ? [...listed.values()] : base.listed }, facets);
  }

  /** Has the definition declare a type, since something must refer to it by a name. */
  declare(type: SimpleType, user: Xsd, role: string): SimpleType {
    if (type.kind !== 'builtin' && !this.#declared.has(type)) {
      let owner: Xsd | undefined = user;
      while (owner && owner.get('name') === undefined) owner = owner.parent;
      this.#declared.set(type, `${owner?.get('name') ?? 'type'}.${role}`);
    }
    return type;
  }

  /** Names the types that were declared, and gives them. `isTaken` keeps a type from a name. */
  finish(isTaken: (type: SimpleType, name: string) => boolean): SimpleType[] {
    const names = new UniqueNames('_');
    for (const name of BUILTIN_NAMES) names.tryTake(name);
    for (const [type, wish] of this.#declared) {
      let name = names.take([wish]);
      while (isTaken(type, name)) name = names.take([`${wish}_value`]);
      (type as Open<SimpleType>).name = name;
    }
    return [...this.#declared.keys()];
  }

  private read(component: Xsd): Scalar {
    const part = component.child('restriction', 'list', 'union');
    if (!part) {
      this.reporter.report('bad-schema', component.element, { cause: badSchema.emptyType });
      return STRING;
    }
    const base = part.kind === 'restriction' ? this.part(part, 'base') : undefined;
    const made = base ? this.restrict(base, part) : part.kind === 'list' ? this.list(part) : this.union(part);
    const remark = documentation(component) || made.remark;
    const typeName = this.components.nameOf(component);
    if (!component.isGlobal) return { ...made, remark };

    // A type with a name is one of its own, even where it adds nothing.
    const own: SimpleType =
      made === base
        ? { kind: 'restriction', base: this.declare(made.type, part, 'base'), facets: {}, place: part.element }
        : made.type;
    const type = { ...own, typeName, remark: documentation(component) || undefined };
    this.#declared.set(type, component.get('name') ?? '');
    return { ...made, type, remark };
  }

  /** The type that a part of a simple type holds, or names in an attribute. */
  private part(part: Xsd, attribute: string): Scalar {
    return this.of(part.child('simpleType') ?? this.components.type(part, attribute, 'string'), part);
  }

  private list(part: Xsd): Scalar {
    const item = this.declare(this.part(part, 'itemType').type, part, 'item');
    return { kind: 'string', type: { kind: 'list', item, place: part.element } };
  }

  private union(part: Xsd): Scalar {
    const members = [
      ...part.list('memberTypes').map((name) => this.components.type(part, 'memberTypes', 'string', name)),
      ...part.children.filter(({ kind }) => kind === 'simpleType'),
    ].map((member) => this.of(member, part));
    if (members.length === 0) this.reporter.report('bad-schema', part.element, { cause: badSchema.emptyUnion });
    const type: SimpleType = {
      kind: 'union',
      members: members.map((one) => this.declare(one.type, part, 'member')),
      place: part.element,
    };
    // A union of lists of words is a list of words.
    if (!members.every(({ kind, listed }) => kind === 'string' && listed)) return { kind: 'string', type };
    const all = members.flatMap(({ listed }) => listed ?? []);
    this.budget.spend(all.length, part);
    return { kind: 'string', type, listed: [...new Map(all.map((one) => [one.value, one])).values()] };
  }
}

/** A value that a part of a schema gives, with each name in it as `{namespace}local`. */
export function valueIn(text: string, type: SimpleType, part: Xsd): string {
  const expand = (name: string): string => expandedName(part.resolve(name) ?? { namespace: '', local: name });
  if (holdsNames(type)) return (text.match(/\S+/g) ?? []).map(expand).join(' ');
  // In a union, only a declared prefix tells a name from another value.
  const parts = new Set([type]);
  for (const one of parts) for (const inner of unionMembersOf(one) ?? [itemTypeOf(one) ?? one]) parts.add(inner);
  return [...parts].some(holdsNames)
    ? text.replace(/\S+:\S+/g, (word) => (part.resolve(word) ? expand(word) : word))
    : text;
}
