// The simple types that accept what src/model/values accepts.
import type { Var } from '../../model/wrappers/model.js';
import { isInRange, isOfType } from '../../model/values/values.js';
import { spansOf, type Span } from '../../model/values/spans.js';
import { anyCaseOf, isXmlText, named, restricted, union, type SimpleType, type Tag } from './tags.js';

/** The types that `valueType` and `textType` refer to by name. */
export const VALUE_TYPES: readonly Tag[] = [
  // xs:boolean would take 1 and 0, and xs:double INF and NaN.
  named('bool', anyCaseOf('xs:token', ['true', 'false'])),
  named(
    'real',
    restricted('xs:double', [
      ['pattern', String.raw`[+\-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+\-]?[0-9]+)?`],
      ...boundsOf({ min: -Number.MAX_VALUE, max: Number.MAX_VALUE }),
    ]),
  ),
  named('blank', restricted('xs:token', [['length', '0']])),
];

const NOTHING = restricted('xs:integer', [['pattern', 'none']]);

function boundsOf({ min, max }: Span): [string, string][] {
  return [
    ['minInclusive', String(min)],
    ['maxInclusive', String(max)],
  ];
}

function spanType(span: Span): SimpleType {
  if (typeof span.min === 'bigint') return restricted('xs:integer', boundsOf(span));
  const bounds = boundsOf(span).filter(([, value]) => Math.abs(Number(value)) < Number.MAX_VALUE);
  return bounds.length > 0 ? restricted('real', bounds) : 'real';
}

/** The values of a var. */
export function valueType(variable: Var): SimpleType {
  const { type, range } = variable;
  const listed = range?.kind === 'words' ? range.words : undefined;
  if (type.kind === 'string') return listed ? anyCaseOf('xs:string', listed) : 'xs:string';
  if (type.kind === 'bool') {
    const words = listed ?? ['true', 'false'];
    const digits = type.numeric ? words.map((word) => (word === 'true' ? '1' : '0')) : [];
    return listed || type.numeric ? anyCaseOf('xs:token', [...words, ...digits]) : 'bool';
  }
  const types = spansOf(variable).map(spanType);
  return types.length > 1 ? union(types) : (types[0] ?? NOTHING);
}

/** The text of a node. A text of spaces alone counts as absent. */
export function textType(variable: Var): SimpleType {
  const type = valueType(variable);
  if (type === 'xs:string') return variable.required ? restricted('xs:token', [['minLength', '1']]) : type;
  return variable.required ? type : union([type, 'blank']);
}

/** The text of a child that a var reads. */
export function elementType(variable: Var): SimpleType {
  const type = valueType(variable);
  return variable.allowEmpty && type !== 'xs:string' ? union([type, 'blank']) : type;
}

/** The default that the definition states, if a document could state it too: a schema with any other is void. */
export function statedDefault({ default: fallback, defval, type, range, required }: Var): string | undefined {
  if (required || !defval || fallback.kind !== 'value') return undefined;
  const { text } = fallback;
  return isXmlText(text) && isOfType(text, type) && (!range || isInRange(text, type, range)) ? text : undefined;
}
