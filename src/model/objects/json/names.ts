// The names that `derive="json"` has in C.
import { dimensionsOf } from '../derive/holding.js';
import { fieldsOf, type Field, type ObjectType } from '../model.js';
import { derivesJson, ownJsonFields } from './model.js';

/** What follows `Name_` in the names of an object's tables and functions for JSON. */
export function jsonMembers(type: ObjectType): string[] {
  if (!derivesJson(type)) return [];
  const tables = ownJsonFields(type).flatMap((field) => {
    const { name, holds, json } = field;
    const bounds = dimensionsOf(field) > 0 ? [`bounds_${name}`] : [];
    if (json.convert !== undefined)
      return [...bounds, `converter_${name}`, `write_${json.convert}`, `read_${json.convert}`];
    return holds.kind === 'object' ? [...bounds, `objects_${name}`] : bounds;
  });
  return ['json', 'family', 'keys', 'toJson', 'fromJson', ...tables];
}

/** Each field that a user's converter gets, with the object that declares it. */
export function convertedFields(types: readonly ObjectType[]): { convert: string; field: Field; home: ObjectType }[] {
  return types.flatMap((home) =>
    fieldsOf(home).flatMap((field) =>
      field.json?.convert === undefined ? [] : { convert: field.json.convert, field, home },
    ),
  );
}
