// From a file to a model, for all that takes a definition or a schema in its place.
import { fileKind } from '../base/diagnostics/codes/definition.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import type { Source } from '../base/source.js';
import type { Definition } from '../model/definition/either.js';
import { kindOf } from '../model/definition/kind.js';
import { readProject, type InterfaceSearch } from '../model/objects/read.js';
import { hasSchemaRules, type WrapperSet } from '../model/wrappers/model.js';
import { readWrappers } from '../model/wrappers/read.js';
import { compileRules } from '../rules/compile.js';
import type { Rules } from '../rules/tables.js';
import { readSchemas, type SchemaOptions } from '../schema/read/schema.js';
import { checkSchemaRoot, isSchema } from '../schema/read/syntax.js';
import { parseDefinition } from '../xml/parse.js';
import type { XmlElement } from '../xml/tree.js';

export interface LoadedWrappers {
  readonly set: WrapperSet;
  /** Absent where the definition has none of the rules of a schema, or has an error. */
  readonly rules?: Rules;
}

/** Reads a wrapper definition or a schema. The model is sound only if no error was reported. */
export function loadWrappers(source: Source, options: SchemaOptions, reporter: Reporter): LoadedWrappers | undefined {
  const root = parseDefinition(source, reporter);
  return root && withRules(reporter, () => readEitherWay(root, options, reporter));
}

/** The rules of a wrapper definition or a schema, whose own warnings are wgen's to give. Undefined after an error. */
export function loadRules(source: Source, options: SchemaOptions, reporter: Reporter): Rules | undefined {
  const errors = reporter.errorCount;
  const set = reporter.withoutWarnings(() => {
    const root = parseDefinition(source, reporter);
    return root && readEitherWay(root, options, reporter);
  });
  const rules = set && reporter.errorCount === errors ? compileRules(set, reporter) : undefined;
  return reporter.errorCount === errors ? rules : undefined;
}

/** Reads a definition of either kind, or a schema, whose warnings are its generator's to give. Undefined after an error. */
export function loadDefinition(
  source: Source,
  options: InterfaceSearch & SchemaOptions,
  reporter: Reporter,
): Definition | undefined {
  const errors = reporter.errorCount;
  const definition = reporter.withoutWarnings(() => {
    const root = parseDefinition(source, reporter);
    if (!root) return undefined;
    const hasName = root.attributes.some(({ name }) => name.toLowerCase() === 'name');
    const kind = isMeantAsSchema(root) ? 'wrappers' : (kindOf(root) ?? (hasName ? 'objects' : undefined));
    if (kind === 'objects') return readProject(root, options, reporter);
    if (kind === 'wrappers') return withRules(reporter, () => readEitherWay(root, options, reporter))?.set;
    reporter.report('unfit-definition', root, { found: fileKind[kind ?? 'neither'], wanted: fileKind.either });
    return undefined;
  });
  return reporter.errorCount === errors ? definition : undefined;
}

export function isMeantAsSchema(root: XmlElement): boolean {
  return isSchema(root) || (/\.xsd$/i.test(root.source.path) && kindOf(root) === undefined);
}

function readEitherWay(root: XmlElement, options: SchemaOptions, reporter: Reporter): WrapperSet | undefined {
  if (!isMeantAsSchema(root)) {
    const set = readWrappers(root, reporter);
    return set && options.module !== undefined ? { ...set, module: options.module } : set;
  }
  // What a definition cannot say is for `infer` to tell. A missing file changes verdicts, so that is always told.
  return checkSchemaRoot(root, reporter)
    ? reporter.asAdvice(['unread-schema'], () => readSchemas([root], options, reporter))
    : undefined;
}

/** Some faults show only when the rules are worked out. */
function withRules(reporter: Reporter, read: () => WrapperSet | undefined): LoadedWrappers | undefined {
  const errors = reporter.errorCount;
  const set = read();
  return (
    set && {
      set,
      rules: reporter.errorCount === errors && hasSchemaRules(set) ? compileRules(set, reporter) : undefined,
    }
  );
}
