// The server of a service: the tables, and for each route a function that passes the arguments on.
import headerTemplate from '../../../templates/services/server-header.njk';
import sourceTemplate from '../../../templates/services/server-source.njk';
import { plainComment } from '../../c/comments.js';
import { serverName } from '../../model/objects/generated-names.js';
import type { ObjectType, Project } from '../../model/objects/model.js';
import { endPaths, routesOf, type Payload, type Route } from '../../model/objects/services/model.js';
import { handleOf, headerOf } from '../../model/objects/signatures.js';
import { textTemplate } from '../render.js';
import { routeTables } from './routes-view.js';
import type { EndFiles } from './sources.js';

interface Names {
  readonly name: string;
  readonly server: string;
}

interface CallView {
  readonly name: string;
  readonly doc: string;
  /** The instance, as the interface that declares the function. */
  readonly self: string;
  readonly inputs: readonly string[];
  readonly result: string | undefined;
}

interface HeaderView extends Names {
  readonly interfaceHeader: string;
}

interface SourceView extends Names {
  readonly header: string;
  readonly tables: string;
  readonly calls: readonly CallView[];
}

const renderHeader = textTemplate<HeaderView>(headerTemplate);
const renderSource = textTemplate<SourceView>(sourceTemplate);

export function serverFiles(type: ObjectType, project: Project): EndFiles {
  const names = { name: type.name, server: serverName(type) };
  return {
    header: renderHeader({ ...names, interfaceHeader: headerOf(type) }),
    source: renderSource({
      ...names,
      header: `${type.module}/${endPaths(type, 'server').header}`,
      tables: routeTables(type, project),
      calls: routesOf(type).map((route) => callView(route, type)),
    }),
  };
}

function callView({ method, call, owner }: Route, type: ObjectType): CallView {
  return {
    name: method.name,
    doc: plainComment([`${call.verb} ${call.path}`]),
    self: owner === type ? 'inst' : `(${handleOf(owner)})inst`,
    inputs: call.inputs.map((input, index) => `*(${inputType(input)}*)in[${index}]`),
    result: call.result && method.type,
  };
}

function inputType({ isList, holds, type }: Payload): string {
  if (isList) return 'iOList';
  return holds.kind === 'string' ? 'char*' : type;
}
