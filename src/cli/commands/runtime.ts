import { join } from 'node:path';
import { suggest } from '../../base/diagnostics/suggest.js';
import type { CFiles } from '../../emit/join.js';
import { abilitiesHeader, abilitiesStatedIn, EVERYTHING } from '../../emit/structs/abilities.js';
import { partFiles, partOrigin, RUNTIME_PARTS, withNeededParts, type RuntimePart } from '../../generate/runtime.js';
import { UsageError, type Arguments } from '../arguments.js';
import type { Command } from '../command.js';
import { emit, EMIT_FLAGS } from '../emit.js';
import { packageFiles } from '../package-files.js';
import type { Run } from '../run.js';

const DEFAULT_PART = 'rocs';
const FITTED_PART = 'structs';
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

/** The file that fits the part `structs` to the sources that `--for` names. Undefined if one cannot be read. */
function fittedFiles({ args, inputs }: Run, parts: readonly RuntimePart[]): CFiles | undefined {
  if (!args.has('for')) return {};
  if (!parts.some(({ name }) => name === FITTED_PART)) throw new UsageError(`--for needs --parts ${FITTED_PART}`);
  const needed = new Set<string>();
  for (const path of args.all('for')) {
    const text = inputs.text(path);
    if (text === undefined) return undefined;
    const stated = abilitiesStatedIn(text);
    if (!stated) throw new UsageError(`--for: ${path} is not a .c file that this release wrote with wgen --structs`);
    if (stated.includes(EVERYTHING)) throw new UsageError(`--for: ${path} was written without --small`);
    for (const name of stated) needed.add(name);
  }
  return { 'abilities.h': abilitiesHeader(needed) };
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
    {
      name: 'for',
      value: 'FILE.c',
      repeats: true,
      help: 'leave out of the part structs what these, from wgen --structs --small, do not need',
    },
    ...EMIT_FLAGS,
  ],
  run(run) {
    const parts = chosenParts(run.args);
    const fitted = fittedFiles(run, parts);
    if (!fitted) return false;
    return emit(
      run,
      ...parts.map((part) => ({
        origin: partOrigin(part),
        files: partFiles(part, packageFiles(`templates/runtime/${part.name}`), part.name === FITTED_PART ? fitted : {}),
        root: join(run.args.operands[0] ?? '', part.root),
        folders: part.folders,
      })),
    );
  },
};
