import type { IntegerType } from '../../c/numbers.js';
import type { Constant, DefinitionRoot, Documented } from '../definition/model.js';
import type { QName } from '../../xml/namespaces.js';
import { primitiveOf } from '../values/builtins.js';
import { withoutExponent } from '../values/numbers.js';
import type { SimpleType } from '../values/simple-type.js';
import { partsOf, type Count, type Particle, type Wildcard } from './content.js';

/** What is said about some documents, by a definition, a schema or samples. Its references are resolved. */
export interface WrapperSet extends DefinitionRoot {
  readonly kind: 'wrappers';
  /** For a schema that was given no module: what that is named for. */
  readonly moduleSource?: 'root' | 'file';
  /** The XML namespace of the documents. */
  readonly namespace?: string;
  /** The namespace of each prefix that its names have. */
  readonly prefixes: ReadonlyMap<string, string>;
  /** `rules="xsd"`: case counts, and an unknown name, stray text or a wrong root is an error. */
  readonly isStrict: boolean;
  /** Each var also has `hasx` and `unsetx`. */
  readonly hasPresence: boolean;
  /** About the documents as a whole, from a schema. A definition has it as a comment. */
  readonly comment?: string;
  /** The simple types that have a name. */
  readonly simpleTypes: readonly SimpleType[];
  /** The attributes and simple elements that are declared at the top: wildcards find them. */
  readonly globals: readonly Var[];
  /** Elements that no document may have, even where a wildcard allows their namespace. */
  readonly abstractElements: readonly QName[];
  /** Each node once, in the order of their definitions. */
  readonly nodes: readonly Wrapper[];
  /** The occurrences at the top of the definition. */
  readonly roots: readonly Child[];
}

/** A node. Its `name` is that of the element in the definition. Through its children it may contain itself. */
export interface Wrapper extends Documented {
  /** The W of `wW`. */
  readonly wrapperName: string;
  /** The S of `wS`, a second name. */
  readonly alias?: string;
  /** With its prefix, as typed. */
  readonly xmlName: string;
  readonly qname: QName;
  readonly title?: string;
  /** False where it is documented only. */
  readonly generated: boolean;
  /** False where it, or a node that its definition stands in, has `public="false"`. */
  readonly isPublic: boolean;
  readonly hasNameGetters: boolean;
  /** As its set has it. */
  readonly hasPresence?: boolean;
  readonly anyChild: boolean;
  readonly anyAttribute: boolean;
  /** As the occurrence that defines it has them. */
  readonly required: boolean;
  readonly cardinality?: string;
  /** Its vars and children, in the order of the definition. */
  readonly members: readonly Member[];
  readonly vars: readonly Var[];
  readonly constants: readonly Constant[];
  readonly children: readonly Child[];
  /** Absent where the children may come in any order, each as often as its own count says. */
  readonly content?: Particle<Member>;
  /** `mixed`: any text may stand between the children. `empty`: not even white space may. */
  readonly textMode?: 'mixed' | 'empty';
  readonly attributeWildcard?: Wildcard;
  /** What `xsi:type` calls it. Nodes that differ only in the default of their text have the same. */
  readonly typeName?: QName;
  /** The type that it is derived from, if that is not `xs:anyType`. It lists the members that it inherits too. */
  readonly base?: Wrapper | SimpleType;
  readonly derivation: Derivation;
  /** Documents must choose a derived type by `xsi:type`. */
  readonly isAbstract: boolean;
  /** The derivations that `xsi:type` may not choose in its place. */
  readonly blockTypes: readonly Derivation[];
}

export type Derivation = 'extension' | 'restriction';
export const DERIVATIONS: readonly Derivation[] = ['extension', 'restriction'];

export type Member = Var | Child;

/** What vars and children both have. */
interface InDocuments {
  /** A prefix that the definition does not declare stays part of `local`. */
  readonly qname: QName;
  /** For an element: `xsi:nil` may stand in place of its content. */
  readonly nillable: boolean;
  /** For an element: the derivations that `xsi:type` may not choose. */
  readonly block: readonly Derivation[];
  /** Its node has accessors for it and no rule, as where only types that are derived from the node have it. */
  readonly isDerived: boolean;
  /** Case counts in its name: under `rules="xsd"`, or where that of a sibling differs only in case. */
  readonly exactCase: boolean;
}

/** One occurrence of a node. The remark of the occurrence that defines the node belongs to the node. */
export interface Child extends Documented, InDocuments {
  /** The c of `getc`. */
  readonly accessorName: string;
  /** It may differ from that of the node, which several elements can share. */
  readonly xmlName: string;
  /** Absent where another module defines it. */
  readonly node?: Wrapper;
  /** Whether the node is defined here, and not only referred to. */
  readonly isDefinition: boolean;
  readonly min: number;
  /** Infinity where there is no limit. */
  readonly max: number;
  /** As typed. */
  readonly cardinality?: string;
  readonly readonly: boolean;
  readonly isPublic: boolean;
  /** At the top of a definition with `rules="xsd"`: whether a document may start with it, and wildcards find it. */
  readonly isRoot: boolean;
}

export type ValueType =
  | { readonly kind: 'string' | 'double' }
  /** `numeric`: documents may also say 1 and 0. */
  | { readonly kind: 'bool'; readonly numeric?: true }
  | { readonly kind: 'integer'; readonly integer: IntegerType };

/** What a getter gives for an absent value. */
export type Default =
  | { readonly kind: 'null' }
  /** `text` is the value as a document would have it. For a string, `literal` is its C. */
  | { readonly kind: 'value'; readonly text: string; readonly literal?: string }
  | { readonly kind: 'code'; readonly code: string };

/** An interval of decimal numbers, ends included. An absent end is open. */
export interface Interval {
  readonly min?: string;
  readonly max?: string;
}

/** The values that a var may have. For an integer type the ends of the intervals are whole. */
export type Range =
  | { readonly kind: 'numbers'; readonly text: string; readonly intervals: readonly Interval[] }
  | { readonly kind: 'words'; readonly text: string; readonly words: readonly string[] };

/** A value of a node. Its `name` is that in documents. */
export interface Var extends Documented, InDocuments {
  /** The x of `getx`. */
  readonly accessorName: string;
  readonly from: 'attribute' | 'text' | 'element';
  /** Other names that documents may give it, the newest first. They have the prefix of `name`. */
  readonly formerNames?: readonly string[];
  /** Only in a copy that stands for one of those. */
  readonly presentName?: string;
  readonly type: ValueType;
  readonly default: Default;
  /** `defval`, as typed. */
  readonly defval?: string;
  /** For a schema's default that holds names, whose prefixes only the schema knows: each as `{namespace}local`. */
  readonly expandedDefault?: string;
  /** Absent where anything is allowed. */
  readonly range?: Range;
  /** `range` as typed, also where it cannot be read; absent for `*`. */
  readonly rangeText?: string;
  readonly unit?: string;
  readonly size?: string;
  readonly required: boolean;
  readonly readonly: boolean;
  readonly hidden: boolean;
  /** Whether an element without text is valid, and reads as the default. */
  readonly allowEmpty: boolean;
  /** How documents spell it. Where it is absent, `type` alone says that. */
  readonly simpleType?: SimpleType;
  /** The one value that it may have, which is also its default. A name is `{namespace}local`. */
  readonly fixed?: string;
  /** An integer that documents may also give as `0x1F`. */
  readonly hex: boolean;
  /** Those constants of its node that name the values of its enumeration: the ones that follow it. */
  readonly constants: readonly Constant[];
}

/** A part of a model that is still being filled: nodes refer to each other, so all exist before any is whole. */
export type Open<Part> = { -readonly [Key in keyof Part]: Part[Key] };

export function isVar(member: Member): member is Var {
  return 'from' in member;
}

export function isElement(member: Member): boolean {
  return !isVar(member) || member.from === 'element';
}

export function isWrapper(type: Wrapper | SimpleType): type is Wrapper {
  return 'wrapperName' in type;
}

/** The name of a member in documents, with the prefix that the definition gives it. */
export function xmlNameOf(member: Member): string {
  return isVar(member) ? member.name : member.xmlName;
}

/** Whether a definition has any rule beyond counts, ranges and types in C. */
export function hasSchemaRules({ isStrict, nodes, simpleTypes, globals }: WrapperSet): boolean {
  const hasRule = (member: Member): boolean =>
    member.nillable || member.isDerived || (isVar(member) && member.simpleType !== undefined);
  const hasRules = (node: Wrapper): boolean =>
    Boolean(node.content ?? node.textMode ?? node.attributeWildcard ?? node.typeName ?? node.base ?? node.isAbstract) ||
    node.members.some(hasRule);
  return isStrict || simpleTypes.length + globals.length > 0 || nodes.some(hasRules);
}

/** The var for the text of a node itself. */
export function textOf({ vars }: Wrapper): Var | undefined {
  return vars.find(({ from, isDerived }) => from === 'text' && !isDerived);
}

/** Whether a node says no more than the `type` of its text. */
export function isSimpleNode(node: Wrapper): boolean {
  const { members, base, typeName, content, textMode, attributeWildcard, anyAttribute, anyChild } = node;
  const saysMore = [base, typeName, content, textMode, attributeWildcard, anyAttribute, anyChild].some(Boolean);
  return !saysMore && members.length === 1 && textOf(node) !== undefined;
}

/** Whether a node may have children that the definition does not name. */
export function hasOtherChildren({ anyChild, content }: Wrapper): boolean {
  return anyChild || (content !== undefined && partsOf(content).some(({ kind }) => kind === 'any'));
}

/** The value of an element that is empty, as a document would have it, if the definition gives one. */
export function presetOf(variable: Var): string | undefined {
  return variable.allowEmpty ? defaultAsText(variable) : variable.fixed;
}

/** The fixed value or the default of a var, as a document would have it. A number keeps its digits. */
export function defaultAsText({ fixed, defval, type, simpleType, default: fallback }: Var): string | undefined {
  if (fixed !== undefined || defval === undefined || fallback.kind !== 'value') return fixed;
  const text = type.kind === 'string' ? fallback.text : defval;
  return simpleType && primitiveOf(simpleType) === 'decimal' ? withoutExponent(text) : text;
}

/**
 * Whether a required var has a default that may stand in for it. An empty `defval` and `NULL` name no value, and
 * nothing stands in for a child that the `content` of its node asks for.
 */
export function hasDefault(member: Member, node?: Wrapper): boolean {
  if (!isVar(member) || !member.required || (member.from === 'element' && node?.content)) return false;
  return member.fixed !== undefined || (Boolean(member.defval) && member.default.kind !== 'null');
}

/** The node whose rules hold inside a child; undefined where checks do not look inside. */
export function rulesOf({ node }: Child): Wrapper | undefined {
  return node?.generated ? node : undefined;
}

/** How often a var or a child may stand in its node. */
export function boundsOf(rule: Var | Child): Count {
  return 'min' in rule ? rule : { min: rule.required ? 1 : 0, max: 1 };
}

/** The nodes that stand under more than one name in documents. */
export function sharedNodes({ nodes }: WrapperSet): Set<Wrapper> {
  const children = nodes.flatMap((node) => node.children);
  return new Set(children.flatMap(({ node, xmlName }) => (node && node.xmlName !== xmlName ? [node] : [])));
}

/** Everything in a definition that a description can be about. */
export function documentedItems({ nodes }: WrapperSet): Documented[] {
  return nodes.flatMap((node) => [node, ...node.vars, ...node.constants, ...node.children]);
}
