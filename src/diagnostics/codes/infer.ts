import { quote, warning } from '../entry.js';

/** What `owgen infer` finds in samples and schemas. */
export const inferCodes = {
  'unusable-name': warning(
    (d: { name: string }) => `a definition cannot hold the name ${quote(d.name)}, so it gets no accessor`,
    'Names have letters, digits and `_:.-`. The parent gets `anychild` or `anyattribute` in its place.',
  ),
};
