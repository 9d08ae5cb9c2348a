import { error, hint, quote, warning, type Suggestion } from '../entry.js';

/** What `owgen infer` finds in samples and schemas. */
export const inferCodes = {
  'mixed-inputs': error(
    (d: { isSchema: boolean; other: string }) =>
      `this is a ${d.isSchema ? 'schema' : 'sample'}, but ${d.other} is a ${d.isSchema ? 'sample' : 'schema'}`,
    'Give `owgen infer` either samples or schemas. Check the samples afterwards with `owgen validate`.',
  ),
  'bad-schema': error(
    (d: { cause: string; suggestion?: Suggestion }) => `${d.cause}${hint(d.suggestion)}`,
    'The file is not a sound XML schema. Mend it at the place given.',
  ),
  'unread-schema': warning(
    (d: { location: string; cause: string }) => `${quote(d.location)} is not read: ${d.cause}`,
    'Fetch the file, and name it on the command line or in `schemaLocation`. owgen never uses the network.',
  ),
  'unread-component': warning(
    (d: { name: string; result: string }) => `${quote(d.name)} is in a schema that was not read, so ${d.result}`,
    'Name the file of that namespace on the command line too.',
  ),
  'lost-rule': warning(
    (d: { rule: string; result: string }) => `a definition cannot express ${d.rule}, so ${d.result}`,
    'The definition [says less than the schema](infer.md#what-a-definition-cannot-say). Check the rule in your program if it matters.',
  ),
  'unchecked-type': warning(
    (d: { type: string }) => `the type xs:${d.type} becomes a string, and its form is not checked`,
    'A var is a string, a number or a bool. Parse the text in your program.',
  ),
  'unused-type': warning(
    (d: { name: string }) => `no element has the type ${quote(d.name)}, so it is left out`,
    'If documents do use it, declare a global element of that type.',
  ),
  'assumed-prefix': warning(
    (d: { prefix: string; namespace: string }) =>
      `documents must use the prefix ${quote(d.prefix)} for ${d.namespace}; --prefix chooses another`,
    'Accessors match a name with its prefix. Give the one that your documents use, as `--prefix PREFIX=NAMESPACE`.',
  ),
  'unusable-name': warning(
    (d: { name: string }) => `a definition cannot hold the name ${quote(d.name)}, so it gets no accessor`,
    'Names have letters, digits and `_:.-`. The parent gets `anychild` or `anyattribute` in its place.',
  ),
};
