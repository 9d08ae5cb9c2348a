import type { JsonField } from '../../model/objects/json/model.js';
import { valueOf } from '../json/items.js';

/** The JSON that a missing key stands for, where the definition gives it and it needs no compiler. */
export function jsonDefault(field: JsonField): string | number | boolean | undefined {
  const { holds, defval, json, collection, suffix } = field;
  if (json.convert !== undefined || collection || suffix) return undefined;
  if (holds.kind === 'enum') {
    const { values } = holds.enum;
    return (defval ? values.find(({ constant }) => constant === defval.literal) : values[0])?.name;
  }
  if (!defval || defval.literal === 'NULL') return undefined;
  const types: Partial<Record<string, string>> = { string: 'const char*', boolean: 'Boolean', real: 'double' };
  const type = holds.kind === 'integer' ? holds.integer.name : (types[holds.kind] ?? '');
  const { kind, value } = valueOf({ type, ...defval });
  if (kind === 'code' || kind === 'null') return undefined;
  if (holds.kind !== 'integer') return value;
  const digits = String(kind === 'string' ? value.charCodeAt(0) : value);
  if (json.isQuoted) return digits;
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : undefined;
}
