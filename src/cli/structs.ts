// The flags that ask for structs in place of wrappers.
import type { WgenOptions } from '../emit/options.js';
import { UsageError, type Flag } from './arguments.js';
import type { Run } from './run.js';

export const STRUCT_FLAGS: readonly Flag[] = [
  { name: 'structs', help: 'plain C structs in place of the wrappers' },
  { name: 'decimal', value: 'AS', help: 'with --structs, hold an xs:decimal as a double (the default) or as text' },
  { name: 'small', help: 'with --structs, tables for a device with little flash; see runtime --for' },
];

export function structOptions({ args }: Run): Pick<WgenOptions, 'structs' | 'decimal' | 'small'> {
  const [structs, decimal, small] = [args.has('structs'), args.value('decimal'), args.has('small')];
  if (small && !structs) throw new UsageError('--small needs --structs');
  if (decimal === undefined) return { structs, small };
  if (!structs) throw new UsageError('--decimal needs --structs');
  if (decimal !== 'double' && decimal !== 'text')
    throw new UsageError(`--decimal takes double or text, not ${decimal}`);
  return { structs, decimal, small };
}
