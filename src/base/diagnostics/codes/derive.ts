import { causes, error, hint, quote, warning, type Cause, type Suggestion } from '../entry.js';

const OR_BY_HAND = ', or take inst out of derive';
const OR_TRANSIENT = ', or leave it out with transient="true"';

export const badDerive = causes('bad-derive', {
  nobase: 'it is nobase, so its instances have no data; remove nobase',
  implname: `a derived inst has no implname; remove that${OR_BY_HAND}`,
  result: `inst gives the new instance; write vt="this"${OR_BY_HAND}`,
  variadic: `inst has no field for "..."; remove that${OR_BY_HAND}`,
  noField: (d: { parameter: string }) =>
    `inst has no field for the parameter "${d.parameter}"; give it the name of a field${OR_BY_HAND}`,
  manyValues: (d: { shape: 'list' | 'map' | 'array'; field: string }) =>
    `inst cannot fill the ${d.shape} "${d.field}"; remove the parameter${OR_BY_HAND}`,
  constField: (d: { field: string }) => `inst cannot set the const field "${d.field}"; remove const${OR_BY_HAND}`,
  otherType: (d: { parameter: string; vt: string }) =>
    `the parameter "${d.parameter}" has another type than its field; write vt="${d.vt}"${OR_BY_HAND}`,
});

/** A type that derived code does not know, with what to write in its place. */
export const unknownFieldType = causes('unknown-field-type', {
  bitField: 'a bit-field; make it a whole field',
  charPointer: (d: { type: string }) => `${d.type}; write vt="string" for an owned copy`,
  bool: (d: { type: string }) => `${d.type}; write vt="Boolean"`,
  other: (d: { type: string }) => `the type ${d.type}; use a number, Boolean, string, an <enum> or an object`,
});

export const underivableField = causes('underivable-field', {
  transientKey: 'a key is compared, and a transient field is not; keep one of the two',
  boundedCollection: (d: { collection: 'list' | 'map' }) =>
    `a ${d.collection} has no array bounds; keep one of the two`,
  unknownElement: (d: { collection: 'list' | 'map'; type: Cause<'unknown-field-type'> }) =>
    `a ${d.collection} cannot hold ${d.type}`,
  ownedValue: 'only an object can be owned; remove owned',
  ownedNobase: (d: { held: string }) => `${d.held} is nobase, so it has no del; remove owned`,
  unnamedType: 'an accessor needs a name for its type; give it a public typedef',
  noBounds: 'an accessor needs the bounds of an array; give them, or remove access',
  constant: 'it is const; write access="read"',
  arrayType: (d: { type: string }) => `${d.type} is an array; put the bounds after the field's name`,
  privateType: (d: { type: string }) =>
    `its accessors are public, and ${d.type} is not; make that public, or remove access`,
  unknownType: (d: { derivation: string; type: Cause<'unknown-field-type'> }) =>
    `${d.derivation} cannot handle ${d.type}${OR_TRANSIENT}`,
  unstoredObject: (d: { handle: string; held: string }) =>
    `deserialize cannot make an ${d.handle}; add serialize to the derive of ${d.held}${OR_TRANSIENT}`,
  foreignObject: (d: { handle: string }) =>
    `deserialize cannot make an ${d.handle}; use an object of this definition that derives serialize${OR_TRANSIENT}`,
});

export const unfreedField = causes('unfreed-field', {
  list: 'a list',
  map: 'a map',
  object: 'an owned object',
  string: 'a copy of a string',
  bytes: 'a copy of its bytes',
});

export const noEffect = causes('no-effect', {
  notInData: 'only a var of <data> has it',
  notDerived: (d: { owner: string; derivation: string }) => `${d.owner} does not derive ${d.derivation}`,
});

/** Why a `defval` does not fit its field. */
export const badDefault = causes('bad-constant', {
  collection: 'it starts empty',
  object: 'an object starts as NULL',
  enumValue: (d: { names: readonly string[] }) => `its values are ${d.names.join(', ')}`,
  unknownType: 'ogen does not know the type; put $ before your own C',
  charArray: 'an array has one default for all its elements; write vt="string" for text',
  tooSmall: 'it is too close to 0',
  tooLarge: 'it is too large',
});

/** Faults in derived members, and skeletons that have fallen behind. */
export const deriveCodes = {
  'bad-derive': error(
    (d: { name: string; cause: Cause<'bad-derive'> }) =>
      `the functions of ${quote(d.name)} cannot be derived: ${d.cause}`,
    'Each parameter of a derived `inst` has the name and the type of a field. A `nobase` object has no data to derive from.',
  ),
  'underivable-field': error(
    (d: { name: string; cause: Cause<'underivable-field'> }) =>
      `the field ${quote(d.name)} cannot be derived: ${d.cause}`,
    'Give it one of the [types that ogen knows](derive.md#fields), or leave it out with `transient="true"`.',
  ),
  'unfreed-field': error(
    (d: { name: string; what: Cause<'unfreed-field'>; owner: string }) =>
      `the field ${quote(d.name)} holds ${d.what}, which only a derived del frees; add del to the derive of ${d.owner}`,
    'Add `del` to `derive`. For a string that you free yourself, write `vt="const char*"` and `transient="true"`.',
  ),
  'no-effect': warning(
    (d: { name: string; cause: Cause<'no-effect'> }) => `${quote(d.name)} has no effect here, since ${d.cause}`,
    'Add the function to `derive`, or remove the attribute.',
  ),
  'empty-enum': error(
    (d: { name: string }) => `the enum ${quote(d.name)} has no <value>, and C has no empty enum`,
    'Give it a value, or remove it.',
  ),
  'bad-parent': error(
    (d: { name: string; parent: string; cause: Cause<'bad-parent' | 'chain'>; suggestion?: Suggestion }) =>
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
    (d: { cause: Cause<'unsure-skeleton' | 'system' | 'limit-exceeded'> }) =>
      `--sync is not sure what this file lacks, so nothing was written: ${d.cause}`,
    'Mend the place, or write the function or its prototype by hand. `--only` leaves the file out.',
  ),
};
