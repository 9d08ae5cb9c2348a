import { advice, causes, error, type Cause } from '../entry.js';

export const foreignFile = causes('foreign-file', {
  directory: 'a directory',
  special: 'a link or a device',
  notGenerated: 'a file that no generator wrote',
  notFromTemplate: 'a file that no template wrote',
  edited: 'a file that was changed by hand',
});

export const outOfDate = causes('out-of-date', {
  missing: 'missing',
  different: 'out of date',
  notForced: 'not the skeleton that --force would write',
  notSynced: 'without stubs that --sync would add',
  stale: 'stale: its definition no longer gives it',
});

export const depfilePath = causes('depfile-path', {
  make: 'make cannot read this path in a depfile, so it will miss changes to the inputs',
  ninja: 'Ninja 1.11 cannot read this path in a depfile, so it will generate on every build',
});

/** Faults in putting files on disk. */
export const outputCodes = {
  'foreign-file': error(
    (d: { what: Cause<'foreign-file'> }) => `${d.what} stands where a generated file belongs; nothing was written`,
    'The file has no banner of a generator, so it may be your work. Move it away, or rename what would replace it.',
  ),
  unwritable: error(
    (d: { cause: Cause<'system'> }) => `cannot write here: ${d.cause}`,
    'Free some space, or correct the permissions or `--out`. No file is left half written.',
  ),
  'out-of-date': error(
    (d: { state: Cause<'out-of-date'> }) => `this file is ${d.state}`,
    '`--check` found a difference. Run the same command without `--check`.',
  ),
  'depfile-path': advice(
    (d: { cause: Cause<'depfile-path'> }) => d.cause,
    'Rename the file, or give a relative path [without such characters](../how-to/builds.md#depfiles). If you build with the other tool, allow the warning.',
  ),
};
