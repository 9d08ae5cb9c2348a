import { advice, causes, error, hint, quote, warning, type Cause, type Suggestion } from '../entry.js';

/** What a file is, or should be. */
export const fileKind = causes('file-kind', {
  objects: 'an object definition',
  wrappers: 'a wrapper definition',
  descriptions: 'a description file',
  either: 'an object or a wrapper definition',
  neither: 'no definition: its root has neither "name" nor "modulename"',
});

const READERS = { objects: 'ogen', wrappers: 'wgen', descriptions: 'ogen or wgen after -desc' };

export const badPath = causes('bad-path', {
  character: (d: { character: string }) => `it holds ${JSON.stringify(d.character)}`,
  dots: 'it is empty, or starts or ends with "."',
  tooLong: (d: { limit: number }) => `it is longer than ${d.limit} bytes`,
  portableTaken: (d: { path: string }) => `Windows cannot hold it, and ${d.path} is taken`,
  noLanguage: 'a language is a tag such as "de" or "de-CH"',
  noInclude: 'it cannot stand in an #include',
});

/** What gives a part of a path, where no attribute does. */
export const pathSource = causes('bad-path', { language: 'the language', name: 'the name', module: 'the module' });

/** Faults in what a definition or a description file says. */
export const definitionCodes = {
  'wrong-kind': error(
    (d: { kind: keyof typeof READERS }) => `this is ${fileKind[d.kind]}; give it to ${READERS[d.kind]}`,
    'Object definitions go to `ogen`, wrapper definitions to `wgen`, and description files after `-desc`.',
  ),
  'missing-attribute': error(
    (d: { element: string; name: string }) => `<${d.element}> needs the attribute ${quote(d.name)}`,
    'Add the attribute, with a value.',
  ),
  'unknown-attribute': warning(
    (d: { element: string; name: string; suggestion?: Suggestion }) =>
      `<${d.element}> has no attribute ${quote(d.name)}, so it is ignored${hint(d.suggestion)}`,
    'Correct its spelling, or remove it.',
  ),
  'unknown-element': warning(
    (d: { parent: string; name: string; suggestion?: Suggestion }) =>
      `<${d.name}> has no meaning in <${d.parent}>, so it is ignored${hint(d.suggestion)}`,
    'Correct its spelling, move it to an element that may hold it, or remove it.',
  ),
  'suspect-node': warning(
    (d: { name: string; suggestion: string }) =>
      `<${d.name}> is taken as a node, but has the attributes of a member${hint(d.suggestion)}`,
    'In a wrapper definition every element but `var` and `const` is a node. Correct the spelling.',
  ),
  'stray-text': warning(
    (d: { text: string; parent: string }) => `the text ${quote(d.text)} in <${d.parent}> is ignored`,
    'Definitions say everything in attributes. Move the text to `remark`, or remove it.',
  ),
  'bad-flag': warning(
    (d: { name: string; value: string }) =>
      `${d.name}=${quote(d.value)} is neither true nor false, and counts as false`,
    'Write `true` or `false`.',
  ),
  'bad-value': error(
    (d: { name: string; value: string; expected: Cause<'bad-value'>; suggestion?: Suggestion }) =>
      `${d.name}=${quote(d.value)} must be ${d.expected}${hint(d.suggestion)}`,
    'Give one of the values that the message names.',
  ),
  'bad-name': error(
    (d: { name: string; what: string; cause: Cause<'bad-name'> }) =>
      `${quote(d.name)} cannot name ${d.what}: ${d.cause}`,
    'Choose another name. A node or a var can keep its name in documents and take a `wrappername` for C.',
  ),
  'bad-path': error(
    (d: { name: string; value: string; cause: Cause<'bad-path'> }) =>
      `${d.name} ${quote(d.value)} cannot be part of a file name: ${d.cause}`,
    'Use a plain name. Output never leaves its folder; `--out` chooses that.',
  ),
  'name-clash': error(
    (d: { what: string; other: string; result: string }) => `${d.what} and ${d.other} both come to ${d.result}`,
    'Rename one of the two, or give it a `wrappername`, `implname` or `filename`. File names must differ in more than case.',
  ),
  'macro-clash': error(
    (d: { name: string; owner: string }) =>
      `the C of ${d.owner} needs ${quote(d.name)} both as this macro and as a name, so it cannot compile`,
    'Rename the macro. One in capitals meets no name of the generated C.',
  ),
  'windows-name': advice(
    (d: { path: string; portable?: string }) =>
      `Windows cannot hold ${quote(d.path)}, since that is the name of a device${d.portable ? `; --portable-names makes it ${quote(d.portable)}` : ''}`,
    'Give `--portable-names`, or another `wrappername`, `filename`, `docname` or module. If no one uses Windows, allow the warning.',
  ),
  'cpp-keyword': warning(
    (d: { name: string; renamed?: string }) =>
      `${quote(d.name)} is a C++ keyword, so ${d.renamed ? `it is written ${quote(d.renamed)}` : 'C++ cannot include this header'}`,
    'Rename it if C++ or C23 is to use the header.',
  ),
  'library-name': warning(
    (d: { what: string; name: string; owner: Cause<'library-name'> }) =>
      `${d.what} comes to ${quote(d.name)}, which ${d.owner} uses too`,
    'Rename it, or give a function an `implname`. See [names that are taken](names.md).',
  ),
  'unknown-type': error(
    (d: { type: string; suggestion?: Suggestion }) =>
      `a var cannot have the type ${quote(d.type)}${hint(d.suggestion)}`,
    'Use `string`, `bool`, `int`, `long`, `float`, `double` or a standard integer type.',
  ),
  'suspect-type': warning(
    (d: { type: string; suggestion: string }) =>
      `the type ${quote(d.type)} goes into the C as written${hint(d.suggestion)}`,
    'Correct the spelling. If the type is yours, allow the warning.',
  ),
  'bad-signature': error(
    (d: { name: string; cause: Cause<'bad-signature'> }) => `${quote(d.name)} cannot be declared in C: ${d.cause}`,
    'A variadic tail comes last, after a named parameter; no parameter or field is `void`.',
  ),
  'bad-constant': error(
    (d: { value: string; type: string; cause: Cause<'bad-constant'> }) =>
      `${quote(d.value)} does not fit ${d.type}: ${d.cause}`,
    'Correct the value or the type. After a leading `$`, the value is your own C and is not checked.',
  ),
  'suspect-constant': warning(
    (d: { value: string; cause: Cause<'suspect-constant'> }) => `the constant ${quote(d.value)} ${d.cause}`,
    'Write `true` or `false` for a `bool`. Put `$` before a value that is your own C.',
  ),
  'windows-path': warning(
    (d: { escape: string }) => `this looks like a Windows path, but "${d.escape}" is a C escape`,
    'Double each backslash, or use `/`.',
  ),
  'default-type': warning(
    (d: { value: string; type: string; taken: string }) =>
      `the default ${quote(d.value)} is not ${d.type}, and counts as ${d.taken}`,
    'Correct `defval` or `vt`.',
  ),
  'default-range': warning(
    (d: { value: string; range: string }) => `the default ${quote(d.value)} is outside the range ${quote(d.range)}`,
    'Correct `defval` or `range`. A default that stands for "not set" may stay: allow the warning.',
  ),
  'bad-range': warning(
    (d: { range: string; cause: Cause<'unreadable-range'> }) =>
      `the range ${quote(d.range)} allows anything, since ${d.cause}`,
    'Write it as [ranges](wrappers.md#ranges) are written, and move prose to `remark`.',
  ),
  'bad-cardinality': warning(
    (d: { value: string; cause: Cause<'unreadable-range'> }) =>
      `the cardinality ${quote(d.value)} counts as "n", since ${d.cause}`,
    'Write `n`, a number, or `A-B`.',
  ),
  'redefined-node': warning(
    (d: { name: string; first: string }) => `<${d.name}> differs from its definition at ${d.first}, which counts`,
    'Leave this occurrence empty. For other content under one name in documents, use another element with `xmlname`.',
  ),
  'undefined-node': warning(
    (d: { name: string; suggestion?: Suggestion }) =>
      `<${d.name}> refers to a node that this file does not define, so it is empty${hint(d.suggestion)}`,
    'Correct the name, or write `extern="true"` if another module defines it.',
  ),
  'unknown-interface': error(
    (d: { name: string; cause: Cause<'unknown-interface'>; suggestion?: Suggestion }) =>
      `the interface ${quote(d.name)} cannot be found: ${d.cause}${hint(d.suggestion)}`,
    'Correct the name or the path. The path is tried after MOUNTPOINT, then beside the definition.',
  ),
  'interface-mismatch': error(
    (d: { name: string; interface: string; cause: Cause<'interface-mismatch' | 'chain'> }) =>
      `${quote(d.name)} cannot implement ${quote(d.interface)}: ${d.cause}`,
    'An object and its interface must agree on `nobase`, and no interface may implement itself.',
  ),
  'unknown-id': warning(
    (d: { id: string; suggestion?: Suggestion }) =>
      `the description ${quote(d.id)} matches nothing${hint(d.suggestion)}`,
    'Correct the id, or remove the description.',
  ),
  'repeated-description': warning(
    (d: { id: string; language: string; first: string }) =>
      `${quote(d.id)} has another text in ${quote(d.language)} at ${d.first}, which this one replaces`,
    'Keep one of the two.',
  ),
  'unknown-language': warning(
    (d: { language: string; known: string }) =>
      `no description is in the language ${quote(d.language)}; they are in: ${d.known}`,
    'Correct `-lang`, or add the translations. Until then the page shows the remarks.',
  ),
};
