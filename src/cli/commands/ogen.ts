import { suggest } from '../../base/diagnostics/suggest.js';
import { generateObjects } from '../../generate/objects.js';
import type { Project } from '../../model/objects/model.js';
import type { GeneratedFile } from '../../base/file.js';
import { UsageError } from '../arguments.js';
import type { Command } from '../command.js';
import { definitionSource, emitGeneration, GENERATOR_FLAGS, generatorOptions } from '../generator.js';
import { skeletonReviser } from '../skeletons.js';

export const command: Command = {
  operands: 'FILE [MOUNTPOINT]',
  flags: [
    { name: 'force', help: 'replace existing skeletons, after a backup of each that differs' },
    { name: 'sync', help: 'add the stubs that existing skeletons lack, and change nothing else in them' },
    { name: 'only', value: 'OBJECT', repeats: true, help: 'limit --force or --sync to this object' },
    { name: 'skeletons', value: 'DIR', help: 'keep the skeletons in DIR, apart from the generated files' },
    ...GENERATOR_FLAGS,
  ],
  run(run) {
    const { args, reporter } = run;
    const [, mountpoint] = args.operands;
    const only = args.list('only');
    if (args.has('force') && args.has('sync')) throw new UsageError('--force and --sync exclude each other');
    if (only.length > 0 && !args.has('force') && !args.has('sync'))
      throw new UsageError('--only goes with --force or --sync');
    const source = definitionSource(run);
    const options = { ...generatorOptions(run), mountpoint };
    const generation = source && generateObjects(source, options, reporter);
    if (!generation) return false;
    checkObjectNames(only, generation.model);
    const isChosen = ({ owner = '' }: GeneratedFile): boolean => only.length === 0 || only.includes(owner);
    return emitGeneration(run, generation, {
      skeletons: args.value('skeletons'),
      force: args.has('force') ? isChosen : undefined,
      revise: skeletonReviser(run, generation, (skeleton) => args.has('sync') && isChosen(skeleton)),
    });
  },
};

function checkObjectNames(names: readonly string[], { types }: Project): void {
  const known = types.filter(({ kind, generated }) => kind === 'object' && generated).map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const near = suggest(unknown, known);
  throw new UsageError(`--only: the definition has no object "${unknown}"${near ? `; did you mean ${near}?` : ''}`);
}
