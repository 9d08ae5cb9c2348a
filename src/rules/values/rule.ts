import type { WhiteSpace } from '../../model/values/builtins.js';
import type { FormName } from './forms.js';
import type { Pattern } from './patterns/automaton.js';

export interface Bound {
  readonly text: string;
  readonly exclusive: boolean;
}

export interface Enumeration {
  /** The values in their order, after the type's rule for white space. Names are `{namespace}local`. */
  readonly texts: readonly string[];
  /** What `keyOf` gives for them. */
  readonly keys: ReadonlySet<string>;
}

/** All that a simple type asks of a value, with its chain of restrictions worked in. Both engines walk this. */
export interface ValueRule {
  readonly form: FormName | 'list' | 'union';
  /** What to call it in generated code: the name of the nearest type that has one. */
  readonly name: string;
  /** What follows "is not" for a text of another form. */
  readonly noun: string;
  readonly whiteSpace: WhiteSpace;
  /** In characters, in bytes for a binary type, in items for a list. */
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly min?: Bound;
  readonly max?: Bound;
  readonly totalDigits?: number;
  readonly fractionDigits?: number;
  readonly enumeration?: Enumeration;
  /** A value must match each. */
  readonly patterns: readonly Pattern[];
  /** An integer may be `0x1F` too, up to 64 bits. The facets then see its decimal spelling. */
  readonly hex?: boolean;
  /** A list's one item type; or a union's members, with those of a plain union among them in its place. */
  readonly parts: readonly ValueRule[];
}
