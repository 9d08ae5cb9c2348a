import { quote } from '../base/diagnostics/entry.js';
import { cTypeOf } from '../model/wrappers/members.js';
import type { Var } from '../model/wrappers/model.js';
import { spansOf } from '../model/values/spans.js';
import type { Changes, Effects, Versions } from './changes.js';
import { refusedValue, respeltWord } from './witness.js';

/** What a change of a var does to the values that documents have for it. */
export function compareValues([old, now]: Versions<Var>, changes: Changes): void {
  const lost = refusedValue(old, now);
  const respelt = respeltWord(old, now);
  const effects: Effects = {
    documents:
      lost === undefined
        ? respelt !== undefined && `the value ${quote(respelt)} now draws a warning, for its case`
        : `a value such as ${quote(lost)} is no longer valid`,
    safe: 'every value that was valid still is',
  };
  const types = [cTypeOf(old.type), cTypeOf(now.type)] as const;
  const ranges = [rangeOf(old), rangeOf(now)] as const;
  const isTypeToBlame =
    types[0] !== types[1] && (ranges[0] === ranges[1] || refusedValue(old, { ...now, range: undefined }) !== undefined);
  changes.compare(now, 'type-changed', 'its type', types, isTypeToBlame ? effects : {});
  changes.compare(now, 'range-changed', 'its range', ranges, isTypeToBlame ? {} : effects);
  if (now.type.kind === 'double' && old.type.kind === 'integer' && spansOf(old).some(isBeyondDoubles)) {
    changes.compare(now, 'type-changed', 'its type', types, { documents: 'numbers past 2^53 are read rounded' });
  }

  changes.compare(now, 'default-changed', 'its default', [defaultOf(old), defaultOf(now)], {
    documents: (!old.required || old.allowEmpty) && 'a document that leaves it out now means something else',
    safe: 'every valid document has it',
  });
  if (old.allowEmpty !== now.allowEmpty && now.type.kind === 'string' && defaultOf(now) !== '') {
    changes.add(now, 'default-changed', `an empty child ${now.allowEmpty ? 'now' : 'no longer'} gives the default`, {
      documents: 'a document with an empty one now means something else',
    });
  }
  changes.compare(now, 'unit-changed', 'its unit', [old.unit, now.unit], {
    documents: old.unit !== undefined && now.unit !== undefined && 'the same number now means another amount',
  });
}

function isBeyondDoubles({ min, max }: { min: bigint | number; max: bigint | number }): boolean {
  return min < -(2 ** 53) || max > 2 ** 53;
}

/** All that limits its values, beside its C type. */
function rangeOf({ range, type, allowEmpty }: Var): string {
  const extras = [type.kind === 'bool' && type.numeric && 'numeric', allowEmpty && 'allowempty'].filter(Boolean);
  return (range?.text.replace(/\s*,\s*/g, ',') ?? '*') + (extras.length > 0 ? ` (${extras.join(', ')})` : '');
}

/** Undefined for NULL. */
function defaultOf({ default: fallback }: Var): string | undefined {
  return fallback.kind === 'null' ? undefined : fallback.kind === 'code' ? `$${fallback.code}` : fallback.text;
}
