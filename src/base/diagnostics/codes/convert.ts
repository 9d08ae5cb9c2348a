import { error } from '../entry.js';

/** Faults in exporting and comparing definitions, and in the user's templates. */
export const convertCodes = {
  'unfit-definition': error(
    (d: { found: string; wanted: string }) => `this is ${d.found}, but ${d.wanted} is needed`,
    '`owgen export xsd` takes a wrapper definition, and `owgen diff` two definitions of the same kind.',
  ),
  'bad-template': error(
    (d: { cause: string }) => d.cause,
    'One of your [templates](templates.md#faults) cannot be read or filled. Mend it at the place given.',
  ),
  'template-path': error(
    (d: { cause: string }) => d.cause,
    'The [path of a template](templates.md#which-files-are-written) gives the paths of its files. Rename the template.',
  ),
};
