import { describeKind, itemsOf, type Definition } from '../../model/definition/either.js';
import { jsonModel } from '../../emit/json/model.js';
import { exportOpenApi } from '../../generate/openapi.js';
import { exportSchema } from '../../generate/schema.js';
import { exportDescriptions } from '../../emit/descriptions/export.js';
import { readDescriptions } from '../../model/descriptions/read.js';
import { hint } from '../../base/diagnostics/entry.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { UsageError } from '../arguments.js';
import { WARNING_FLAGS, type Command } from '../command.js';
import { describerFor, loadDefinition, MOUNTPOINT_FLAG } from '../definitions.js';
import { SCHEMA_FLAGS } from '../schemas.js';
import { LANGUAGE_FLAGS, languageOptions } from '../languages.js';
import type { Run } from '../run.js';
import { fileKind } from '../../base/diagnostics/codes/definition.js';

/** Undefined after an error. */
type Exporter = (definition: Definition, run: Run) => string | undefined;

const EXPORTERS = new Map<string, Exporter>([
  ['xsd', asSchema],
  ['json', (definition, run) => `${JSON.stringify(jsonModel(definition, describerFor(run, definition)), null, 2)}\n`],
  ['openapi', asOpenApi],
  ['descriptions', asDescriptions],
]);

const XML_SCHEMA_FLAG = {
  name: 'xml-xsd',
  value: 'LOCATION',
  help: 'for xsd: import the xml: attributes from here, such as a copy of schemas/xml.xsd',
};

const SERVICE_FLAG = { name: 'service', value: 'NAME', help: 'for openapi: describe only this service' };

export const command: Command = {
  operands: 'xsd|json|openapi|descriptions FILE',
  flags: [...LANGUAGE_FLAGS, MOUNTPOINT_FLAG, ...SCHEMA_FLAGS, XML_SCHEMA_FLAG, SERVICE_FLAG, ...WARNING_FLAGS],
  run(run) {
    const [form = '', path = ''] = run.args.operands;
    const exporter = EXPORTERS.get(form);
    if (!exporter) {
      throw new UsageError(
        `the form is xsd, json, openapi or descriptions, not "${form}"${hint(suggest(form, EXPORTERS.keys()))}`,
      );
    }
    const definition = loadDefinition(run, path);
    const text = definition && exporter(definition, run);
    run.document(text ?? '');
    return text !== undefined;
  },
};

function asSchema(definition: Definition, run: Run): string | undefined {
  if (definition.kind === 'wrappers') {
    const options = { describe: describerFor(run, definition), xmlSchema: run.args.value('xml-xsd') };
    const text = exportSchema(definition, options, run.reporter);
    return run.reporter.failed ? undefined : text;
  }
  const details = { found: describeKind(definition), wanted: fileKind.wrappers };
  run.reporter.report('unfit-definition', definition.place, details);
  return undefined;
}

function asOpenApi(definition: Definition, run: Run): string | undefined {
  return exportOpenApi(definition, { ...languageOptions(run), service: run.args.value('service') }, run.reporter);
}

function asDescriptions(definition: Definition, run: Run): string {
  const { languages = [], descriptions = [] } = languageOptions(run);
  const known = readDescriptions(descriptions, run.reporter);
  return exportDescriptions(itemsOf(definition), known, languages.length > 0 ? languages : ['en'], run.reporter);
}
