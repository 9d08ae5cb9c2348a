import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { Budget } from './budget.js';
import { BUILTINS, STRING, type SimpleType } from './builtins.js';
import type { Components, TypeRef } from './components.js';
import { documentation } from './documentation.js';
import { restrict } from './facets.js';
import { Memo } from './memo.js';
import type { Xsd } from './syntax.js';

/** Resolves simple types. */
export class SimpleTypes {
  readonly #memo: Memo<SimpleType>;

  constructor(
    private readonly components: Components,
    private readonly budget: Budget,
    private readonly reporter: Reporter,
  ) {
    const needs = (type: Xsd): (Xsd | undefined)[] =>
      type.children
        .flatMap((part) => [
          ...[...part.list('base'), ...part.list('memberTypes')].map((name) =>
            components.peek('type', part, 'base', name),
          ),
          ...part.children,
        ])
        .filter((need) => need?.kind === 'simpleType');
    this.#memo = new Memo({ needs, make: (type) => this.read(type), circular: STRING }, reporter);
  }

  /** `from` is where the type is named. */
  of(type: TypeRef, from: Xsd): SimpleType {
    const place = from.place(from.get('base') === undefined ? 'type' : 'base');
    if (typeof type === 'string') {
      const builtin = BUILTINS.get(type) ?? STRING;
      if (builtin.unchecked && !from.child('enumeration')) this.reporter.report('unchecked-type', place, { type });
      return builtin;
    }
    if (type.kind === 'simpleType') return this.#memo.of(type);
    this.reporter.report('bad-schema', place, { cause: `"${type.get('name') ?? ''}" is not a simple type` });
    return STRING;
  }

  private read(type: Xsd): SimpleType {
    const part = type.child('restriction', 'list', 'union');
    if (!part) {
      this.reporter.report('bad-schema', type.element, {
        cause: 'a simple type needs a restriction, a list or a union',
      });
      return STRING;
    }
    const made = part.kind === 'restriction' ? this.restriction(part) : (this.listedUnion(part) ?? this.asString(part));
    return { ...made, remark: documentation(type) || made.remark };
  }

  private restriction(part: Xsd): SimpleType {
    const base = part.child('simpleType') ?? this.components.type(part, 'base', 'string');
    return restrict(this.of(base, part), part, this.reporter);
  }

  /** A union of lists of words is a list of words. */
  private listedUnion(part: Xsd): SimpleType | undefined {
    if (part.kind !== 'union') return undefined;
    const members = [
      ...part.list('memberTypes').map((name) => this.components.type(part, 'memberTypes', 'string', name)),
      ...part.children.filter(({ kind }) => kind === 'simpleType'),
    ].map((member) => (typeof member === 'string' ? STRING : this.of(member, part)));
    if (members.length === 0 || !members.every(({ kind, listed }) => kind === 'string' && listed)) return undefined;
    const all = members.flatMap(({ listed }) => listed ?? []);
    this.budget.spend(all.length, part);
    return { ...STRING, listed: [...new Map(all.map((one) => [one.value, one])).values()] };
  }

  private asString(part: Xsd): SimpleType {
    this.reporter.report('lost-rule', part.element, { rule: `a ${part.kind}`, result: 'the value is a string' });
    const names = part.list(part.kind === 'list' ? 'itemType' : 'memberTypes').join(' and ');
    return { kind: 'string', unchecked: [names ? `${part.kind} of ${names}` : part.kind] };
  }
}
