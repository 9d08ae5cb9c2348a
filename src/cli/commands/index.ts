import type { Command } from '../command.js';
import type { CommandName } from '../summaries.js';

/** A command's code is loaded only when it runs. */
export const COMMANDS: Readonly<Record<CommandName, () => Promise<{ command: Command }>>> = {
  init: () => import('./init.js'),
  ogen: () => import('./ogen.js'),
  wgen: () => import('./wgen.js'),
  runtime: () => import('./runtime.js'),
  validate: () => import('./validate.js'),
  infer: () => import('./infer.js'),
  export: () => import('./export.js'),
  diff: () => import('./diff.js'),
};
