// What a field, a parameter or a result looks like on the wire, for all that describes it to others.
import { heldType } from '../derive/family.js';
import { isNode } from '../derive/storage.js';
import type { Enum, Holding, ObjectType, Project } from '../model.js';
import type { Payload } from '../services/model.js';
import { discriminatorOf, jsonFamily, type JsonField } from './model.js';

export type Shape =
  /** `xml` is a node, and `any` what a converter writes. */
  | { readonly kind: 'boolean' | 'string' | 'url' | 'time' | 'bytes' | 'xml' | 'any' }
  | { readonly kind: 'integer'; readonly min: bigint; readonly max: bigint; readonly isQuoted: boolean }
  | { readonly kind: 'real'; readonly isSingle: boolean }
  | { readonly kind: 'enum'; readonly enum: Enum }
  /** `choices` are the objects that it is read as: itself, or with a discriminator all that can stand for it. */
  | { readonly kind: 'object'; readonly type: ObjectType; readonly choices: readonly ObjectType[] }
  /** `bound` is that of an array of C, as written. A list has none. */
  | { readonly kind: 'array'; readonly of: Shape; readonly bound?: string }
  | { readonly kind: 'map'; readonly of: Shape };

export function fieldShape(field: JsonField, project: Project): Shape {
  const { json, collection, suffix } = field;
  const one: Shape = json.convert === undefined ? valueShape({ ...field, ...json }, project) : { kind: 'any' };
  if (collection) return collection === 'map' ? { kind: 'map', of: one } : { kind: 'array', of: one };
  const bounds = [...suffix.matchAll(/\[([^\]]*)\]/g)].map(([, bound = '']) => bound.trim());
  return bounds.reduceRight<Shape>((of, bound) => ({ kind: 'array', of, bound }), one);
}

export function payloadShape(payload: Payload, project: Project): Shape {
  const one = valueShape(payload, project);
  return payload.isList ? { kind: 'array', of: one } : one;
}

export function objectShape(type: ObjectType, project: Project): Shape & { kind: 'object' } {
  return { kind: 'object', type, choices: discriminatorOf(type) === undefined ? [type] : jsonFamily(type, project) };
}

/** Whether C has a value for "none", which is `null` in JSON. */
export function canBeNull({ kind }: Shape): boolean {
  return ['string', 'url', 'time', 'xml', 'object'].includes(kind);
}

/** The number of elements of an array of C, where its bound is a plain number. */
export function lengthOf(shape: Shape & { kind: 'array' }): number | undefined {
  return /^[1-9]\d*$/.test(shape.bound ?? '') ? Number(shape.bound) : undefined;
}

interface Value {
  readonly holds: Holding;
  readonly type: string;
  readonly format?: string;
  readonly isQuoted?: boolean;
}

function valueShape({ holds, type, format, isQuoted = false }: Value, project: Project): Shape {
  switch (holds.kind) {
    case 'string':
      return { kind: format === 'url' ? 'url' : 'string' };
    case 'integer': {
      // A plain char travels without a sign, whatever the compiler makes of it.
      const { min, max } = holds.integer.name === 'char' ? { min: 0n, max: 255n } : holds.integer;
      return { kind: 'integer', min, max, isQuoted };
    }
    case 'real':
      return { kind: 'real', isSingle: type === 'float' };
    case 'enum':
      return { kind: 'enum', enum: holds.enum };
    case 'object': {
      const held = heldType({ holds }, project);
      return held ? objectShape(held, project) : { kind: isNode({ holds }) ? 'xml' : 'any' };
    }
    case 'other':
      return { kind: 'any' };
    default:
      return { kind: holds.kind };
  }
}
