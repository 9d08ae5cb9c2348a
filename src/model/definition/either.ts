import { kindOf } from './kind.js';
import type { Documented } from './model.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { documentedItems as objectItems, type Project } from '../objects/model.js';
import { readProject, type InterfaceSearch } from '../objects/read.js';
import type { Source } from '../../base/source.js';
import { documentedItems as wrapperItems, type WrapperSet } from '../wrappers/model.js';
import { readWrappers } from '../wrappers/read.js';
import { parseDefinition } from '../../xml/parse.js';
import { fileKind } from '../../base/diagnostics/codes/definition.js';
import type { Cause } from '../../base/diagnostics/entry.js';

/** A definition of either kind. */
export type Definition = Project | WrapperSet;

/** Reads a definition in order to use it: its warnings are its generator's to give. Undefined after an error. */
export function readEitherDefinition(
  source: Source,
  search: InterfaceSearch,
  reporter: Reporter,
): Definition | undefined {
  const errors = reporter.errorCount;
  const definition = reporter.withoutWarnings(() => {
    const root = parseDefinition(source, reporter);
    if (!root) return undefined;
    const hasName = root.attributes.some(({ name }) => name.toLowerCase() === 'name');
    const kind = kindOf(root) ?? (hasName ? 'objects' : undefined);
    if (kind === 'objects') return readProject(root, search, reporter);
    if (kind === 'wrappers') return readWrappers(root, reporter);
    reporter.report('unfit-definition', root, {
      found: fileKind[kind ?? 'neither'],
      wanted: fileKind.either,
    });
    return undefined;
  });
  return reporter.errorCount === errors ? definition : undefined;
}

export function describeKind({ kind }: Definition): Cause<'file-kind'> {
  return fileKind[kind];
}

/** Everything in a definition that a description can be about. */
export function itemsOf(definition: Definition): Documented[] {
  return definition.kind === 'objects' ? objectItems(definition) : wrapperItems(definition);
}
