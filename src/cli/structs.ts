// The flags that ask for structs in place of wrappers.
import type { WgenOptions } from '../emit/options.js';
import { UsageError, type Flag } from './arguments.js';
import type { Run } from './run.js';

export const STRUCT_FLAGS: readonly Flag[] = [
  { name: 'structs', help: 'plain C structs in place of the wrappers' },
  { name: 'decimal', value: 'AS', help: 'with --structs, hold an xs:decimal as a double (the default) or as text' },
];

export function structOptions({ args }: Run): Pick<WgenOptions, 'structs' | 'decimal'> {
  const [structs, decimal] = [args.has('structs'), args.value('decimal')];
  if (decimal === undefined) return { structs };
  if (!structs) throw new UsageError('--decimal needs --structs');
  if (decimal !== 'double' && decimal !== 'text')
    throw new UsageError(`--decimal takes double or text, not ${decimal}`);
  return { structs, decimal };
}
