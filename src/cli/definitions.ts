// What the commands share that take a definition of either kind.
import { itemsOf, type Definition } from '../model/definition/either.js';
import { createContext, type Context } from '../emit/context.js';
import type { Flag } from './arguments.js';
import { languageOptions } from './languages.js';
import { loadDefinition as load } from '../generate/load.js';
import type { Run } from './run.js';
import { schemaOptions } from './schemas.js';

export const MOUNTPOINT_FLAG: Flag = {
  name: 'mountpoint',
  value: 'DIR',
  help: 'look for the definitions of external interfaces here first (default: .)',
};

/** Undefined after an error. */
export function loadDefinition(
  run: Run,
  path: string,
  mountpoint = run.args.value('mountpoint'),
): Definition | undefined {
  const source = run.inputs.source(path);
  return source && load(source, { ...schemaOptions(run), mountpoint }, run.reporter);
}

/** Gives the text of each thing of a definition in the first language of a run. */
export function describerFor(run: Run, definition: Definition): Context['describe'] {
  const generator = definition.kind === 'objects' ? 'ogen' : 'wgen';
  return createContext(generator, definition, itemsOf(definition), languageOptions(run), run.reporter).describe;
}
