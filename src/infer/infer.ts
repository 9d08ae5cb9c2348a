import { limitExceeded } from '../base/diagnostics/codes/input.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import { MAX_FILE_SIZE, type Source } from '../base/source.js';
import { compileRules } from '../rules/compile.js';
import { readSchemas, type SchemaOptions } from '../schema/read/schema.js';
import { checkSchemaRoot, isSchema } from '../schema/read/syntax.js';
import { parseDocument } from '../xml/parse.js';
import type { XmlElement } from '../xml/tree.js';
import { printDefinition } from './print.js';
import { Samples } from './samples.js';

/** A wrapper definition for some sample documents, or for some schemas. Undefined if the run has failed. */
export function inferDefinition(
  sources: Iterable<Source>,
  options: SchemaOptions,
  reporter: Reporter,
): string | undefined {
  const samples = new Samples(reporter);
  const schemas: XmlElement[] = [];
  let first: string | undefined;
  for (const source of sources) {
    const root = parseDocument(source, reporter);
    if (!root || (/\.xsd$/i.test(source.path) && !checkSchemaRoot(root, reporter))) continue;
    const isXsd = isSchema(root);
    if (first !== undefined && isXsd !== schemas.length > 0) {
      reporter.report('mixed-inputs', root, { isSchema: isXsd, other: first });
    } else {
      first ??= source.path;
      if (isXsd) schemas.push(root);
      else samples.add(root);
    }
  }
  if (first === undefined || reporter.errorCount > 0) return undefined;

  const set = schemas.length > 0 ? readSchemas(schemas, options, reporter) : samples.model(options.module);
  // This shows the faults of facets and patterns at their places in the schema.
  if (set?.isStrict) compileRules(set, reporter);
  if (!set || reporter.failed) return undefined;
  const definition = printDefinition(set);
  if (Buffer.byteLength(definition) <= MAX_FILE_SIZE) return definition;
  reporter.report('limit-exceeded', first, { limit: limitExceeded.definitionSize });
  return undefined;
}
