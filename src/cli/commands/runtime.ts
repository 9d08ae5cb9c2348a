import { join } from 'node:path';
import { RUNTIME_ORIGIN, runtimeFiles } from '../../generate/runtime.js';
import type { Command } from '../command.js';
import { emit, EMIT_FLAGS } from '../emit.js';
import { packageFiles } from '../package-files.js';

export const command: Command = {
  operands: 'DIR',
  flags: EMIT_FLAGS,
  run: (run) =>
    emit(run, {
      origin: RUNTIME_ORIGIN,
      files: runtimeFiles(packageFiles('templates/runtime/rocs')),
      root: join(run.args.operands[0] ?? '', RUNTIME_ORIGIN.module),
      folders: ['public', 'impl'],
    }),
};
