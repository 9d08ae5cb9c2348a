import { quote } from '../base/diagnostics/entry.js';
import { cTypeOf } from '../model/wrappers/members.js';
import type { Var } from '../model/wrappers/model.js';
import { spansOf } from '../model/values/spans.js';
import { wasAndIs, type Changes, type Effects, type Versions } from './changes.js';
import type { Loss, Spellings } from './spellings.js';
import { refusedValue, respeltWord } from './witness.js';

const KEPT = 'every value that was valid still is';

export function lossText(lost: Loss): string | false {
  if (lost === null) return 'the two cannot be compared, so some values may no longer be valid';
  return lost !== undefined && `a value such as ${quote(lost)} is no longer valid`;
}

/** What a change of a var does to the values that documents have for it. `spellings` is for the rules of a schema. */
export function compareValues(vars: Versions<Var>, changes: Changes, spellings?: Spellings): void {
  if (spellings && vars.some(({ simpleType, hex }) => simpleType ?? hex)) compareSpellings(vars, changes, spellings);
  else compareRanges(vars, changes);
  compareMeanings(vars, changes);
}

function compareSpellings([old, now]: Versions<Var>, changes: Changes, spellings: Spellings): void {
  const [was, is] = [spellings.demands(old), spellings.demands(now)];
  const differing = Object.keys({ ...was, ...is }).filter((name) => was[name] !== is[name]);
  const types = [cTypeOf(old.type), cTypeOf(now.type)] as const;
  const ranges = [rangeOf(old), rangeOf(now)] as const;
  if (differing.length === 0 && types[0] === types[1] && ranges[0] === ranges[1]) return;
  const effects = { documents: lossText(spellings.loss([old, now])), safe: KEPT };
  const words = differing.map((name) => `its ${name.replace(/^type$/, 'spelling')} ${wasAndIs([was[name], is[name]])}`);
  if (words.length > 0)
    changes.add(now, differing.includes('type') ? 'type-changed' : 'range-changed', words.join(', '), effects);
  changes.compare(now, 'range-changed', 'its range', ranges, effects);
  changes.compare(now, 'type-changed', 'its type', types, words.length > 0 || ranges[0] !== ranges[1] ? {} : effects);
}

function compareRanges([old, now]: Versions<Var>, changes: Changes): void {
  const lost = refusedValue(old, now);
  const respelt = respeltWord(old, now);
  const effects: Effects = {
    documents:
      lost === undefined
        ? respelt !== undefined && `the value ${quote(respelt)} now draws a warning, for its case`
        : lossText(lost),
    safe: KEPT,
  };
  const types = [cTypeOf(old.type), cTypeOf(now.type)] as const;
  const ranges = [rangeOf(old), rangeOf(now)] as const;
  const isTypeToBlame =
    types[0] !== types[1] && (ranges[0] === ranges[1] || refusedValue(old, { ...now, range: undefined }) !== undefined);
  changes.compare(now, 'type-changed', 'its type', types, isTypeToBlame ? effects : {});
  changes.compare(now, 'range-changed', 'its range', ranges, isTypeToBlame ? {} : effects);
}

/** What programs read from a document that stays valid. */
function compareMeanings([old, now]: Versions<Var>, changes: Changes): void {
  const types = [cTypeOf(old.type), cTypeOf(now.type)] as const;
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
