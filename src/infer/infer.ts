import { parse } from 'node:path';
import type { Reporter } from '../base/diagnostics/reporter.js';
import { limitExceeded } from '../base/diagnostics/codes/input.js';
import { MAX_FILE_SIZE, type ReadFile, type Source } from '../base/source.js';
import { localName } from '../xml/namespaces.js';
import { parseDocument } from '../xml/parse.js';
import type { XmlElement } from '../xml/tree.js';
import { snakeCase } from './c-names.js';
import type { Draft } from './draft.js';
import { printDefinition } from './print.js';
import { Samples } from './samples.js';
import { loadSchemas } from '../schema/read/load.js';
import type { Prefixes } from '../schema/read/names.js';
import { draftOfSchemas } from '../schema/read/schema.js';
import { isSchema, XSD_NAMESPACE } from '../schema/read/syntax.js';

export interface InferOptions {
  /** By default the module is named for the root element, or for the file of a schema that has several. */
  readonly module?: string;
  /** For schemas. By default documents are taken to use the prefixes of the schema. */
  readonly prefixes?: Prefixes;
  /** Reads the files that a schema includes or imports. Without it there are none. */
  readonly readFile?: ReadFile;
}

/** A wrapper definition for some sample documents, or for some schemas. Undefined if the run has failed. */
export function inferDefinition(
  sources: Iterable<Source>,
  options: InferOptions,
  reporter: Reporter,
): string | undefined {
  const { module, prefixes = new Map<string, string>(), readFile = () => undefined } = options;
  const samples = new Samples(reporter);
  const schemas: XmlElement[] = [];
  let first: string | undefined;
  for (const source of sources) {
    const root = parseDocument(source, reporter);
    if (!root) continue;
    const isXsd = isSchema(root);
    if (!isXsd && /\.xsd$/i.test(source.path)) {
      reporter.report('bad-schema', root, {
        cause: `the root of a schema is <schema>, in the namespace ${XSD_NAMESPACE}`,
      });
    } else if (first !== undefined && isXsd !== schemas.length > 0) {
      reporter.report('mixed-inputs', root, { isSchema: isXsd, other: first });
    } else {
      first ??= source.path;
      if (isXsd) schemas.push(root);
      else samples.add(root);
    }
  }
  if (first === undefined || reporter.errorCount > 0) return undefined;

  const draft =
    schemas.length > 0 ? draftOfSchemas(loadSchemas(schemas, readFile, reporter), prefixes, reporter) : samples.draft();
  if (!draft || reporter.failed) return undefined;
  const definition = printDefinition(draft, module ?? moduleFor(draft, schemas[0]));
  if (Buffer.byteLength(definition) <= MAX_FILE_SIZE) return definition;
  reporter.report('limit-exceeded', first, { limit: limitExceeded.definitionSize });
  return undefined;
}

function moduleFor({ roots }: Draft, schema: XmlElement | undefined): string {
  const name = snakeCase(schema && roots.length > 1 ? parse(schema.source.path).name : localName(roots[0]?.name ?? ''));
  // The folder `rocs` is the runtime's.
  return name === '' || name === 'rocs' ? 'app' : name;
}
