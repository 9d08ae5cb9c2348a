/**
 * owgen as a library. Each function is pure: sources go in, files and diagnostics come out, and nothing touches
 * the disk. A fault in the input is a diagnostic, never an exception.
 */
import type { Diagnostic, WarningOptions } from './base/diagnostics/diagnostic.js';
import { Reporter } from './base/diagnostics/reporter.js';
import type { Generation } from './emit/context.js';
import { generateObjects } from './generate/objects.js';
import type { OgenOptions, OpenApiOptions, ValidateOptions, WgenOptions } from './emit/options.js';
import type { GeneratedFile } from './base/file.js';
import type { Source } from './base/source.js';
import { generateWrappers } from './generate/wrappers.js';
import { loadDefinition, loadRules } from './generate/load.js';
import { exportOpenApi } from './generate/openapi.js';
import { Validator } from './rules/validate.js';

export type * from './emit/json/schema.js';
export type {
  Diagnostic,
  GeneratedFile,
  OgenOptions,
  OpenApiOptions,
  Source,
  ValidateOptions,
  WarningOptions,
  WgenOptions,
};

export interface Result {
  /** False if any diagnostic is an error. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export interface GeneratorResult extends Result {
  /** The folder, below the include path, that the paths of the files are relative to. Empty unless `ok`. */
  readonly module: string;
  /** Empty unless `ok`. */
  readonly files: readonly GeneratedFile[];
}

export interface ExportResult extends Result {
  /** Empty unless `ok`. */
  readonly text: string;
}

/**
 * Generates C objects and their reference.
 *
 * @example
 * const { ok, files } = ogen({ path: 'myapp.xml', content: readFileSync('myapp.xml') });
 */
export function ogen(definition: Source, options: OgenOptions = {}): GeneratorResult {
  const reporter = new Reporter(options);
  return generatorResult(generateObjects(definition, options, reporter), reporter);
}

/** Generates typed C wrappers over XML nodes, or plain structs, and their reference, from a definition or a schema. */
export function wgen(definition: Source, options: WgenOptions = {}): GeneratorResult {
  const reporter = new Reporter(options);
  return generatorResult(generateWrappers(definition, options, reporter), reporter);
}

/** Checks a document against a wrapper definition or a schema, with the verdicts of the generated `validate`. */
export function validate(definition: Source, document: Source, options: ValidateOptions = {}): Result {
  const reporter = new Reporter(options);
  const rules = loadRules(definition, options, reporter);
  if (rules) new Validator(rules, reporter, options.withDefaults).validate(document);
  // A copy is plain data, with its message worded.
  return { ok: !reporter.failed, diagnostics: reporter.diagnostics.map((one) => ({ ...one })) };
}

/** Describes the services of an object definition, and its objects that have JSON, as OpenAPI 3.1 in JSON. */
export function openapi(definition: Source, options: OpenApiOptions = {}): ExportResult {
  const reporter = new Reporter(options);
  const loaded = loadDefinition(definition, options, reporter);
  const text = loaded && exportOpenApi(loaded, options, reporter);
  return { ok: text !== undefined, text: text ?? '', diagnostics: reporter.diagnostics };
}

function generatorResult(generation: Generation | undefined, { diagnostics }: Reporter): GeneratorResult {
  return {
    ok: generation !== undefined,
    module: generation?.model.module ?? '',
    files: generation?.files ?? [],
    diagnostics,
  };
}
