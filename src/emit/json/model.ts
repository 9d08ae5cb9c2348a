import type { Definition } from '../../model/definition/either.js';
import type { Describe } from './items.js';
import { objectsJson } from './objects.js';
import type { Model } from './schema.js';
import { wrappersJson } from './wrappers.js';

/** The published form of a sound definition. */
export function jsonModel(definition: Definition, describe: Describe): Model {
  return definition.kind === 'objects' ? objectsJson(definition, describe) : wrappersJson(definition, describe);
}
