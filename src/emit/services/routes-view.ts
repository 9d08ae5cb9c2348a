// The tables of templates/runtime/json/ow_route.h, of which each end of a service has its own copy.
import routesTemplate from '../../../templates/services/routes.njk';
import { stringLiteral } from '../../c/strings.js';
import type { ObjectType, Project } from '../../model/objects/model.js';
import { isBorrowed, payloadsOf, routesOf, type Route } from '../../model/objects/services/model.js';
import { payloadDeclarations, payloadInitializer } from '../objects/json/payloads.js';
import { textTemplate } from '../render.js';

interface RouteView {
  readonly name: string;
  readonly verb: string;
  readonly path: string;
  readonly inputs: readonly { readonly name: string; readonly place: string; readonly type: string }[];
  readonly returns: string;
  readonly result: string | undefined;
  readonly timeoutMs: number;
  readonly cache: string;
  readonly cacheMs: number;
}

interface RoutesView {
  readonly name: string;
  readonly declarations: string;
  readonly routes: readonly RouteView[];
  readonly servers: readonly { readonly name: string; readonly url: string }[];
}

const render = textTemplate<RoutesView>(routesTemplate);

/**
 * C that ends in `static const OwService ogen_service`, whose `ogen_routes` are in the order of `routesOf`. It stands
 * after the includes of the service's header and of "owgen/json/ow_route.h".
 */
export function routeTables(type: ObjectType, project: Project): string {
  const routes = routesOf(type);
  const payloads = routes.flatMap(({ call }) => payloadsOf(call));
  return render({
    name: type.name,
    declarations: payloadDeclarations(payloads, project),
    routes: routes.map((route) => routeView(route, project)),
    servers: (type.service?.servers ?? []).map(({ name, url }) => ({
      name: stringLiteral(name),
      url: stringLiteral(url),
    })),
  });
}

function routeView({ method, call }: Route, project: Project): RouteView {
  const { verb, path, inputs, result, timeoutMs, cache } = call;
  return {
    name: method.name,
    verb,
    path: stringLiteral(path),
    inputs: inputs.map((input) => ({
      name: stringLiteral(input.key),
      place: `OW_IN_${input.in.toUpperCase()}`,
      type: payloadInitializer(input, project),
    })),
    returns: `OW_RETURNS_${result ? (isBorrowed(result) ? 'BORROWED' : 'OWNED') : 'NOTHING'}`,
    result: result && payloadInitializer(result, project),
    timeoutMs,
    cache: `OW_CACHE_${(cache?.mode ?? 'none').toUpperCase()}`,
    cacheMs: cache?.ms ?? 0,
  };
}
