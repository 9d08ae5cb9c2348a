import { badCall, badService, idleOnWire } from '../../../base/diagnostics/codes/services.js';
import type { Cause, Suggestion } from '../../../base/diagnostics/entry.js';
import type { Reporter } from '../../../base/diagnostics/reporter.js';
import { suggest } from '../../../base/diagnostics/suggest.js';
import type { Place } from '../../../base/place.js';
import { Fields } from '../../../xml/fields.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { FieldsOf } from '../../definition/read.js';
import { Scope } from '../../definition/scope.js';
import { reportIdle } from '../derive/read.js';
import { isNode } from '../derive/storage.js';
import { objectFormat } from '../format.js';
import type { Holding, Method, Variable } from '../model.js';
import type { FunFields, ParamFields, Reading } from '../read-members.js';
import { normalType } from '../signatures.js';
import type { Call, Input, Payload, Service } from './model.js';
import { parseRoute, type ParsedRoute } from './route.js';

const CALL_ATTRIBUTES = ['http', 'timeout', 'cache', 'cachemode', 'format', 'collection'] as const;
const INPUT_ATTRIBUTES = ['in', 'wire', 'required', 'format', 'collection'] as const;
const UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };
/** A timeout is a `long` of milliseconds, and the age of an answer one of seconds, on any system. */
const LONGEST = { timeout: '3w', cache: '520w' };
const OWN_HEADERS =
  /^(?:host|connection|expect|upgrade|te|(?:content|accept|transfer)-encoding|content-(?:length|type))$/i;
/** What a list of objects is in C. */
const LIST = 'iOList';

type Refuse = (place: Place, cause: Cause<'bad-call'>, suggestion?: Suggestion) => void;

/** Reads the `server`s of an interface. Undefined unless it is a service. */
export function readService(
  name: string,
  isService: boolean,
  elements: readonly XmlElement[],
  reporter: Reporter,
): Service | undefined {
  if (!isService) {
    for (const one of elements) reporter.report('no-effect', one, { name: one.name, cause: idleOnWire.noService });
    return undefined;
  }
  const names = new Scope(reporter, (server) => `the server "${server}"`);
  const servers = elements.map((element) => {
    const fields = new Fields(element, objectFormat.server, reporter);
    const [server, url] = [fields.text('name'), fields.text('url')];
    const cause = url ? urlFault(url, server) : undefined;
    if (cause) reporter.report('bad-service', fields.place('url'), { name, cause });
    if (server) names.claim(server, 'a <server>', fields.place('name'));
    return { name: server, url: url.replace(/\/$/, ''), remark: fields.text('remark'), place: fields.place('name') };
  });
  return { servers };
}

function urlFault(url: string, server: string): Cause<'bad-service'> | undefined {
  if (/^\w+:\/\/[^/]*@/.test(url)) return badService.credentials({ server });
  const isPlain = /^https?:\/\/(?!\/)[\w\-.~!$&'()*+,;=:@%/[\]]+$/i.test(url) && URL.canParse(url);
  return isPlain ? undefined : badService.url({ server });
}

/** Warns of the attributes of a call on a function of anything but a service. */
export function reportIdleCall(fields: FunFields, parameters: readonly ParamFields[], reporter: Reporter): void {
  reportIdle(fields, CALL_ATTRIBUTES, idleOnWire.noService, reporter);
  for (const one of parameters) reportIdle(one, INPUT_ATTRIBUTES, idleOnWire.noService, reporter);
}

/** A function of a service, with its `call`, and with `iOList` as the C type of each list. */
export function withCall(method: Method, fields: FunFields, given: readonly ParamFields[], reading: Reading): Method {
  const { reporter } = reading;
  const refuse: Refuse = (place, cause, suggestion) => {
    reporter.report('bad-call', place, { name: method.name, cause, suggestion });
  };
  const place = fields.place('http');
  const http = fields.optional('http');
  const route = http === undefined ? { fault: badCall.noRoute } : parseRoute(http);
  const fault = signatureFault(method);
  if ('fault' in route) refuse(place, route.fault);
  if (fault) refuse(...fault);
  if (fault || 'fault' in route) return method;

  const inputs = method.parameters.flatMap((parameter, index) => {
    const attributes = given[index];
    if (!attributes) return [];
    if (index > 0 && index < given.length - 1) return readInput(parameter, attributes, route, reading, refuse);
    reportIdle(attributes, INPUT_ATTRIBUTES, idleOnWire.notSent, reporter);
    return [];
  });
  checkInputs(inputs, route, place, refuse, reporter);
  const isVoid = method.type === 'void' && !fields.has('collection') && !fields.has('format');
  const result = isVoid ? undefined : readPayload(method.type, fields, reading, refuse);
  const timeoutMs = readDuration(fields, 'timeout', refuse);
  const cache = readCache(fields, route, refuse);
  const sent = new Map(inputs.map(({ parameter }) => [parameter.place, parameter]));
  return {
    ...method,
    type: result?.isList ? LIST : method.type,
    parameters: method.parameters.map((parameter) => sent.get(parameter.place) ?? parameter),
    call: { verb: route.verb, path: route.path, inputs, result, timeoutMs, cache, place },
  };
}

function spelt({ type, prefix, suffix }: Variable): string {
  return type + prefix.trim() + suffix;
}

function signatureFault({ parameters, variadic, place }: Method): [Place, Cause<'bad-call'>] | undefined {
  const [first, last] = [parameters[0], parameters.at(-1)];
  if (variadic !== undefined) return [place, badCall.variadic];
  if (!first || spelt(first) !== 'this') return [first?.place ?? place, badCall.first];
  return last && normalType(spelt(last)) === normalType('OwError*') ? undefined : [last?.place ?? place, badCall.last];
}

function readPayload(
  type: string,
  fields: FieldsOf<{ vt: unknown; collection: unknown; format: unknown }>,
  reading: Reading,
  refuse: Refuse,
): Payload {
  const isString = ['const char*', 'char*'].map(normalType).includes(normalType(type));
  const holds: Holding = isString ? { kind: 'string' } : reading.holding(type);
  const format = fields.optional('format') as Payload['format'];
  const isList = fields.optional('collection') !== undefined;
  const place = fields.place('vt');
  if (format === 'url' && !isString) refuse(fields.place('format'), badCall.url);
  else if ((format === 'xml') !== (isNode({ holds }) && !isList)) refuse(fields.place('format'), badCall.xml);
  else if (holds.kind === 'other') refuse(place, badCall.type({ type }));
  else if (isList && holds.kind !== 'object') refuse(fields.place('collection'), badCall.listOfValues);
  return { holds, type, isList, format, place };
}

function readInput(
  parameter: Variable,
  fields: ParamFields,
  { names }: ParsedRoute,
  reading: Reading,
  refuse: Refuse,
): Input {
  const { name } = parameter;
  const payload = readPayload(spelt(parameter), fields, reading, refuse);
  const where = (fields.optional('in') ?? (names.includes(name) ? 'path' : 'query')) as Input['in'];
  const isWhole = where === 'path' || where === 'body';
  const key = isWhole ? name : (fields.optional('wire') ?? name);
  if (isWhole) reportIdle(fields, ['wire'], idleOnWire.unnamed, reading.reporter);
  if (names.includes(name) !== (where === 'path')) {
    const cause = where === 'path' ? badCall.notInPath : badCall.inPath;
    refuse(fields.place('in'), cause({ parameter: name, in: where }));
  } else if (payload.holds.kind === 'object' && where !== 'body') {
    refuse(fields.place('in'), badCall.notInBody({ parameter: name }));
  } else if (where === 'header' && !/^[\w!#$%&'*+\-.^`|~]+$/.test(key)) {
    refuse(fields.place('wire'), badCall.headerName({ header: key }));
  } else if (where === 'header' && OWN_HEADERS.test(key)) {
    refuse(fields.place('wire'), badCall.ownHeader({ header: key }));
  }
  return {
    ...payload,
    parameter: payload.isList ? { ...parameter, type: LIST, prefix: '' } : parameter,
    in: where,
    key,
    isRequired: isWhole || fields.flag('required'),
  };
}

/** The faults that lie between the parameters of a call. */
function checkInputs(
  inputs: readonly Input[],
  { verb, names }: ParsedRoute,
  place: Place,
  refuse: Refuse,
  reporter: Reporter,
): void {
  const known = inputs.map(({ parameter }) => parameter.name);
  for (const parameter of names.filter((name) => !known.includes(name))) {
    refuse(place, badCall.unknownParameter({ parameter }), () => suggest(parameter, known));
  }
  const [first, ...rest] = inputs.filter((input) => input.in === 'body' || input.in === 'form');
  const second = rest.find((input) => input.in === 'body' || first?.in === 'body')?.parameter;
  if (first && verb === 'GET') {
    refuse(first.parameter.place, badCall.bodyOnGet({ parameter: first.parameter.name }));
  } else if (first && second) {
    refuse(second.place, badCall.secondBody({ parameter: second.name, other: first.parameter.name }));
  }
  const keys = new Scope(reporter, (key) => `the ${key}`);
  for (const { parameter, key, in: where } of inputs) {
    const name = where === 'header' ? key.toLowerCase() : key;
    keys.claim(`${where} name "${name}"`, `the parameter "${parameter.name}"`, parameter.place);
  }
}

function milliseconds(text: string): number {
  const [, count = '', unit = ''] = /^(\d+)(ms|[smhdw])$/.exec(text) ?? [];
  return Number(count) * (UNITS[unit] ?? 0);
}

function readDuration(fields: FunFields, attribute: 'timeout' | 'cache', refuse: Refuse): number {
  const [value, most] = [fields.text(attribute), LONGEST[attribute]];
  const ms = milliseconds(value);
  if (!(ms > 0 && ms <= milliseconds(most)))
    refuse(fields.place(attribute), badCall.duration({ attribute, value, most }));
  return ms;
}

function readCache(fields: FunFields, { verb }: ParsedRoute, refuse: Refuse): Call['cache'] {
  if (fields.optional('cache') === undefined) {
    if (fields.has('cachemode')) refuse(fields.place('cachemode'), badCall.modeAlone);
    return undefined;
  }
  if (verb !== 'GET') refuse(fields.place('cache'), badCall.cachedChange({ verb }));
  return {
    ms: readDuration(fields, 'cache', refuse),
    mode: fields.text('cachemode') === 'offline' ? 'offline' : 'fresh',
  };
}
