// The simple types that accept what src/model/values accepts: those of vars without a `type`.
import type { Var } from '../../model/wrappers/model.js';
import { spansOf, type Span } from '../../model/values/spans.js';
import { anyCaseOf, enumeration, restricted, union, type SimpleType, type Tag } from './tags.js';
import type { Target } from './target.js';

const REAL = restricted('xs:double', [
  ['pattern', String.raw`[+\-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+\-]?[0-9]+)?`],
  ...boundsOf({ min: -Number.MAX_VALUE, max: Number.MAX_VALUE }),
]);

const NOTHING = restricted('xs:integer', [['pattern', 'none']]);

/** The types that a schema has where it needs them. xs:boolean would take 1 and 0, and xs:double INF and NaN. */
export function valueHelpers(isStrict: boolean): Record<'bool' | 'real' | 'blank', Tag> {
  return {
    bool: words('xs:token', ['true', 'false'], isStrict),
    real: REAL,
    blank: restricted('xs:token', [['length', '0']]),
  };
}

export function boundsOf({ min, max }: Span): [string, string][] {
  return [
    ['minInclusive', String(min)],
    ['maxInclusive', String(max)],
  ];
}

function words(base: 'xs:string' | 'xs:token', listed: readonly string[], isStrict: boolean): Tag {
  return isStrict ? restricted(base, enumeration(listed)) : anyCaseOf(base, listed);
}

export function anyOf(types: readonly SimpleType[]): SimpleType {
  return types.length > 1 ? union(types) : (types[0] ?? NOTHING);
}

function spanType(span: Span, target: Target): SimpleType {
  if (typeof span.min === 'bigint') return restricted('xs:integer', boundsOf(span));
  const bounds = boundsOf(span).filter(([, value]) => Math.abs(Number(value)) < Number.MAX_VALUE);
  return bounds.length > 0 ? restricted(target.helper('real'), bounds) : target.helper('real');
}

/** The values that the type in C and the range allow. */
export function plainType(variable: Var, target: Target): SimpleType {
  const { type, range } = variable;
  const { isStrict } = target.set;
  const listed = range?.kind === 'words' ? range.words : undefined;
  if (type.kind === 'string') return listed ? words('xs:string', listed, isStrict) : 'xs:string';
  if (type.kind === 'bool') {
    return listed || type.numeric
      ? words('xs:token', boolWords(listed, type.numeric), isStrict)
      : target.helper('bool');
  }
  return anyOf(spansOf(variable).map((span) => spanType(span, target)));
}

export function boolWords(listed: readonly string[] = ['true', 'false'], hasDigits = false): string[] {
  return [...listed, ...(hasDigits ? listed.map((word) => (word === 'true' ? '1' : '0')) : [])];
}

/** With the texts of spaces alone that a var takes for none. */
export function withBlanks(type: SimpleType, { from, required, allowEmpty }: Var, target: Target): SimpleType {
  const needsText = from === 'text' && required && !allowEmpty;
  if (type === 'xs:string') return needsText ? restricted('xs:token', [['minLength', '1']]) : type;
  return (from === 'text' ? !needsText : allowEmpty) ? union([type, target.helper('blank')]) : type;
}
