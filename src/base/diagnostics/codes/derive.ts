import { error, hint, quote, warning, type Suggestion } from '../entry.js';

/** Faults in derived members, and skeletons that have fallen behind. */
export const deriveCodes = {
  'bad-derive': error(
    (d: { name: string; cause: string }) => `the functions of ${quote(d.name)} cannot be derived: ${d.cause}`,
    'Each parameter of a derived `inst` has the name and the type of a field. A `nobase` object has no data to derive from.',
  ),
  'underivable-field': error(
    (d: { name: string; cause: string }) => `the field ${quote(d.name)} cannot be derived: ${d.cause}`,
    'Give it one of the [types that ogen knows](derive.md#fields), or leave it out with `transient="true"`.',
  ),
  'unfreed-field': error(
    (d: { name: string; what: string; owner: string }) =>
      `the field ${quote(d.name)} holds ${d.what}, which only a derived del frees; add del to the derive of ${d.owner}`,
    'Add `del` to `derive`. For a string that you free yourself, write `vt="const char*"` and `transient="true"`.',
  ),
  'no-effect': warning(
    (d: { name: string; cause: string }) => `${quote(d.name)} has no effect here, since ${d.cause}`,
    'Add the function to `derive`, or remove the attribute.',
  ),
  'empty-enum': error(
    (d: { name: string }) => `the enum ${quote(d.name)} has no <value>, and C has no empty enum`,
    'Give it a value, or remove it.',
  ),
  'bad-parent': error(
    (d: { name: string; parent: string; cause: string; suggestion?: Suggestion }) =>
      `${quote(d.name)} cannot extend ${quote(d.parent)}: ${d.cause}${hint(d.suggestion)}`,
    'A [parent](inheritance.md) is another object of the same definition, with a `base`. No object may extend itself.',
  ),
  'bad-override': error(
    (d: { found: string; wanted: string; owner: string }) =>
      `${quote(d.found)} cannot take the place of ${quote(d.wanted)} of ${d.owner}`,
    'Give the two the same result and parameters, or different names.',
  ),
  'missing-function': warning(
    (d: { owner: string; names: readonly string[] }) =>
      `${d.owner} needs ${d.names.join(', ')}, which this file lacks; ogen --sync adds the stubs`,
    'Run `ogen` with [`--sync`](skeletons.md#keeping-up-with-the-definition), or write the functions.',
  ),
  'superseded-function': warning(
    (d: { owner: string; names: readonly string[] }) =>
      `${d.owner} now derives what this file has as ${d.names.join(', ')}, and uses the derived code; delete yours`,
    'Delete the functions. To keep one in use, take it out of `derive`, or take `access` off its field.',
  ),
  'changed-signature': warning(
    (d: { name: string; wanted: string }) => `${d.name} differs from its definition, which gives: ${d.wanted}`,
    '`--sync` leaves the function alone. Change it, or the definition.',
  ),
  'leftover-function': warning(
    (d: { name: string; owner: string }) => `${d.name} is no longer a function of ${d.owner}`,
    '`--sync` leaves the function alone. Delete it, or move its body to the function that took its place.',
  ),
  'unsure-skeleton': error(
    (d: { cause: string }) => `--sync is not sure what this file lacks, so nothing was written: ${d.cause}`,
    'Mend the place, or write the function or its prototype by hand. `--only` leaves the file out.',
  ),
};
