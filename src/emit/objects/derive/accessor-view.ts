// The body of one accessor, as templates/objects/derived/declarations.njk spells it.
import { docComment } from '../../../c/comments.js';
import { zeroOf } from '../../../c/types.js';
import { indexNames, isPublicAccessor, type Role } from '../../../model/objects/derive/accessors.js';
import { kindOf, lengthOf, storedType } from '../../../model/objects/derive/storage.js';
import type { Field, Method, ObjectType } from '../../../model/objects/model.js';
import { functionHead, type Slot } from '../../../model/objects/signatures.js';

type Form =
  | `${'get from' | 'add to' | 'remove from'} ${'list' | 'map'}`
  | `set${'' | ' object' | ' string' | ' bytes'}`
  | 'get'
  | 'count'
  | 'count array'
  | 'has'
  | 'keyOf';

export interface AccessorView {
  readonly doc: string;
  readonly head: string;
  readonly form: Form;
  readonly hasResult: boolean;
  /** The field, or the element of a fixed array that the parameters pick. */
  readonly target: string;
  /** The `OgenKind` and the C type of one value. */
  readonly kind: string;
  readonly type: string;
  /** How many elements a fixed array has in all. */
  readonly length: string;
  /** What a getter gives where there is no value. For a type that has no literal, that is the static `none`. */
  readonly zero: string;
  readonly needsNone: boolean;
  /** The condition for a bad index, if it checks one, and the statement for that case. */
  readonly isOutside: string;
  readonly refusal: string;
  /** Whether it has a result, though its form cannot fail. */
  readonly endsInTrue: boolean;
}

/** Undefined for a function that is no accessor. */
export function accessorView(slot: Slot, type: ObjectType): AccessorView | undefined {
  const { method } = slot;
  if (!method.derived || !('field' in method.derived)) return undefined;
  const { role, field } = method.derived;
  const form = formOf(role, field);
  const member = `Data(inst)->${field.name}`;
  const indexes = indexNames(field);
  const hasResult = method.type !== 'void';
  const zero = zeroOfValue(field, method);
  const isOutside = outsideCondition(form, member, indexes);
  return {
    doc: isPublicAccessor(method) ? '' : docComment([method.remark]),
    head: functionHead(slot),
    form,
    hasResult,
    target: member + indexes.map((index) => `[${index}]`).join(''),
    kind: kindOf(field) ?? '',
    type: storedType(field, type),
    length: `sizeof ${member} / sizeof ${member}${'[0]'.repeat(indexes.length)}`,
    zero: zero ?? 'none',
    needsNone: role === 'get' && (isOutside !== '' || form === 'get from map') && zero === undefined,
    isOutside,
    refusal: role === 'get' ? `return ${zero ?? 'none'}` : hasResult ? 'return False' : 'return',
    endsInTrue: hasResult && (form === 'set' || form === 'set object'),
  };
}

function formOf(role: Role, { collection, holds, isOwned }: Field): Form {
  if (role === 'has' || role === 'keyOf') return role;
  if (role === 'count') return collection ? 'count' : 'count array';
  if (collection) return `${role === 'add' ? 'add to' : role === 'remove' ? 'remove from' : 'get from'} ${collection}`;
  if (role === 'get') return 'get';
  return isOwned && (holds.kind === 'string' || holds.kind === 'bytes' || holds.kind === 'object')
    ? `set ${holds.kind}`
    : 'set';
}

function outsideCondition(form: Form, member: string, indexes: readonly string[]): string {
  if (form === 'get from list') return `index < 0 || index >= ${member}.count`;
  if (form === 'count array') return '';
  return indexes.map((index, depth) => `(size_t)${index} >= ${lengthOf(member, depth)}`).join(' || ');
}

function zeroOfValue({ holds }: Field, { type }: Method): string | undefined {
  if (holds.kind === 'enum') return `(${holds.enum.name})0`;
  return holds.kind === 'integer' ? '0' : holds.kind === 'object' ? 'NULL' : zeroOf(type);
}
