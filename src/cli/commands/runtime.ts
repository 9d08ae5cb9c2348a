import { join } from 'node:path';
import { suggest } from '../../base/diagnostics/suggest.js';
import { partFiles, partOrigin, RUNTIME_PARTS, withNeededParts, type RuntimePart } from '../../generate/runtime.js';
import { UsageError, type Arguments } from '../arguments.js';
import type { Command } from '../command.js';
import { emit, EMIT_FLAGS } from '../emit.js';
import { packageFiles } from '../package-files.js';

const DEFAULT_PART = 'rocs';
const NAMES = RUNTIME_PARTS.map(({ name }) => name);

function chosenParts(args: Arguments): RuntimePart[] {
  const names = args.has('parts') ? args.list('parts') : [DEFAULT_PART];
  const unknown = names.find((name) => !NAMES.includes(name));
  if (unknown === undefined) return withNeededParts(names);
  const meant = suggest(unknown, NAMES);
  throw new UsageError(
    `--parts: there is no part "${unknown}", only ${NAMES.join(', ')}${meant ? `; did you mean ${meant}?` : ''}`,
  );
}

export const command: Command = {
  operands: 'DIR',
  flags: [
    {
      name: 'parts',
      value: 'PART[,PART...]',
      repeats: true,
      help: `write these of ${NAMES.join(', ')}; the default is ${DEFAULT_PART}`,
    },
    ...EMIT_FLAGS,
  ],
  run: (run) =>
    emit(
      run,
      ...chosenParts(run.args).map((part) => ({
        origin: partOrigin(part),
        files: partFiles(part, packageFiles(`templates/runtime/${part.name}`)),
        root: join(run.args.operands[0] ?? '', part.root),
        folders: part.folders,
      })),
    ),
};
