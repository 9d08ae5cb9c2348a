import { quote } from '../../base/diagnostics/entry.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { isOfType, trimXmlSpace } from '../../model/values/values.js';
import { neighbour } from '../../model/values/spans.js';
import type { Listed, SimpleType } from './builtins.js';
import { documentation } from './documentation.js';
import { isFacet } from './grammar.js';
import type { Xsd } from './syntax.js';

/** A remark names no more unchecked rules than this. */
const MOST_NOTES = 6;

/** A value as a definition spells it. Undefined where it is not of the type, or C cannot hold it. */
export function canonical(text: string, { kind, keepsSpace }: SimpleType): string | undefined {
  const value = trimXmlSpace(text);
  switch (kind) {
    case 'string':
      return keepsSpace ? text : value.replace(/[ \t\r\n]+/g, ' ');
    case 'bool':
      return /^(?:true|1)$/.test(value) ? 'true' : /^(?:false|0)$/.test(value) ? 'false' : undefined;
    case 'integer':
      return /^[+-]?\d{1,400}$/.test(value) ? String(BigInt(value)) : undefined;
    case 'double':
      return isOfType(value, { kind }) ? String(Number(value)) : undefined;
  }
}

export function numberOf(value: string, { kind }: SimpleType): bigint | number {
  return kind === 'integer' ? BigInt(value) : Number(value);
}

/** The type that the facets of an `xs:restriction` make of its base. */
export function restrict(base: SimpleType, restriction: Xsd, reporter: Reporter): SimpleType {
  let type = base;
  const listed = new Map<string | undefined, Listed>();
  const lose = (facet: Xsd): void => {
    const value = facet.raw('value') ?? '';
    reporter.report('lost-rule', facet.element, {
      rule: `the ${facet.kind} ${quote(value)}`,
      result: 'it is not checked',
    });
    type = { ...type, unchecked: [...(type.unchecked ?? []), `${facet.kind} ${value}`].slice(-MOST_NOTES) };
  };
  for (const facet of restriction.children.filter(isFacet)) {
    const text = facet.raw('value');
    if (text === undefined) {
      reporter.report('missing-attribute', facet.element, { element: facet.element.name, name: 'value' });
    } else if (facet.kind === 'enumeration') {
      const value = canonical(text, type);
      if (value === undefined) lose(facet);
      else if (!listed.has(value)) listed.set(value, { value, remark: documentation(facet) });
    } else if (facet.kind === 'whiteSpace') {
      if (type.keepsSpace && text !== 'preserve') lose(facet);
    } else {
      const narrowed = withBound(type, facet.kind, text);
      if (narrowed) type = narrowed;
      else lose(facet);
    }
  }
  // The list says all that the form of the base would.
  return listed.size === 0 ? type : { ...type, listed: [...listed.values()], unchecked: undefined };
}

/** Undefined if the facet is no bound on a number. */
function withBound(type: SimpleType, facet: string, text: string): SimpleType | undefined {
  if (type.kind === 'integer' && facet === 'totalDigits' && /^\s*\d{1,2}\s*$/.test(text)) {
    const most = 10n ** BigInt(text) - 1n;
    return within(type, -most, most);
  }
  if (type.kind === 'integer' && facet === 'fractionDigits') return type;
  const [, end, ending] = /^(min|max)(In|Ex)clusive$/.exec(facet) ?? [];
  const value = type.kind === 'integer' || type.kind === 'double' ? canonical(text, type) : undefined;
  if (end === undefined || value === undefined) return undefined;
  // A range includes its ends, so the next number says an exclusive bound exactly.
  const bound = ending === 'In' ? numberOf(value, type) : neighbour(numberOf(value, type), end === 'min' ? 1 : -1);
  return end === 'min' ? within(type, bound, undefined) : within(type, undefined, bound);
}

function within(type: SimpleType, min: SimpleType['min'], max: SimpleType['max']): SimpleType {
  return {
    ...type,
    min: type.min === undefined || (min !== undefined && min > type.min) ? min : type.min,
    max: type.max === undefined || (max !== undefined && max < type.max) ? max : type.max,
  };
}
