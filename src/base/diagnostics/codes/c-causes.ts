// The causes of the codes about names, constants and skeletons in C.
import { causes } from '../entry.js';

export const badName = causes('bad-name', {
  noIdentifier: 'a C name has only the letters A to Z, digits and "_", and starts with no digit',
  keyword: 'it is a C keyword',
  macro: 'it is a macro that generated C always sees',
  declared: 'it is a name of <stdlib.h>, which generated C always includes',
  noValue: 'it starts with a letter or "_", and has only the letters A to Z, digits and the marks _ - . :',
  noPart: 'a C name has only the letters A to Z, digits and "_"; give it a wrappername of those',
  noXmlName: 'it is not a name in XML',
});

export const nameOwner = causes('library-name', {
  library: 'the C library',
  runtime: 'the runtime',
  definition: 'this definition',
});

export const badConstant = causes('bad-constant', {
  empty: 'it is empty',
  noNumber: 'it is not a number',
  notWhole: 'it is not a whole number',
  notFinite: 'C89 has no such constant',
  multibyte: 'it takes more than one byte',
  outside: (d: { min: bigint; max: bigint }) => `it must be from ${String(d.min)} to ${String(d.max)}`,
  octal: 'C reads a leading 0 as octal',
  tooSmall: 'it is too close to 0',
  tooLarge: 'it is too large',
  overflow: 'it overflows',
  division: 'it divides by 0',
  shift: 'it shifts past the width of its type',
  complement: '"~" needs a whole number',
  realOperand: (d: { operator: string }) => `"${d.operator}" needs whole numbers`,
  enumRange: 'C keeps an enum within an int',
  enumSyntax: 'write a whole number: decimal, or hexadecimal after 0x',
});

export const suspectConstant = causes('suspect-constant', {
  unquoted: 'goes into the C without quotes; a text has vt="string"',
  noTruth: 'is neither true nor false, and counts as False',
  cut: 'gives only its first character',
  undeclared: (d: { name: string }) => `goes into the C as written, and compiles only where ${d.name} is declared`,
});

export const unsureSkeleton = causes('unsure-skeleton', {
  openComment: 'this comment does not end',
  openString: 'this string does not end',
  openCharacter: 'this character constant does not end',
  openIf: 'this #if has no #endif',
  openBrace: 'this brace is not closed, at least in the first branch of each #if',
  strayBrace: 'this brace closes nothing, at least in the first branch of each #if',
  strayDirective: (d: { word: string }) => `this #${d.word} has no #if`,
  trigraphs: 'it has trigraphs for braces',
  digraphs: 'it has digraphs for braces',
  brackets: (d: { limit: number }) => `this declaration has more than ${d.limit} brackets`,
  nesting: 'its macros or includes nest too deeply',
  noMap: (d: { filename: string }) => `it does not include ${d.filename}.fm`,
  secondMap: (d: { filename: string }) => `it includes ${d.filename}.fm twice`,
  nestedMap: (d: { filename: string }) => `it includes ${d.filename}.fm inside a declaration`,
  unreadHead: (d: { name: string }) => `this may be the start of ${d.name}`,
  unknownMacro: (d: { macro: string; name: string }) => `the macro ${d.macro} may define ${d.name}`,
  unreadInclude: (d: { path: string; name: string }) => `${d.path}, which was not found, may have ${d.name}`,
});
