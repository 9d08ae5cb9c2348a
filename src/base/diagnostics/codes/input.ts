import { error, hint, quote, warning, type Suggestion } from '../entry.js';

/** Faults in reading a file as XML. */
export const inputCodes = {
  unreadable: error(
    (d: { cause: string }) => `cannot read this file: ${d.cause}`,
    'The file is missing, is a directory or may not be read. Correct the path; it is relative to the working directory.',
  ),
  'empty-file': error(() => 'the file is empty: it holds no XML element', 'Give a file that has a root element.'),
  'limit-exceeded': error(
    (d: { limit: string }) => d.limit,
    'The file is past one of the [limits](input.md#limits). Split it, or flatten it.',
  ),
  'bad-encoding': error(
    (d: { cause: string }) => d.cause,
    'Save the file as UTF-8, or name its real encoding in the XML declaration.',
  ),
  'guessed-encoding': warning(
    () => 'this is not UTF-8 and no encoding is declared, so it is read as windows-1252',
    'Save the file as UTF-8, or start it with `<?xml version="1.0" encoding="windows-1252"?>`.',
  ),
  'suspect-encoding': warning(
    (d: { declared: string }) => `the file is read as ${d.declared}, as it declares, but this looks like UTF-8`,
    'An editor saved the file as UTF-8 and left the declaration. Declare `encoding="UTF-8"`.',
  ),
  'malformed-xml': error(
    (d: { cause: string }) => d.cause,
    'The file is not well-formed XML. Mend it at the place given.',
  ),
  'second-root': error(
    (d: { name: string }) => `<${d.name}> is a second root element; a file has only one`,
    'Move the element into the root, or into a file of its own.',
  ),
  'repeated-attribute': error(
    (d: { name: string }) => `the attribute ${quote(d.name)} is repeated`,
    'Keep one of the two.',
  ),
  'unknown-entity': error(
    (d: { name: string; suggestion?: Suggestion }) => `the entity &${d.name}; is not declared${hint(d.suggestion)}`,
    'Type the character itself, declare the entity in a DOCTYPE, or write `&amp;` for an ampersand.',
  ),
  'external-entity': error(
    (d: { name: string }) => `&${d.name}; is an external entity, and those are never loaded`,
    'Put the text into the file itself.',
  ),
  'missing-space': warning(
    (d: { name: string }) => `a space is missing before the attribute ${quote(d.name)}`,
    'Add the space: other XML tools refuse the file.',
  ),
  'raw-character': warning(
    (d: { character: string; escape: string }) => `a raw "${d.character}" is taken as text; XML wants "${d.escape}"`,
    'Write `&lt;` or `&amp;`: other XML tools refuse the file.',
  ),
};
