// The flags of the commands that read a schema.
import { moduleNameFault } from '../model/definition/paths.js';
import type { SchemaOptions } from '../schema/read/schema.js';
import { UsageError, type Flag } from './arguments.js';
import type { Run } from './run.js';

export const SCHEMA_FLAGS: readonly Flag[] = [
  {
    name: 'module',
    value: 'NAME',
    help: 'the module name; for a schema or samples, by default that of the root element',
  },
  { name: 'catalog', value: 'FILE', repeats: true, help: 'an OASIS catalog, for a schema that names files by URL' },
];

export function schemaOptions({ args, inputs }: Run): SchemaOptions {
  const module = args.value('module')?.trim();
  const fault = module === undefined ? undefined : moduleNameFault(module);
  if (fault) throw new UsageError(`--module cannot name a folder: ${fault}`);
  return {
    module,
    readFile: inputs.readFile,
    catalogs: args.all('catalog').flatMap((path) => inputs.source(path) ?? []),
  };
}
