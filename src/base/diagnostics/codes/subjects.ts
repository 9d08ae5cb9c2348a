import { causes } from '../entry.js';

/** The thing in a definition that a message is about. */
export const subject = causes('subject', {
  object: 'an object',
  interface: 'an interface',
  enum: 'an enum',
  value: 'a value',
  namedObject: (d: { name: string }) => `the object "${d.name}"`,
  dataOf: (d: { name: string }) => `the data of "${d.name}"`,
});
