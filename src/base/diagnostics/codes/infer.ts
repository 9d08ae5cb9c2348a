import { causes, error, hint, quote, warning, type Cause, type Suggestion } from '../entry.js';

export const badSchema = causes('bad-schema', {
  root: (d: { namespace: string }) => `the root of a schema is <schema>, in the namespace ${d.namespace}`,
  notSchema: (d: { path: string }) => `${d.path} is not an XML schema`,
  notCatalog: 'the root of a catalog is <catalog>',
  noRoot: 'the schema has no global element for a document to start with, and no complex type',
  counts: 'minOccurs is more than maxOccurs',
  prefix: (d: { name: string }) => `the prefix of "${d.name}" is not declared`,
  unknown: (d: { space: string; name: string; namespace: string }) =>
    `no ${d.space} is called "${d.name}"${d.namespace ? ` in the namespace ${d.namespace}` : ''}`,
  twice: (d: { space: string; name: string; first: string }) =>
    `the ${d.space} "${d.name}" is already declared at ${d.first}`,
  circular: (d: { name: string }) => `"${d.name}" is defined in terms of itself`,
  name: (d: { name: string }) => `"${d.name}" is not a name in XML`,
  notSimple: (d: { name: string }) => `"${d.name}" is not a simple type`,
  emptyType: 'a simple type needs a restriction, a list or a union',
  emptyUnion: 'a union needs a member',
  word: (d: { name: string; value: string; words: readonly string[] }) =>
    `${d.name}=${quote(d.value)} must be one of ${d.words.join(', ')}`,
  count: (d: { name: string; value: string }) =>
    `${d.name}=${quote(d.value)} must be a whole number${d.name === 'maxOccurs' ? ' or "unbounded"' : ''}`,
});

export const unreadSchema = causes('unread-schema', {
  remote: (d: { name: string }) =>
    `only local files are read, and neither a catalog nor a file ${d.name} stands for it`,
  missing: (d: { path: string }) => `there is no file ${d.path}`,
});

export const standIn = causes('stand-in', {
  type: 'any content is allowed in its place',
  group: 'anything is allowed in its place',
  element: 'it may hold anything',
  attribute: 'it is a string',
  head: 'it stands for nothing',
});

export const lostRule = causes('lost-rule', {
  unread: (d: { name: string }) => `${d.name}, so it is left out`,
  identity: (d: { type: string }) => `what an xs:${d.type} refers to or must differ from, so only its form is checked`,
  newType: (d: { type: string; base: string }) => `xs:${d.type} of XML Schema 1.1, so it is read as xs:${d.base}`,
  all: 'this xs:all of XML Schema 1.1, so its children may come in any number',
  twoTypes: 'two children of one name with different types, so they may hold anything',
  twoPresets: 'two children of one name that differ in default, fixed value or nillable, so the looser counts',
});

/** What `owgen infer` finds in samples and schemas. */
export const inferCodes = {
  'mixed-inputs': error(
    (d: { isSchema: boolean; other: string }) =>
      `this is a ${d.isSchema ? 'schema' : 'sample'}, but ${d.other} is a ${d.isSchema ? 'sample' : 'schema'}`,
    'Give `owgen infer` either samples or schemas. Check the samples afterwards with `owgen validate`.',
  ),
  'bad-schema': error(
    (d: { cause: Cause<'bad-schema'>; suggestion?: Suggestion }) => `${d.cause}${hint(d.suggestion)}`,
    'The file is not a sound XML schema. Mend it at the place given.',
  ),
  'unread-schema': warning(
    (d: { location: string; cause: Cause<'unread-schema'> }) => `${quote(d.location)} is not read: ${d.cause}`,
    'Fetch the file and put it beside the schema, or name it in a [catalog](schemas.md#imports-and-catalogs). owgen never uses the network.',
  ),
  'unread-component': warning(
    (d: { name: string; result: Cause<'stand-in'> }) =>
      `${quote(d.name)} is in a schema that was not read, so ${d.result}`,
    'Name the file of that namespace on the command line too, or in a catalog.',
  ),
  'lost-rule': warning(
    (d: { cause: Cause<'lost-rule'> }) => `a definition cannot express ${d.cause}`,
    'The definition [says less than the schema](schemas.md#what-is-not-checked). Check the rule in your program if it matters.',
  ),
  'unused-type': warning(
    (d: { name: string }) => `no element can have the type ${quote(d.name)}, so it is left out`,
    'If documents do use it, declare a global element of that type.',
  ),
  'unusable-name': warning(
    (d: { name: string }) => `a definition cannot hold the name ${quote(d.name)}, so it gets no accessor`,
    'Names have letters, digits and `_:.-`. The parent allows any name in its place.',
  ),
};
