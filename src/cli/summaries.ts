/** What each command does, in the order of the help. */
export const SUMMARIES = {
  init: 'writes a small working C project into DIR',
  ogen: 'writes C objects and their reference from a definition',
  wgen: 'writes typed C wrappers over XML nodes, and their reference',
  runtime: 'writes the bundled C runtime into DIR',
  validate: 'checks documents against a wrapper definition',
  infer: 'prints a wrapper definition for samples or an XSD',
  export: 'prints a definition as an XSD, as JSON or for translators',
  diff: 'says what a change of definition breaks',
};

export type CommandName = keyof typeof SUMMARIES;

export function isCommand(word: string | undefined): word is CommandName {
  return word !== undefined && Object.hasOwn(SUMMARIES, word);
}
