import type { Place } from '../../base/place.js';
import type { QName } from '../../xml/namespaces.js';

/** The facets that hold one value each, by their names in XML Schema. A definition has them in lower case. */
export const SINGLE_FACETS = [
  'length',
  'minLength',
  'maxLength',
  'minInclusive',
  'minExclusive',
  'maxInclusive',
  'maxExclusive',
  'totalDigits',
  'fractionDigits',
  'whiteSpace',
] as const;

export type SingleFacet = (typeof SINGLE_FACETS)[number];

/**
 * What one step of restriction adds, with each value as it was typed. A value that is a name, alone or in a list,
 * is given as `{namespace}local`.
 */
export type Facets = { readonly [Name in SingleFacet]?: string } & {
  /** In the dialect of XML Schema. Several patterns of one step are joined by `|`. */
  readonly pattern?: string;
  readonly enumeration?: readonly string[];
};

interface Named {
  /** What `type="…"` calls it in a definition. Absent for the facets that a var gives itself. */
  readonly name?: string;
  /** What `xsi:type` calls it in a document. */
  readonly typeName?: QName;
  readonly remark?: string;
  /** Absent for a built-in type. */
  readonly place?: Place;
}

/** How a value is spelt, as XML Schema has it. Each built-in type is one object, so types compare by identity. */
export type SimpleType = Named &
  (
    | { readonly kind: 'builtin'; readonly name: string; readonly base?: SimpleType }
    | { readonly kind: 'restriction'; readonly base: SimpleType; readonly facets: Facets }
    | { readonly kind: 'list'; readonly item: SimpleType }
    | { readonly kind: 'union'; readonly members: readonly SimpleType[] }
  );
