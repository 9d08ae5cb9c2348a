import { inferDefinition } from '../../infer/infer.js';
import type { Source } from '../../base/source.js';
import { UsageError } from '../arguments.js';
import { WARNING_FLAGS, type Command } from '../command.js';
import type { Inputs } from '../inputs.js';
import { SCHEMA_FLAGS, schemaOptions } from '../schemas.js';

export const command: Command = {
  operands: 'FILE...',
  flags: [
    ...SCHEMA_FLAGS,
    {
      name: 'prefix',
      value: 'PREFIX=NAMESPACE',
      repeats: true,
      help: 'for a schema: the prefix in the names of accessors',
    },
    ...WARNING_FLAGS,
  ],
  run(run) {
    const { args, inputs, reporter } = run;
    const prefixes = new Map(args.all('prefix').map(readPrefix));
    const definition = inferDefinition(oneByOne(args.operands, inputs), { ...schemaOptions(run), prefixes }, reporter);
    run.document(definition ?? '');
    return definition !== undefined;
  },
};

function readPrefix(binding: string): [namespace: string, prefix: string] {
  const [, prefix = '', namespace] = /^([\p{L}_][\p{L}\p{N}_.-]*)?=(.+)$/u.exec(binding) ?? [];
  if (namespace === undefined)
    throw new UsageError(`--prefix takes PREFIX=NAMESPACE, or =NAMESPACE for none, not "${binding}"`);
  return [namespace, prefix];
}

/** Reads each file only when its turn comes, so that many samples need no more memory than the largest. */
function* oneByOne(paths: readonly string[], inputs: Inputs): Generator<Source> {
  for (const path of paths) {
    const source = inputs.source(path);
    if (source) yield source;
  }
}
