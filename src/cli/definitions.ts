// What the commands share that take a definition of either kind.
import { readEitherDefinition, type Definition } from '../convert/definition.js';
import type { Flag } from './arguments.js';
import type { Run } from './run.js';

export const MOUNTPOINT_FLAG: Flag = {
  name: 'mountpoint',
  value: 'DIR',
  help: 'look for the definitions of external interfaces here first (default: .)',
};

/** Undefined after an error. */
export function loadDefinition(
  { args, inputs, reporter }: Run,
  path: string,
  mountpoint = args.value('mountpoint'),
): Definition | undefined {
  const source = inputs.source(path);
  return source && readEitherDefinition(source, { mountpoint, readFile: inputs.readFile }, reporter);
}
