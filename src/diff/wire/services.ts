// What a change of a service does to the clients that were made for the old one.
import { payloadShape } from '../../model/objects/json/shape.js';
import type { ObjectType, Project } from '../../model/objects/model.js';
import {
  namesInPath,
  routeKey,
  routesOf,
  type Call,
  type Input,
  type Payload,
  type Route,
  type Server,
} from '../../model/objects/services/model.js';
import { GONE, type Changes, type Subject, type Versions } from '../changes.js';
import { byName, match } from '../match.js';
import { JsonChanges, type Way } from './json.js';

const UNANSWERED = 'old clients still call the old route';

/** Reports all that is of the kind `wire`. */
export function compareWire(projects: Versions<Project>, changes: Changes): void {
  const json = new JsonChanges(projects, changes);
  const calls = new Calls(projects, json, changes);
  const [olds = [], nows = []] = projects.map(({ types }) => types.filter(({ service }) => service));
  const [was, is] = projects.map(({ types }) => new Map(types.filter(isInterface).map((one) => [one.name, one])));
  const allRoutes = (type: ObjectType): string =>
    routesOf(type)
      .map(({ call }) => routeKey(call))
      .sort()
      .join('\n');
  const { pairs, removed, added } = match(olds, nows, byName, allRoutes);
  for (const type of removed) {
    const [kept, wire] = [is?.get(type.name), 'nothing answers its old clients'];
    if (kept) changes.add(kept, 'behaviour-changed', 'it is no longer a service', { ...GONE, wire });
    else changes.add(type, 'removed', 'the interface is gone', { wire });
  }
  for (const type of added) if (was?.has(type.name)) changes.add(type, 'behaviour-changed', 'it is now a service');
  for (const pair of pairs) {
    compareServers(pair, changes);
    calls.compareRoutes(pair);
  }
  json.finish();
}

function isInterface({ kind }: ObjectType): boolean {
  return kind === 'interface';
}

function compareServers([old, now]: Versions<ObjectType>, changes: Changes): void {
  const [olds = [], nows = []] = [old.service?.servers, now.service?.servers];
  const subject = ({ name, place }: Server): Subject => ({ ids: [`${now.name}.${name}`], place });
  const { pairs, removed, added } = match(olds, nows, byName);
  for (const server of removed) {
    changes.add(subject(server), 'removed', 'the server is gone', {
      binary: 'compiled programs that pick it get no client',
      source: 'code that picks it gets no client',
    });
  }
  for (const server of added) changes.add(subject(server), 'added', 'the server is new');
  for (const [was, is] of pairs) {
    changes.compare(subject(is), 'value-changed', 'its URL', [was.url, is.url], {
      safe: 'old clients keep calling the old one',
    });
  }
  if (olds[0] && nows.some(({ name }) => name === olds[0]?.name)) {
    changes.compare(now, 'default-changed', 'its first server', [olds[0].name, nows[0]?.name], {
      source: 'code that picks no server now calls another',
    });
  }
}

class Calls {
  constructor(
    private readonly projects: Versions<Project>,
    private readonly json: JsonChanges,
    private readonly changes: Changes,
  ) {}

  /** A request knows no function, so routes are paired first by where they lead. */
  compareRoutes([old, now]: Versions<ObjectType>): void {
    const { changes } = this;
    const nows = routesOf(now);
    const nameOf = ({ method }: Route): string => method.name;
    const { pairs, removed } = match(routesOf(old), nows, ({ call }) => routeKey(call), nameOf);
    const byMethod = new Map(nows.map((route) => [nameOf(route), route]));
    const moved = ([was, is]: Versions<Route>): void => {
      changes.compare(is.method, 'route-changed', 'its route', [routeOf(was.call), routeOf(is.call)], {
        wire: routeKey(was.call) !== routeKey(is.call) && UNANSWERED,
        safe: 'a request does not name the parts of its path',
      });
    };
    for (const route of removed) {
      const heir = byMethod.get(nameOf(route));
      if (heir) moved([route, heir]);
      else changes.add(route.method, 'removed', 'the function is gone', { wire: UNANSWERED });
    }
    for (const [was, is] of pairs) {
      // Where two functions have swapped their routes, an old client reaches the other one.
      moved([was, byMethod.get(nameOf(was)) ?? is]);
      this.compareInputs([was.call, is.call], is);
      this.compareResults([was.call, is.call], is);
      const safe = 'only clients that are built anew behave otherwise';
      const timeouts = [`${was.call.timeoutMs}ms`, `${is.call.timeoutMs}ms`] as const;
      changes.compare(is.method, 'behaviour-changed', 'its timeout', timeouts, { safe });
      changes.compare(is.method, 'behaviour-changed', 'its cache', [cacheOf(was.call), cacheOf(is.call)], { safe });
    }
  }

  private compareInputs([old, now]: Versions<Call>, { method }: Route): void {
    const { changes } = this;
    const places = new Map([old, now].flatMap((call) => call.inputs.map((one) => [one, placeOf(one, call)] as const)));
    const placeKey = (input: Input): string | undefined => places.get(input);
    const { pairs, removed, added } = match(old.inputs, now.inputs, placeKey, ({ parameter }) => parameter.name);
    for (const input of removed) {
      const wire = input.in === 'body' ? 'the body that old clients send is not read' : 'what old clients send is lost';
      changes.add(method, 'route-changed', `it no longer takes ${placeKey(input) ?? ''}`, { wire });
    }
    for (const { parameter, isRequired } of added) {
      const wire = isRequired && 'it is required, and old clients leave it out';
      changes.add(parameter, 'added', 'the parameter is new', { wire, safe: 'old clients may leave it out' });
    }
    const oldNames = new Set(old.inputs.map(({ parameter }) => parameter.name));
    for (const [was, is] of pairs) {
      const { parameter } = is;
      const meant = old.inputs.find((one) => one.parameter.name === parameter.name) ?? was;
      const isSwapped = oldNames.has(parameter.name) && meant !== was;
      changes.compare(parameter, 'route-changed', 'its place', [placeKey(isSwapped ? meant : was), placeKey(is)], {
        wire: 'old clients send it in the old place',
      });
      if (was.in === is.in && was.isRequired !== is.isRequired) {
        changes.add(parameter, 'route-changed', `it is ${is.isRequired ? 'now' : 'no longer'} required`, {
          wire: is.isRequired && 'a request without it is refused',
        });
      }
      const isConverted = was.parameter.unit !== undefined && parameter.unit !== undefined;
      changes.compare(parameter, 'unit-changed', 'its unit', [was.parameter.unit, parameter.unit], {
        wire: isConverted && 'old clients send it in the old unit',
      });
      this.comparePayloads([was, is], parameter, 'sent');
    }
  }

  private compareResults([old, now]: Versions<Call>, { method }: Route): void {
    if (old.result && now.result) this.comparePayloads([old.result, now.result], method, 'answered');
    else if (old.result) {
      this.changes.add(method, 'route-changed', 'it no longer has a result', { wire: 'old clients expect one' });
    }
  }

  private comparePayloads([old, now]: Versions<Payload>, subject: Subject, way: Way): void {
    const shapes = [payloadShape(old, this.projects[0]), payloadShape(now, this.projects[1])] as const;
    const fault = this.json.faultOf(shapes, way);
    const wire = fault || ((old.format === 'xml') !== (now.format === 'xml') && 'it has another media type');
    const [was, is] = [old, now].map(({ type, isList, format }) => {
      return `${isList ? 'list of ' : ''}${type}${format ? ` as ${format}` : ''}`;
    });
    const what = way === 'sent' ? 'its value' : 'its result';
    const effects = { wire, safe: 'all values still arrive' };
    if (was !== is) this.changes.compare(subject, 'route-changed', what, [was, is], effects);
    else if (wire) this.changes.add(subject, 'route-changed', `other objects can stand for ${what}`, effects);
  }
}

function routeOf({ verb, path }: Call): string {
  return `${verb} ${path}`;
}

function cacheOf({ cache }: Call): string | undefined {
  return cache && `${cache.ms / 1000}s, ${cache.mode}`;
}

/** Where a server looks for a value. */
function placeOf({ in: where, key }: Input, call: Call): string {
  if (where === 'body') return 'the body';
  if (where === 'path') return `value ${namesInPath(call).indexOf(key) + 1} of the path`;
  return where === 'header' ? `the header ${key.toLowerCase()}` : `${key} in the ${where}`;
}
