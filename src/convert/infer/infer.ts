import type { Reporter } from '../../diagnostics/reporter.js';
import type { ReadFile, Source } from '../../source.js';
import { parseDocument } from '../../xml/parse.js';
import { snakeCase } from './c-names.js';
import type { Draft } from './draft.js';
import { printDefinition } from './print.js';
import { Samples } from './samples.js';

export interface InferOptions {
  /** By default the module is named for the first root element. */
  readonly module?: string;
  /** Reads the files that a schema includes or imports. */
  readonly readFile?: ReadFile;
}

/** A wrapper definition for sample documents. Undefined if the run has failed. */
export function inferDefinition(
  sources: Iterable<Source>,
  options: InferOptions,
  reporter: Reporter,
): string | undefined {
  const samples = new Samples(reporter);
  for (const source of sources) {
    const root = parseDocument(source, reporter);
    if (root) samples.add(root);
  }
  const draft = samples.draft();
  return reporter.failed ? undefined : printDefinition(draft, options.module ?? moduleFor(draft));
}

function moduleFor({ roots }: Draft): string {
  const name = snakeCase(roots[0]?.name.replace(/^.*:/, '') ?? '');
  // The folder `rocs` is the runtime's.
  return name === '' || name === 'rocs' ? 'app' : name;
}
