// What the section of an interface has beyond a plain one, where it is a service.
import { payloadShape } from '../../../model/objects/json/shape.js';
import type { ObjectType, Project } from '../../../model/objects/model.js';
import { endPaths, routesOf, type Call, type Payload, type Route } from '../../../model/objects/services/model.js';
import { handleOf } from '../../../model/objects/signatures.js';
import { escapeXml } from '../../../xml/escape.js';
import type { Named } from '../anchors.js';
import type { Block } from '../book.js';
import { aside, explained, headings, includeLine, row, table, type Explained } from '../markup.js';
import type { Page } from '../page.js';
import { exchangeHtml } from './exchange.js';
import { shapeWords } from './json.js';

/** A route, under a name such as `GET /heroes/{id}`. */
export interface ShownRoute extends Named, Route {}

export interface ShownService {
  readonly routes: readonly ShownRoute[];
  readonly client: readonly Explained[];
  readonly server: readonly Explained[];
}

export function showService(type: ObjectType): ShownService {
  const id = type.ids[0] ?? '';
  const routes = (type.service ? routesOf(type) : []).map((route) => ({
    ...route,
    name: `${route.call.verb} ${route.call.path}`,
    ids: [`${id}.route.${route.method.name}`],
  }));
  if (!type.service || !type.generated) return { routes, client: [], server: [] };
  const handle = handleOf(type);
  const end = (label: Explained['label'], word: string, result: string, parameters: string): Explained => ({
    name: type.name + word,
    ids: [`${id}.${label}`],
    label,
    result,
    parameters: `(${parameters})`,
  });
  const serving = `${handle} implementation, const OwServerOptions* options`;
  return {
    routes,
    client: [end('client.new', 'Client_new', handle, 'const OwClientOptions* options, OwError* error')],
    server: [
      end('server.start', 'Server_start', 'OwServer*', `${serving}, OwError* error`),
      end(
        'server.route',
        'Server_route',
        'void',
        `${serving}, const OwServerRequest* request, OwServerResponse* response`,
      ),
    ],
  };
}

/** The servers, and a line for each route. */
export function serviceBlocks(page: Page, { service }: ObjectType, { routes }: ShownService): Block[] {
  const servers = (service?.servers ?? []).map(
    ({ name, url, remark, place }) =>
      `<tr><th>${escapeXml(name)}</th><td>${escapeXml(url)}</td><td>${page.remark(remark, place)}</td></tr>\n`,
  );
  const rows = routes.map((route) => {
    const { method } = route;
    return row(
      page,
      route,
      page.history(method),
      [page.link(method), page.brief(method)],
      escapeXml(route.name),
      method,
    );
  });
  return [
    {
      heading: page.labels.servers,
      html: table('servers', [page.labels.name, 'URL', page.labels.description], servers),
    },
    {
      heading: page.labels.routes,
      label: 'kind.route',
      html: table('routes', headings(page, 'route', 'name', 'description'), rows),
    },
  ];
}

export function endBlocks(page: Page, type: ObjectType, shown: ShownService): Block[] {
  return (['client', 'server'] as const).map((end) => ({
    heading: page.labels[end],
    label: 'kind.function',
    html:
      shown[end].length > 0
        ? includeLine(`${type.module}/${endPaths(type, end).header}`) + explained(page, shown[end])
        : '',
  }));
}

/** How a function travels: its route, where each parameter goes, and a sample. */
export function callHtml(page: Page, call: Call, { service }: ObjectType, project: Project): string {
  const { labels } = page;
  const { verb, path, inputs, result, timeoutMs, cache } = call;
  const form = (payload: Payload): string =>
    payload.format === 'xml' ? 'XML' : shapeWords(page, payloadShape(payload, project));
  const facts: [string, string | undefined][] = [
    [labels.route, `<code><b>${verb}</b> ${escapeXml(path)}</code>`],
    [labels.answer, result && `<code>${form(result)}</code>`],
    [labels.timeout, duration(timeoutMs)],
    [labels.cache, cache && duration(cache.ms) + (cache.mode === 'offline' ? `, ${labels['cache.offline']}` : '')],
  ];
  const rows = inputs.map((input) => {
    const { parameter, key, isRequired } = input;
    const name = escapeXml(key) + aside(key === parameter.name ? '' : parameter.name);
    const cells = `<td>${form(input)}${aside(parameter.unit)}</td><td>${labels[`in.${input.in}`]}</td>`;
    return `<tr><th>${name}${isRequired ? page.badge('required') : ''}</th>${cells}</tr>\n`;
  });
  const terms = facts.map(([term, html]) => (html ? `<div><dt>${term}</dt><dd>${html}</dd></div>` : ''));
  return `<div class="call"><dl class="facts">${terms.join('')}</dl>
${table('inputs', headings(page, 'name', 'type', 'sentIn'), rows)}${exchangeHtml(page, call, service?.servers[0], project)}</div>`;
}

function duration(ms: number): string {
  const units = Object.entries({ d: 864e5, h: 36e5, min: 6e4, s: 1e3 });
  const [unit, size] = units.find(([, one]) => ms % one === 0) ?? ['ms', 1];
  return `<bdi>${ms / size}&#160;${unit}</bdi>`;
}
