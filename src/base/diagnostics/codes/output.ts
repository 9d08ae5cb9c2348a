import { error } from '../entry.js';

/** Faults in putting files on disk. */
export const outputCodes = {
  'foreign-file': error(
    (d: { what: string }) => `${d.what} stands where a generated file belongs; nothing was written`,
    'The file has no banner of a generator, so it may be your work. Move it away, or rename what would replace it.',
  ),
  unwritable: error(
    (d: { cause: string }) => `cannot write here: ${d.cause}`,
    'Free some space, or correct the permissions or `--out`. No file is left half written.',
  ),
  'out-of-date': error(
    (d: { state: string }) => `this file is ${d.state}`,
    '`--check` found a difference. Run the same command without `--check`.',
  ),
};
