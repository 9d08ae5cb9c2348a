import type { IntegerType } from '../../c/numbers.js';
import type { Constant, DefinitionRoot, Documented } from '../definition/model.js';

/** A wrapper definition, with its references resolved. */
export interface WrapperSet extends DefinitionRoot {
  readonly kind: 'wrappers';
  /** The XML namespace of the documents. */
  readonly namespace?: string;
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
  readonly xmlName: string;
  readonly title?: string;
  /** False where it is documented only. */
  readonly generated: boolean;
  /** False where it, or a node that its definition stands in, has `public="false"`. */
  readonly isPublic: boolean;
  readonly hasNameGetters: boolean;
  readonly anyChild: boolean;
  readonly anyAttribute: boolean;
  /** As the occurrence that defines it has them. */
  readonly required: boolean;
  readonly cardinality?: string;
  readonly vars: readonly Var[];
  readonly constants: readonly Constant[];
  readonly children: readonly Child[];
}

/** One occurrence of a node. The remark of the occurrence that defines the node belongs to the node. */
export interface Child extends Documented {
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
  readonly readonly: boolean;
  readonly isPublic: boolean;
  /** Whether its parent has another child whose name differs only in case, so that case must count. */
  readonly exactCase: boolean;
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
export interface Var extends Documented {
  /** The x of `getx`. */
  readonly accessorName: string;
  readonly from: 'attribute' | 'text' | 'element';
  readonly type: ValueType;
  readonly default: Default;
  /** `defval`, as typed. */
  readonly defval?: string;
  /** Absent where anything is allowed. */
  readonly range?: Range;
  /** `range` as typed, also where it cannot be read; absent for `*`. */
  readonly rangeText?: string;
  readonly unit?: string;
  readonly size?: string;
  readonly required: boolean;
  readonly readonly: boolean;
  readonly hidden: boolean;
  /** Whether a child without text is valid, and reads as the default. Only with `from: 'element'`. */
  readonly allowEmpty: boolean;
  /** As for a child. */
  readonly exactCase: boolean;
}

/** The node whose rules hold inside a child; undefined where checks do not look inside. */
export function rulesOf({ node }: Child): Wrapper | undefined {
  return node?.generated ? node : undefined;
}

/** How often a var or a child may stand in its node. */
export function boundsOf(rule: Var | Child): Pick<Child, 'min' | 'max'> {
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
