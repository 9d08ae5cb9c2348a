import type { Var } from '../../../model/wrappers/model.js';
import { isInRange, isOfType, trimXmlSpace } from '../../../model/values/values.js';
import { FORBIDDEN_CHARACTER } from '../../../xml/entities.js';

const PLAIN_VALUES = { string: ['text'], bool: ['true', 'false'], integer: ['1', '0'], double: ['1.5', '0'] };

/** A value that a document may give a var: its default if that says anything. Undefined where none is allowed. */
export function sampleOf({ name, type, range, hidden, defval, default: fallback }: Var): string | undefined {
  const candidates = [
    ...(fallback.kind === 'value' && defval && !hidden ? [fallback.text] : []),
    ...(type.kind === 'string' && !range ? [name] : []),
    ...(range?.kind === 'words' ? range.words : []),
    ...PLAIN_VALUES[type.kind],
    ...(range?.kind === 'numbers' ? range.intervals.flatMap(({ min, max }) => [min ?? '', max ?? '']) : []),
  ];
  return candidates.find(
    (text) =>
      trimXmlSpace(text) !== '' &&
      !FORBIDDEN_CHARACTER.test(text) &&
      isOfType(text, type) &&
      (!range || isInRange(text, type, range)),
  );
}
