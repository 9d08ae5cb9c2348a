// The services of a definition, as OpenAPI 3.1.
import { noOpenApi } from '../../base/diagnostics/codes/convert.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { groupBy } from '../../base/group.js';
import type { Describe, Documented } from '../../model/definition/model.js';
import { derivesJson } from '../../model/objects/json/model.js';
import { objectShape } from '../../model/objects/json/shape.js';
import type { ObjectType, Project, Variable } from '../../model/objects/model.js';
import { namesInPath, routeKey, routesOf, type Route } from '../../model/objects/services/model.js';
import { isCredential, operationOf, type Tools } from './operations.js';
import { Schemas, type Notes, type Part } from './schemas.js';

/** A route, and the services that have it: more than one where it is inherited. */
interface Entry extends Route {
  readonly services: ObjectType[];
}

/** The text of the document for one service, or without `only` for all. Undefined after an error. */
export function openApiText(
  project: Project,
  { describe, only }: { describe: Describe; only?: string },
  reporter: Reporter,
): string | undefined {
  const services = chosenServices(project, only, reporter);
  const entries = services && entriesOf(services, reporter);
  if (!entries) return undefined;
  const notes = notesOf(project, describe);
  const schemas = new Schemas(project, notes);
  if (only === undefined) for (const type of jsonObjects(project)) schemas.of(objectShape(type, project));
  const sole = services.length === 1 ? services[0] : undefined;
  const paths = pathsOf(entries, sole !== undefined, { project, schemas, notes });
  const hasCredential = entries.some(({ call }) => call.inputs.some(isCredential));
  const document = {
    openapi: '3.1.0',
    info: {
      title: project.title ?? sole?.name ?? project.name,
      version: project.revision ?? '0',
      description: sole && notes(sole).description,
    },
    servers: sole && serversOf([sole], project),
    tags: services.map((type) => ({ name: type.name, description: notes(type).description })),
    paths,
    components: {
      schemas: schemas.components(),
      securitySchemes: hasCredential
        ? { Authorization: { type: 'apiKey', in: 'header', name: 'Authorization' } }
        : undefined,
    },
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}

function jsonObjects({ types }: Project): ObjectType[] {
  return types.filter((type) => type.generated && derivesJson(type));
}

function chosenServices(project: Project, only: string | undefined, reporter: Reporter): ObjectType[] | undefined {
  const all = project.types.filter(({ service }) => service);
  const chosen = all.filter(({ name }) => only === undefined || name === only);
  if (chosen.length > 0 || (only === undefined && jsonObjects(project).length > 0)) return chosen;
  const names = all.map(({ name }) => name);
  reporter.report('no-openapi', project.place, {
    cause: only === undefined ? noOpenApi.nothing : noOpenApi.unknownService({ name: only }),
    suggestion: only === undefined ? undefined : suggest(only, names),
  });
  return undefined;
}

function entriesOf(services: readonly ObjectType[], reporter: Reporter): Entry[] | undefined {
  const entries = new Map<string, Entry>();
  const errors = reporter.errorCount;
  for (const type of services) {
    for (const route of routesOf(type)) {
      const key = routeKey(route.call);
      const entry = entries.get(key) ?? { ...route, services: [] };
      entries.set(key, entry);
      if (entry.method === route.method) entry.services.push(type);
      else {
        const cause = noOpenApi.sharedRoute({ route: key, first: entry.owner.name, second: type.name });
        reporter.report('no-openapi', route.call.place, { cause });
      }
    }
  }
  return reporter.errorCount === errors ? [...entries.values()] : undefined;
}

/** Paths that differ only in the names of their parameters are one to OpenAPI, so the first gives the names. */
function pathsOf(entries: readonly Entry[], hasOneService: boolean, tools: Tools): Part {
  const groups = groupBy(entries, ({ call }) => routeKey({ ...call, verb: 'GET' }));
  const paths = [...groups.values()].map((group) => {
    const path = group[0].call.path;
    const operations = group.map(({ method, call, owner, services }) => {
      const nameInPath = (key: string): string => namesInPath({ path })[namesInPath(call).indexOf(key)] ?? key;
      const operation = {
        tags: services.map(({ name }) => name),
        operationId: hasOneService ? method.name : `${owner.name}.${method.name}`,
        ...tools.notes(method),
        ...operationOf(call, nameInPath, tools),
        servers: hasOneService ? undefined : serversOf(services, tools.project),
      };
      return [call.verb.toLowerCase(), operation] as const;
    });
    return [path, Object.fromEntries(operations)] as const;
  });
  return Object.fromEntries(paths);
}

function serversOf(services: readonly ObjectType[], project: Project): Part[] | undefined {
  const servers = services.flatMap(({ service }) => service?.servers ?? []);
  const parts = servers.map(({ name, url, remark }) => ({
    url,
    description: remark ? `${literal(name)}: ${project.markdown ? remark : literal(remark)}` : literal(name),
  }));
  return parts.length > 0 ? parts : undefined;
}

function notesOf({ markdown }: Project, describe: Describe): Notes {
  return (item: Documented & Partial<Pick<Variable, 'unit' | 'range'>>) => {
    const facts = Object.entries({
      Unit: item.unit,
      Range: item.range,
      Since: item.since,
      Deprecated: item.deprecated,
    });
    const paragraphs = [
      markdown ? describe(item) : literal(describe(item)),
      ...facts.map(([label, value]) => value && `${label}: ${literal(value)}`),
    ];
    return {
      description: paragraphs.filter(Boolean).join('\n\n') || undefined,
      deprecated: item.deprecated !== undefined || undefined,
    };
  };
}

/** Plain text as CommonMark, which all descriptions of OpenAPI are. */
function literal(text: string): string {
  return text.replace(/[\\`*<[]|&(?=#?\w+;)|(?<![^\W_])_|_(?![^\W_])|^[#>]/gm, '\\$&');
}
