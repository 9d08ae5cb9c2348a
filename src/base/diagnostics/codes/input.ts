import { causes, error, hint, quote, warning, type Cause, type Suggestion } from '../entry.js';

export const limitExceeded = causes('limit-exceeded', {
  fileSize: 'the file is larger than the limit of 64 MiB',
  definitionSize: 'the definition would be larger than the limit of 64 MiB',
  copies: 'writing out the groups and types of this schema takes millions of copies of their members',
  groups: (d: { levels: number }) => `the groups of this schema are nested more than ${d.levels} levels deep`,
  tagSize: 'this tag or DOCTYPE is longer than the limit of 64 MiB',
  depth: (d: { levels: number }) => `elements are nested more than ${d.levels} levels deep`,
  expansion: (d: { levels: number }) => `entities expand past the limit of 8 MiB in all and ${d.levels} levels`,
});

export const badEncoding = causes('bad-encoding', {
  utf32: 'UTF-32 is not supported; save it as UTF-8',
  notUtf8: 'this is not UTF-8, as the file should be; declare its encoding or save it as UTF-8',
  unknown: (d: { encoding: string }) => `the declared encoding ${quote(d.encoding)} is unknown`,
  invalid: (d: { encoding: string }) => `the file is not valid ${d.encoding.toUpperCase()}`,
  notForDocuments: (d: { declared: string }) =>
    `a document in 8-bit bytes cannot have the encoding ${quote(d.declared)}; save it as UTF-8`,
  againstMark: (d: { declared: string; actual: string }) =>
    `the declaration says ${d.declared}, but the first bytes are those of ${d.actual.toUpperCase()}`,
});

export const malformed = causes('malformed-xml', {
  character: (d: { code: number }) =>
    `XML does not allow the character U+${d.code.toString(16).toUpperCase().padStart(4, '0')}`,
  characterReference: (d: { name: string }) => `&${d.name}; is not a character that XML allows`,
  recursiveEntity: (d: { reference: string }) => `the entity ${d.reference} contains itself`,
  rawAmpersand: 'a raw "&" must be written "&amp;"',
  rawLessThan: 'a raw "<" must be written "&lt;"',
  sectionEnd: 'text cannot hold "]]>"; write "]]&gt;"',
  textBeforeRoot: 'this is not XML: there is text before the first tag',
  textAfterRoot: 'there is text outside the root element',
  hyphensInComment: 'a comment cannot hold "--"',
  endsInTag: 'the file ends inside this tag',
  endsInSection: 'the file ends inside this tag or comment',

  unknownTag: 'this is not a tag that XML knows',
  spacedName: 'a name must follow "<" at once, and a raw "<" must be written "&lt;"',
  elementName: 'this cannot be part of the name of an element',
  nameCharacter: (d: { character: string }) =>
    `the runtime's XML parser, expat, does not allow ${quote(d.character)} here in a name`,
  attributeName: 'this cannot be part of an attribute name; is a quote or a ">" missing before it?',
  noValue: 'an attribute has no value; is a quote misplaced before it?',
  unquoted: 'the value of an attribute must be in straight quotes',
  missingSpace: 'a space is missing before this attribute',
  loneSlash: '"/" must be followed by ">"',
  endTagContent: 'an end tag holds only a name; is a ">" missing before this?',
  wrongEndTag: (d: { name: string; opened: string; closer: string }) =>
    `<${d.name}> of ${d.opened} is closed by </${d.closer}>`,
  neverOpened: (d: { name: string }) => `</${d.name}> has no start tag`,
  neverClosed: (d: { name: string }) => `<${d.name}> is never closed`,

  declaration: 'the XML declaration must be as in <?xml version="1.0" encoding="UTF-8" standalone="yes"?>',
  lateDeclaration: 'the XML declaration must be the very start of a document',
  doctype: 'a DOCTYPE must be as in <!DOCTYPE name SYSTEM "file" [ declarations ]>, where only the name is needed',
  lowerCaseDoctype: 'DOCTYPE must be in capitals',
  lateDoctype: 'a document has at most one DOCTYPE, before its root element',
  endsInDoctype: 'the DOCTYPE, or a declaration in it, is never closed',
  notInDoctype: 'a DOCTYPE holds only declarations, comments and processing instructions, and this is none',
  dtdDeclaration: (d: { keyword: string }) => `this ${d.keyword} declaration is not as XML has it`,
  rawPercent: 'a raw "%" in the value of an entity must be written "&#37;"',
  parameterInDeclaration: 'a parameter entity may stand between the declarations of a DOCTYPE, but not inside one',
  unknownParameter: (d: { name: string }) =>
    `a standalone document must itself declare the parameter entity %${d.name};`,

  /** The first line of one of sax's errors. */
  bySax: (d: { message: string }) => d.message.replace(/\.?\n[^]*/, '').replace(/^./, (first) => first.toLowerCase()),
});

/** Faults in reading a file as XML. */
export const inputCodes = {
  unreadable: error(
    (d: { cause: Cause<'system'> }) => `cannot read this file: ${d.cause}`,
    'The file is missing, is a directory or may not be read. Correct the path; it is relative to the working directory.',
  ),
  'empty-file': error(() => 'the file is empty: it holds no XML element', 'Give a file that has a root element.'),
  'limit-exceeded': error(
    (d: { limit: Cause<'limit-exceeded'> }) => d.limit,
    'The file is past one of the [limits](input.md#limits). Split it, or flatten it.',
  ),
  'bad-encoding': error(
    (d: { cause: Cause<'bad-encoding'> }) => d.cause,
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
    (d: { cause: Cause<'malformed-xml'> }) => d.cause,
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
  'skipped-entity': warning(
    (d: { name: string }) =>
      `&${d.name}; reads as nothing: the document does not declare it, and an external DTD is never loaded`,
    'Type the character itself, or declare the entity in the DOCTYPE.',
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
