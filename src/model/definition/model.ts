import type { ConstantValue } from '../../c/constants.js';
import type { Place } from '../../base/place.js';

/** Anything that a definition names and may explain. */
export interface Documented {
  readonly name: string;
  /**
   * The ids by which a description finds it, such as `Car.type`. The first is its own, and unique in the definition
   * even where case is ignored; the others may be shared.
   */
  readonly ids: readonly string[];
  /** Empty where there is none. */
  readonly remark: string;
  readonly since?: string;
  /** The reason, or the empty string where none is given; absent if it is not deprecated. */
  readonly deprecated?: string;
  /** Where its name stands. */
  readonly place: Place;
}

/** Gives the text of a thing in one language: its description, else its remark. */
export type Describe = (item: Documented) => string;

export interface Constant extends Documented, ConstantValue {
  /** `val`, as typed. */
  readonly value: string;
  readonly unit?: string;
}

/** What the roots of both kinds of definition have. */
export interface DefinitionRoot {
  /** The module, spelt as includes spell it. */
  readonly module: string;
  readonly title?: string;
  /** The file name of the reference, without language and ending. */
  readonly docname: string;
  readonly source?: string;
  readonly revision?: string;
  /** Whether remarks and descriptions are Markdown. */
  readonly markdown: boolean;
  /** The opening chapter: a path relative to the definition. */
  readonly intro?: { readonly path: string; readonly place: Place };
  readonly place: Place;
}
