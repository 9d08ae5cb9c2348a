import { join } from 'node:path';
import { touch } from '../../output/write.js';
import { generateWrappers } from '../../generate/wrappers.js';
import { SHARED_HEADER } from '../../emit/wrappers/sources.js';
import type { Command } from '../command.js';
import { writes } from '../emit.js';
import { definitionSource, emitGeneration, GENERATOR_FLAGS, generatorOptions, outputRoot } from '../generator.js';
import { SCHEMA_FLAGS, schemaOptions } from '../schemas.js';

export const command: Command = {
  operands: 'FILE',
  flags: [
    { name: 'all', oneDash: true, help: 'show nodes with public="false" in the reference too' },
    ...SCHEMA_FLAGS,
    ...GENERATOR_FLAGS,
  ],
  async run(run) {
    const { args, reporter } = run;
    const source = definitionSource(run);
    const options = { ...generatorOptions(run), ...schemaOptions(run), all: args.has('all') };
    const generation = source && generateWrappers(source, options, reporter);
    if (!generation || !(await emitGeneration(run, generation))) return false;
    // Rocrail's makefile recompiles by the time of this file alone. A build with a depfile tracks its own needs.
    return !writes(run) || args.has('depfile') || touch(join(outputRoot(run, generation), SHARED_HEADER), reporter);
  },
};
