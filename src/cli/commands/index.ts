import type { Command } from '../command.js';

interface Listing {
  readonly summary: string;
  /** A command's code is loaded only when it runs. */
  readonly load: () => Promise<{ command: Command }>;
}

/** In the order of the help. */
export const COMMANDS = new Map<string, Listing>([
  ['init', { summary: 'writes a small working C project into DIR', load: () => import('./init.js') }],
  ['ogen', { summary: 'writes C objects and their reference from a definition', load: () => import('./ogen.js') }],
  ['wgen', { summary: 'writes typed C wrappers over XML nodes, and their reference', load: () => import('./wgen.js') }],
  ['runtime', { summary: 'writes the bundled C runtime into DIR', load: () => import('./runtime.js') }],
  ['validate', { summary: 'checks documents against a wrapper definition', load: () => import('./validate.js') }],
  ['infer', { summary: 'prints a wrapper definition for samples or an XSD', load: () => import('./infer.js') }],
  [
    'export',
    { summary: 'prints a definition as an XSD, as JSON or for translators', load: () => import('./export.js') },
  ],
  ['diff', { summary: 'says what a change of definition breaks', load: () => import('./diff.js') }],
]);
