import type { Label } from '../../../model/descriptions/labels.js';
import { BASE_FUNCTIONS } from '../../../model/objects/base.js';
import type { Explained } from '../markup.js';

/** The functions of `struct OBase`, as the appendix has them. */
export const BASE_PLACES: readonly Explained[] = BASE_FUNCTIONS.map(({ name, result, parameters }) => ({
  name: `base.${name}`,
  ids: [`@base.${name}`],
  label: `base.${name}` as Label,
  result,
  parameters: `(${parameters})`,
}));
