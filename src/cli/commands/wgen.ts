import { join } from 'node:path';
import { touch } from '../../output/write.js';
import { generateWrappers } from '../../generate/wrappers.js';
import { SHARED_HEADER } from '../../emit/wrappers/sources.js';
import type { Command } from '../command.js';
import { writes } from '../emit.js';
import { definitionSource, emitGeneration, GENERATOR_FLAGS, generatorOptions, outputRoot } from '../generator.js';
import { SCHEMA_FLAGS, schemaOptions } from '../schemas.js';
import { STRUCT_FLAGS, structOptions } from '../structs.js';

export const command: Command = {
  operands: 'FILE',
  flags: [
    { name: 'all', oneDash: true, help: 'show nodes with public="false" in the reference too' },
    { name: 'warn-deprecated', help: 'make the C compiler warn where a program uses what is deprecated' },
    ...STRUCT_FLAGS,
    ...SCHEMA_FLAGS,
    ...GENERATOR_FLAGS,
  ],
  async run(run) {
    const { args, reporter } = run;
    const structs = structOptions(run);
    const source = definitionSource(run);
    const options = {
      ...generatorOptions(run),
      ...schemaOptions(run),
      ...structs,
      all: args.has('all'),
      warnDeprecated: args.has('warn-deprecated'),
    };
    const generation = source && generateWrappers(source, options, reporter);
    if (!generation || !(await emitGeneration(run, generation))) return false;
    if (options.structs) return true;
    // Rocrail's makefile recompiles by the time of this file alone. A build with a depfile tracks its own needs.
    return !writes(run) || args.has('depfile') || touch(join(outputRoot(run, generation), SHARED_HEADER), reporter);
  },
};
