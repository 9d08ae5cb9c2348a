// The rules of a definition as tables. The engine in TypeScript walks them as they are, and that in C a copy of them.
import type { SimpleType } from '../model/values/simple-type.js';
import type { Wildcard } from '../model/wrappers/content.js';
import type { Derivation, Member, Var, Wrapper } from '../model/wrappers/model.js';
import type { QName } from '../xml/namespaces.js';
import type { Bag, State } from './content/automaton.js';
import type { ValueRule } from './values/rule.js';

export interface Rules {
  /** Names match by namespace and case alone, and what is unknown is an error. */
  readonly isStrict: boolean;
  /** That of the definition. */
  readonly namespace?: string;
  /**
   * The elements that a document may start with, which are also those that wildcards find. Unless the rules are
   * strict, that is every node under each of its names, so a name may be there more than once.
   */
  readonly roots: readonly ElementRule[];
  /** The attributes that wildcards find. */
  readonly attributes: readonly AttributeRule[];
  /** Elements that no wildcard lets pass. */
  readonly abstractElements: readonly QName[];
  /** The type of each node. */
  readonly nodes: ReadonlyMap<Wrapper, TypeRule>;
  /** What `xsi:type` may name, by `{namespace}local`. Each is worked out when it is first asked for. */
  readonly typeNames: readonly string[];
  readonly namedType: (name: string) => TypeRule | undefined;
  /** `xs:anyType`: any text, and attributes and children that are checked where they are declared. */
  readonly anyType: TypeRule;
}

/** What may stand in an element. */
export interface TypeRule {
  /** Absent for a simple type, and for `xs:anyType` where no node stands for it. */
  readonly node?: Wrapper;
  readonly simpleType?: SimpleType;
  /** `{namespace}local`. Two rules with the same name are one type. */
  readonly name?: string;
  /** Absent for `xs:anyType` alone. */
  readonly base?: TypeRule;
  readonly derivation: Derivation;
  /** For a union: `xsi:type` may choose one of these too, or what is derived from one. */
  readonly members: readonly TypeRule[];
  readonly isAbstract: boolean;
  readonly block: readonly Derivation[];
  readonly attributes: readonly AttributeRule[];
  readonly otherAttributes?: Wildcard;
  /** Numbered as the terms of `content` are. */
  readonly elements: readonly ElementRule[];
  readonly content: State | Bag;
  /** `anychild`: a child that the type does not name may stand anywhere, and is not looked into. */
  readonly allowsOtherChildren: boolean;
  /** Which text it may hold: none at all, white space, any, or a value. */
  readonly text: 'none' | 'space' | 'any' | 'value';
  /** The spelling of its value. Without it, the type in C of the element's `variable` says that. */
  readonly value?: ValueRule;
}

interface Named {
  readonly qname: QName;
  /** With the prefix that the definition gives it. Unless the rules are strict, a name typed so matches too. */
  readonly xmlName: string;
  readonly exactCase: boolean;
}

export interface AttributeRule extends Named {
  /** Has its `required`, `fixed`, `range` and type in C. */
  readonly variable: Var;
  readonly value?: ValueRule;
}

export interface ElementRule extends Named {
  readonly member: Member;
  /** Absent where checks do not look inside. */
  readonly type?: TypeRule;
  /** The var for its text: the member itself, or that of its node. Has its `fixed`, `range` and type in C. */
  readonly variable?: Var;
  readonly nillable: boolean;
  /** Its own, without those of its type. */
  readonly block: readonly Derivation[];
}

export function isAbstractElement({ abstractElements }: Rules, name: QName | undefined): boolean {
  return abstractElements.some(({ namespace, local }) => namespace === name?.namespace && local === name.local);
}

export function isBag(content: State | Bag): content is Bag {
  return 'slots' in content;
}

/** Whether `xsi:type` may choose `type` in place of `declared`, by steps of which none is blocked. */
export function isDerivedFrom(type: TypeRule, declared: TypeRule, blocked: readonly Derivation[]): boolean {
  for (let step: TypeRule | undefined = type; step; step = step.base) {
    if (step === declared || (step.name !== undefined && step.name === declared.name)) return true;
    if (blocked.includes(step.derivation)) break;
  }
  return !blocked.includes('restriction') && declared.members.some((member) => isDerivedFrom(type, member, blocked));
}
