import { convertCodes } from './codes/convert.js';
import { definitionCodes } from './codes/definition.js';
import { deriveCodes } from './codes/derive.js';
import { documentCodes } from './codes/document.js';
import { inferCodes } from './codes/infer.js';
import { inputCodes } from './codes/input.js';
import { outputCodes } from './codes/output.js';
import { referenceCodes } from './codes/reference.js';
import { serviceCodes } from './codes/services.js';
import { valueCodes } from './codes/values.js';
import { ruleCodes } from './codes/rules.js';

/** Every diagnostic, by its code. Codes are public: scripts name them after `--allow`. */
export const catalogue = {
  ...inputCodes,
  ...definitionCodes,
  ...ruleCodes,
  ...deriveCodes,
  ...serviceCodes,
  ...valueCodes,
  ...referenceCodes,
  ...documentCodes,
  ...inferCodes,
  ...convertCodes,
  ...outputCodes,
};

/** Warnings that are no longer given. Scripts may still allow them. */
export const RETIRED_CODES: readonly string[] = ['assumed-prefix', 'unchecked-type'];

export type Code = keyof typeof catalogue;

/** What the message of a code is made from. */
export type Details<C extends Code> = Parameters<(typeof catalogue)[C]['message']>[0];
