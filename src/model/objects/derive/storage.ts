// How a field lies in the data of an instance.
import { fieldsOf, type Field, type ObjectType } from '../model.js';
import { cType, declaration, selfOf } from '../signatures.js';

/** The C type in which one value of a field is kept. An owned string is not const, so that no literal gets into it. */
export function storedType(field: Field, type: ObjectType): string {
  return field.holds.kind === 'string' && field.isOwned
    ? 'char*'
    : cType(field.type, selfOf(type)) + field.prefix.trim();
}

export function fieldDeclaration(field: Field, type: ObjectType): string {
  if (field.collection) return `${field.collection === 'map' ? 'OgenEntries' : 'OgenItems'} ${field.name}`;
  return declaration(field.holds.kind === 'string' ? { ...field, type: storedType(field, type) } : field, selfOf(type));
}

/** The fields of an object's own that stand in its table. */
export function knownFields(type: ObjectType): Field[] {
  return fieldsOf(type).filter(({ holds }) => holds.kind !== 'other');
}

export function isNode({ holds }: Pick<Field, 'holds'>): boolean {
  return holds.kind === 'object' && holds.tag === 'ONode' && holds.home === 'runtime';
}

/** Whether an instance keeps a copy of what the value points to. */
export function isCopied({ holds }: Pick<Field, 'holds'>): boolean {
  return holds.kind === 'string' || holds.kind === 'bytes';
}

/** Whether a value is an `OwTime` or an `OwBytes`, which the runtime's part `base` declares. */
export function isWide({ holds }: Pick<Field, 'holds'>): boolean {
  return holds.kind === 'time' || holds.kind === 'bytes';
}

/** The `OgenKind` of a field, as C. Undefined where derived code does not know the type. */
export function kindOf(field: Pick<Field, 'holds' | 'type' | 'isOwned'>): string | undefined {
  const { holds, isOwned } = field;
  switch (holds.kind) {
    case 'integer':
      // Whether a plain char has a sign depends on the compiler, and what is stored must not.
      if (holds.integer.name === 'char' || !holds.integer.signed) return 'OGEN_UNSIGNED';
      return /^(?:time|clock)_t$/.test(holds.integer.name) ? `OGEN_WHOLE(${field.type})` : 'OGEN_SIGNED';
    case 'enum':
      return holds.isSigned ? 'OGEN_SIGNED' : 'OGEN_UNSIGNED';
    case 'boolean':
      return 'OGEN_BOOLEAN';
    case 'real':
      return 'OGEN_REAL';
    case 'string':
      return isOwned ? 'OGEN_STRING' : 'OGEN_BORROWED_STRING';
    case 'time':
      return 'OGEN_TIME';
    case 'bytes':
      return isOwned ? 'OGEN_BYTES' : 'OGEN_BORROWED_BYTES';
    case 'object':
      return isOwned ? (isNode(field) ? 'OGEN_NODE' : 'OGEN_OBJECT') : 'OGEN_BORROWED_OBJECT';
    case 'other':
      return undefined;
  }
}

/** The C for the length of an array, along the dimension that `depth` indexes lead to. */
export function lengthOf(array: string, depth: number): string {
  const row = array + '[0]'.repeat(depth);
  return `sizeof ${row} / sizeof ${row}[0]`;
}
