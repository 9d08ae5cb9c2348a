// The causes of the codes about the functions, parents and interfaces of objects.
import { causes } from '../entry.js';

export const badSignature = causes('bad-signature', {
  isVoid: 'it is void',
  earlyTail: '"..." must come last, after a named parameter',
  hiddenType: (d: { hider: string; hidden: string }) => `the parameter "${d.hider}" hides the type of "${d.hidden}"`,
});

/** What is wrong with a row of types that each rest on the next, as parents or as interfaces. */
export const badChain = causes('chain', {
  cycle: 'that makes a cycle',
  tooLong: (d: { limit: number }) => `that makes a chain of more than ${d.limit}`,
});

export const badParent = causes('bad-parent', {
  unknown: 'this file has no object of that name',
  isInterface: (d: { parent: string }) => `that is an interface; write interface="${d.parent}"`,
  nobase: (d: { name: string }) => `${d.name} is nobase, so it has no instances with data`,
  notGenerated: (d: { parent: string }) => `${d.parent} has createobject="false", so it has no C`,
  secondStart: (d: { interface: string; root: string }) =>
    `its struct cannot start with both that and the interface ${d.interface}; give the interface to ${d.root}`,
  variadic: (d: { name: string }) => `C cannot pass on the "..." of ${d.name}; override it, or give it a va_list`,
  includedFirst: (d: { includer: string; subclass: string }) =>
    `${d.includer} includes its header, so C would meet it before its parent; move that include to <data>, and write struct O${d.subclass}* for iO${d.subclass}`,
});

export const unknownInterface = causes('unknown-interface', {
  syntax: 'write it as "$PATH:Name"',
  noFile: (d: { paths: readonly string[] }) => `there is no file ${d.paths.join(' or ')}`,
  absent: (d: { file?: string }) => `${d.file ?? 'this file'} has none of that name`,
});

export const interfaceMismatch = causes('interface-mismatch', {
  nobase: (d: { name: string }) => `only ${d.name} is nobase, so their structs would differ`,
});
