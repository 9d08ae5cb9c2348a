import { Reporter } from '../base/diagnostics/reporter.js';
import type { WrapperSet } from '../model/wrappers/model.js';
import { checkValue } from '../rules/values/check.js';
import { ValueRules } from '../rules/values/compile.js';
import { documentSchema } from '../schema/export/documents.js';
import type { ExportOptions } from '../schema/export/target.js';

/** The XSD for the documents of a sound definition. What it cannot say is reported. */
export function exportSchema(set: WrapperSet, options: Omit<ExportOptions, 'accepts'>, reporter: Reporter): string {
  const rules = new ValueRules(new Reporter());
  return documentSchema(
    set,
    { ...options, accepts: (type, text) => !checkValue(rules.of(type), text, undefined) },
    reporter,
  );
}
