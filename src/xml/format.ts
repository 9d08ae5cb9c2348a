/** How the value of an attribute is read. */
export type ValueKind =
  /** A name, type, number, list or piece of C: spaces around it do not count. */
  | 'token'
  /** Text for readers: a value over several lines is folded, and nothing else changes. */
  | 'prose'
  /** A value for a program: exactly what XML says. */
  | 'exact'
  /** `true` or `false`, in any case. */
  | 'flag';

/** One attribute of an input format. This feeds the reader, the spelling hints, the manual and the XSD. */
export interface AttributeRule {
  readonly kind: ValueKind;
  /** Its meaning, in Markdown. */
  readonly doc: string;
  /** `true`: it must have a value. `'present'`: it must be there, but may be empty. */
  readonly required?: true | 'present';
  /** What an absent attribute counts as. */
  readonly fallback?: string;
  /** All the words that it may hold, in lower case. */
  readonly words?: readonly string[];
  /** A second name, in lower case. */
  readonly alias?: string;
}

/** One element of an input format. */
export interface ElementRule<Name extends string = string> {
  readonly doc: string;
  /** By name, in lower case. */
  readonly attributes: Readonly<Record<Name, AttributeRule>>;
  /** The elements that it may hold, by their key in the format. */
  readonly children?: readonly string[];
  /** Its name is the user's choice, so its key in the format is not a name. */
  readonly anyName?: true;
  /** Text between its tags has a meaning. */
  readonly holdsText?: true;
}

/** An input format: its elements by name, with the root under `root`. */
export type Format = Readonly<Record<string, ElementRule>>;

type Extras = Omit<AttributeRule, 'kind' | 'doc'>;

export const token = (doc: string, extras?: Extras): AttributeRule => ({ kind: 'token', doc, ...extras });
export const prose = (doc: string, extras?: Extras): AttributeRule => ({ kind: 'prose', doc, ...extras });
export const exact = (doc: string, extras?: Extras): AttributeRule => ({ kind: 'exact', doc, ...extras });
export const flag = (doc: string, fallback = false): AttributeRule => ({
  kind: 'flag',
  doc,
  fallback: String(fallback),
});
