// One step of restriction: its facets are read, held against the base, and worked into a new rule.
import { badFacet } from '../../base/diagnostics/codes/values.js';
import type { Cause } from '../../base/diagnostics/entry.js';
import { normalizeSpace, type WhiteSpace } from '../../model/values/builtins.js';
import { type Facets, SINGLE_FACETS } from '../../model/values/simple-type.js';
import { checkValue, describeFault, keyOf } from './check.js';
import { formOf } from './forms.js';
import type { Bound, ValueRule } from './rule.js';

/** Who hears of a facet that is left out. */
export interface Complaints {
  misplaced(facet: string): void;
  bad(facet: string, value: string, cause: Cause<'bad-facet'>): void;
}

type Draft = { -readonly [Name in keyof ValueRule]: ValueRule[Name] };

const SPACE_MODES: readonly WhiteSpace[] = ['preserve', 'replace', 'collapse'];
/** A count above this is kept as this, which fits 32 bits. */
const MAX_COUNT = 2 ** 31 - 1;

function applies(facet: string, { form }: ValueRule): boolean {
  if (facet === 'whiteSpace') return form !== 'union';
  if (facet.endsWith('Digits')) return form === 'decimal' || form === 'integer';
  if (facet.endsWith('clusive')) return formOf(form)?.compare !== undefined;
  return form === 'list' || form === 'QName' || formOf(form)?.length !== undefined;
}

/** Each `set…` narrows the draft, or says why it cannot. */
function setSpace(draft: Draft, text: string): Cause<'bad-facet'> | undefined {
  const mode = SPACE_MODES.find((each) => each === text);
  if (!mode) return badFacet.mode;
  if (SPACE_MODES.indexOf(mode) < SPACE_MODES.indexOf(draft.whiteSpace)) return badFacet.looser(draft.whiteSpace);
  draft.whiteSpace = mode;
  return undefined;
}

function setCount(draft: Draft, facet: string, text: string): Cause<'bad-facet'> | undefined {
  const least = facet === 'totalDigits' ? 1 : 0;
  const count = Math.min(Math.abs(Number(text)), MAX_COUNT);
  if (!/^(?:\+?\d+|-0+)$/.test(text) || count < least) return badFacet.count(least);
  if (facet === 'totalDigits' || facet === 'fractionDigits') {
    const most = draft[facet] ?? (facet === 'fractionDigits' && draft.form === 'integer' ? 0 : Infinity);
    if (count > most) return badFacet.high(most);
    draft[facet] = count;
  } else if (draft.form !== 'QName') {
    // XML Schema allows lengths on a name, and has every name meet them.
    const { minLength = 0, maxLength = Infinity } = draft;
    if (count > maxLength) return badFacet.high(maxLength);
    if (count < minLength && facet !== 'minLength') return badFacet.low(minLength);
    if (facet !== 'maxLength') draft.minLength = Math.max(count, minLength);
    if (facet !== 'minLength') draft.maxLength = count;
  }
  return undefined;
}

function setBound(draft: Draft, side: 'min' | 'max', bound: Bound): Cause<'bad-facet'> | undefined {
  const { form, name, noun, whiteSpace, min, max } = draft;
  const bare: ValueRule = { form, name, noun, whiteSpace, patterns: [], parts: [] };
  const unreadable = checkValue(bare, bound.text, undefined);
  if (unreadable) return badFacet.value(describeFault(unreadable));
  const compare = (other: Bound | undefined): number =>
    other ? (formOf(form)?.compare?.(bound.text, other.text) ?? NaN) : NaN;
  const outside = compare(min) < 0 ? 'min' : compare(max) > 0 ? 'max' : undefined;
  const broken = outside && draft[outside];
  // "Below 128" is a fair thing to say of a byte, and adds nothing.
  if (broken && outside === side && bound.exclusive) return undefined;
  if (broken) return badFacet.value(describeFault({ kind: 'facet', cause: outside, rule: bare, bound: broken }));
  if (compare(draft[side]) !== 0 || bound.exclusive) draft[side] = bound;
  return undefined;
}

/** The rule of a restriction, but for its pattern. A facet that has a fault is left out. */
export function restrict(base: ValueRule, facets: Facets, complaints: Complaints): ValueRule {
  const draft: Draft = { ...base };
  for (const facet of SINGLE_FACETS) {
    const typed = facets[facet];
    if (typed === undefined) continue;
    if (!applies(facet, base)) {
      complaints.misplaced(facet);
      continue;
    }
    const text = normalizeSpace(typed, 'collapse');
    const cause =
      facet === 'whiteSpace'
        ? setSpace(draft, text)
        : facet.endsWith('clusive')
          ? setBound(draft, facet.startsWith('min') ? 'min' : 'max', { text, exclusive: facet.endsWith('Exclusive') })
          : setCount(draft, facet, text);
    if (cause !== undefined) complaints.bad(facet, typed, cause);
  }
  const listed = facets.enumeration ?? (draft.whiteSpace === base.whiteSpace ? undefined : base.enumeration?.texts);
  if (listed) {
    const texts = listed
      .filter((text) => {
        const fault = checkValue(base, text, undefined);
        if (fault) complaints.bad('enumeration', text, badFacet.value(describeFault(fault)));
        return !fault;
      })
      .map((text) => normalizeSpace(text, draft.whiteSpace));
    draft.enumeration = { texts, keys: new Set(texts.map((text) => keyOf(base, text, undefined))) };
  }
  return draft;
}
