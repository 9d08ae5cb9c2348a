// The client of a service: the tables of its routes, and for each a function that hands its arguments to the runtime.
import headerTemplate from '../../../templates/services/client-header.njk';
import sourceTemplate from '../../../templates/services/client-source.njk';
import { docComment } from '../../c/comments.js';
import { freeName } from '../../c/identifiers.js';
import { BASE_FUNCTIONS } from '../../model/objects/base.js';
import { clientConstructor } from '../../model/objects/generated-names.js';
import type { ObjectType, Project } from '../../model/objects/model.js';
import { endPaths, routesOf, type Route } from '../../model/objects/services/model.js';
import { assignable, functionHead, headerOf, parameterName } from '../../model/objects/signatures.js';
import { textTemplate } from '../render.js';
import { routeTables } from './routes-view.js';

interface FileView {
  readonly name: string;
  readonly constructorName: string;
  readonly header: string;
}

interface CallView {
  readonly name: string;
  readonly head: string;
  readonly result: { readonly type: string; readonly name: string } | undefined;
  /** The local that points to each of `inputs`. */
  readonly array: string;
  readonly inputs: readonly { readonly index: number; readonly name: string }[];
  readonly arguments: string;
}

interface HeaderView extends FileView {
  readonly guard: string;
  readonly comment: string;
}

interface SourceView extends FileView {
  readonly tables: string;
  readonly calls: readonly CallView[];
  /** The functions of `struct OBase`. */
  readonly base: string;
}

const renderHeader = textTemplate<HeaderView>(headerTemplate);
const renderSource = textTemplate<SourceView>(sourceTemplate);

export function clientFiles(type: ObjectType, project: Project): { header: string; source: string } {
  const names = { name: type.name, constructorName: clientConstructor(type) };
  return {
    header: renderHeader({
      ...names,
      header: headerOf(type),
      guard: `__client_${type.name}_H`,
      comment: comment(type),
    }),
    source: renderSource({
      ...names,
      header: `${type.module}/${endPaths(type, 'client').header}`,
      tables: routeTables(type, project),
      calls: routesOf(type).map(callView),
      base: BASE_FUNCTIONS.map(({ name }) => (name === 'name' ? 'ogen_name' : 'NULL')).join(', '),
    }),
  };
}

function comment({ name, service }: ObjectType): string {
  const servers = (service?.servers ?? []).map((server, index) => {
    return `- "${server.name}"${index === 0 ? ' (the default)' : ''}: ${server.url} ${server.remark}`.trim();
  });
  return docComment([
    `An iI${name} that sends each call to a server. Threads may share it, and base.del deletes it.`,
    servers.length > 0 ? `options->server may be:\n${servers.join('\n')}` : 'options->url says where the server is.',
    '@param options NULL for the defaults.\n@return NULL, with the error set, if an option cannot work.',
  ]);
}

function callView(route: Route, position: number): CallView {
  const { method, call } = route;
  const parameters = method.parameters.map(parameterName);
  const inputs = parameters.slice(1, -1).map((name, index) => ({ index, name }));
  const array = freeName('inputs', parameters);
  const result = call.result && { type: assignable(method.type), name: freeName('result', parameters) };
  const name = `ogen_call_${method.name}`;
  return {
    name,
    head: functionHead(route, name),
    result,
    array,
    inputs,
    arguments: [
      parameters[0],
      `&ogen_routes[${position}]`,
      inputs.length > 0 ? array : 'NULL',
      result ? `&${result.name}` : 'NULL',
      parameters.at(-1),
    ].join(', '),
  };
}
