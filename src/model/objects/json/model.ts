// The form of an object in JSON.
import { describedTypes } from '../derive/family.js';
import { ancestorOf, fieldsOf, lineage, type Field, type ObjectType, type Project } from '../model.js';
import { structTag } from '../signatures.js';

/**
 * How a field is written. A list or an array is an array, nested as its bounds are; a map is an object; an enum is its
 * name; a node is its XML as a string. A NULL and an `OwTime` of all zeros are `null`.
 */
export interface JsonForm {
  readonly key: string;
  readonly isRequired: boolean;
  /** Whether a whole number is written as a string. Either form is read. */
  readonly isQuoted: boolean;
  readonly format?: 'url';
  /** The user's functions are this with `_toJson` and `_fromJson`. Nothing is known of what they write. */
  readonly convert?: string;
}

export type JsonField = Field & { readonly json: JsonForm };

export function derivesJson({ derives }: Pick<ObjectType, 'derives'>): boolean {
  return derives.includes('json');
}

/** The keys of an object, those of its parents first. Its discriminator comes before them. */
export function jsonFieldsOf(type: ObjectType): JsonField[] {
  return lineage(type)
    .flatMap(fieldsOf)
    .filter((field): field is JsonField => field.json !== undefined);
}

/** The key that holds the `jsonName` of an object: its own `discriminator`, or that of a parent or an interface. */
export function discriminatorOf(type: ObjectType | undefined): string | undefined {
  return type && (type.discriminator ?? discriminatorOf(ancestorOf(type)));
}

/** The objects with JSON that can stand for a type, itself first. Without a discriminator only itself is read. */
export function jsonFamily(type: ObjectType, project: Project): ObjectType[] {
  const family = describedTypes(project, structTag(type)).filter(derivesJson);
  return [...family.filter((one) => one === type), ...family.filter((one) => one !== type)];
}

/** The nearest parent that derives `json`. Its keys stand in its own table. */
export function jsonParentOf({ parent }: ObjectType): ObjectType | undefined {
  return parent && (derivesJson(parent) ? parent : jsonParentOf(parent));
}

/** The keys of an object that `jsonParentOf` lacks. */
export function ownJsonFields(type: ObjectType): JsonField[] {
  const parent = jsonParentOf(type);
  return jsonFieldsOf(type).slice(parent ? jsonFieldsOf(parent).length : 0);
}
