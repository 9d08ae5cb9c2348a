import { fileKind } from '../../base/diagnostics/codes/definition.js';
import type { Cause } from '../../base/diagnostics/entry.js';
import { documentedItems as objectItems, type Project } from '../objects/model.js';
import { documentedItems as wrapperItems, type WrapperSet } from '../wrappers/model.js';
import type { Documented } from './model.js';

/** A definition of either kind. */
export type Definition = Project | WrapperSet;

export function describeKind({ kind }: Definition): Cause<'file-kind'> {
  return fileKind[kind];
}

/** Everything in a definition that a description can be about. */
export function itemsOf(definition: Definition): Documented[] {
  return definition.kind === 'objects' ? objectItems(definition) : wrapperItems(definition);
}
