import type { Place } from '../../base/place.js';
import type { NamespaceScope } from '../../xml/scope.js';
import type { State } from '../content/automaton.js';
import type { AttributeRule, ElementRule, Rules, TypeRule } from '../tables.js';
import type { Faults, Step } from './faults.js';
import type { Names } from './names.js';

/** What the checks of one document share. */
export interface Context {
  readonly rules: Rules;
  readonly faults: Faults;
  /** A required value may be absent if it has a default. */
  readonly withDefaults: boolean;
  readonly namesOf: (rules: readonly (AttributeRule | ElementRule)[]) => Names;
}

/** An element that is open. */
export interface Frame {
  readonly place: Place;
  readonly step: Step;
  readonly scope: NamespaceScope;
  /** Absent where a wildcard let it pass without a declaration. */
  readonly element: ElementRule | undefined;
  /** That of `element`, or what `xsi:type` chose. */
  readonly type: TypeRule;
  readonly isNil: boolean;
  /** How many children each of the type's elements has had. Made at the first child. */
  counts: number[] | undefined;
  /** Where the content has got to. Undefined for children in any order, and after a fault in the order. */
  state: State | undefined;
  counters: number[] | undefined;
  /** The number of the last child's rule, or -1. */
  previous: number;
  /** Its text so far, if the checks need it. */
  text: string | undefined;
  /** It has had no text, white space alone, or more. */
  textSeen: 'none' | 'space' | 'words';
}
