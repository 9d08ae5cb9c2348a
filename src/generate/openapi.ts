import { fileKind } from '../base/diagnostics/codes/definition.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import { createContext } from '../emit/context.js';
import { openApiText } from '../emit/openapi/document.js';
import type { OpenApiOptions } from '../emit/options.js';
import { describeKind, itemsOf, type Definition } from '../model/definition/either.js';

/** The OpenAPI document of a sound definition, as text. Undefined if the run has failed. */
export function exportOpenApi(definition: Definition, options: OpenApiOptions, reporter: Reporter): string | undefined {
  if (definition.kind !== 'objects') {
    const details = { found: describeKind(definition), wanted: fileKind.objects };
    reporter.report('unfit-definition', definition.place, details);
    return undefined;
  }
  const { describe } = createContext('ogen', definition, itemsOf(definition), options, reporter);
  const text = openApiText(definition, { describe, only: options.service }, reporter);
  return reporter.failed ? undefined : text;
}
