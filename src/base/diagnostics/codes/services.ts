import { causes, error, hint, quote, warning, type Cause, type Suggestion } from '../entry.js';

const OR_LEFT_OUT = ', or leave it out with json="-"';

export const badJson = causes('bad-json', {
  unknownType: (d: { type: Cause<'unknown-field-type'> }) =>
    `JSON cannot hold ${d.type}, or give it a convert${OR_LEFT_OUT}`,
  unconvertible: 'a converter needs the address of a value, and a name for its type; give it a typedef',
  underived: (d: { held: string }) => `${d.held} does not derive json; add that to its derive${OR_LEFT_OUT}`,
  foreign: (d: { handle: string }) =>
    `an ${d.handle} is no object of this definition that derives json; give it a convert${OR_LEFT_OUT}`,
  undiscriminated: (d: { held: string }) => `nothing says which object an iI${d.held} is; give that a discriminator`,
  quoted: 'only a whole number can be quoted',
  url: 'only a string can have format="url"',
  converted: (d: { attribute: string }) => `its converter decides its form; remove ${d.attribute}`,
  secondType: (d: { convert: string; other: string; type: string }) =>
    `the converter ${quote(d.convert)} takes the ${d.type} of ${quote(d.other)}; give this type another converter`,
  secondDiscriminator: (d: { ancestor: string }) => `it has the discriminator of ${d.ancestor}; remove its own`,
  noDel: 'fromJson makes instances, which only a derived del frees; add del to derive',
});

export const badService = causes('bad-service', {
  nobase: 'a client is deleted with base.del; remove nobase',
  plainParent: (d: { parent: string }) => `the functions of ${d.parent} have no routes; make that a service too`,
  foreignParent: (d: { parent: string }) => `${d.parent} is of another definition; move the two into one`,
  url: (d: { server: string }) =>
    `the url of the server ${quote(d.server)} must be http:// or https://, a host, and at most a port and a path, in ASCII`,
  credentials: (d: { server: string }) =>
    `the url of the server ${quote(d.server)} holds credentials; give them to the client as a header`,
});

export const badCall = causes('bad-call', {
  noRoute: 'it has no route; write one such as http="GET /heroes/{id}"',
  route: (d: { http: string }) => `${quote(d.http)} is not GET, POST, PUT, PATCH or DELETE, and a path from "/"`,
  query: 'its path has a "?" or "#"; a query is made from parameters',
  segment: (d: { segment: string }) =>
    `${quote(d.segment)} is no part of a path: that has letters, digits and -._~!$&'()*+,;=:@, and at most one {name}`,
  dots: 'its path has an empty part, "." or "..", which programs on the way may remove',
  unknownParameter: (d: { parameter: string }) => `its path names {${d.parameter}}, and no parameter has that name`,
  repeatedParameter: (d: { parameter: string }) => `its path names {${d.parameter}} twice`,
  notInPath: (d: { parameter: string }) => `its path does not name {${d.parameter}}`,
  inPath: (d: { parameter: string; in: string }) => `its path names {${d.parameter}}, so that cannot be in="${d.in}"`,
  first: 'its first parameter must be vt="this"',
  last: 'its last parameter must be vt="OwError*"',
  variadic: 'a request has no place for "..."',
  bodyOnGet: (d: { parameter: string }) => `a GET has no body to hold ${quote(d.parameter)}; use POST, or in="query"`,
  secondBody: (d: { parameter: string; other: string }) =>
    `${quote(d.other)} and ${quote(d.parameter)} both need the body; put them in one object, or both in a form`,
  type: (d: { type: string }) =>
    `it cannot send ${d.type}; use a number, Boolean, string, OwTime, OwBytes, an <enum> or an object that derives json`,
  notInBody: (d: { parameter: string }) => `${quote(d.parameter)} is an object or a list, so it needs in="body"`,
  underived: (d: { held: string }) => `${d.held} does not derive json; add that to its derive`,
  undiscriminated: (d: { held: string }) => `nothing says which object an iI${d.held} is; give that a discriminator`,
  listOfValues: 'only objects can be in a list; return an object that holds the list',
  xml: 'format="xml" goes with vt="iONode", and the reverse',
  url: 'only a string can have format="url"',
  headerName: (d: { header: string }) => `${quote(d.header)} cannot be the name of a header`,
  ownHeader: (d: { header: string }) => `the header ${quote(d.header)} is set by the client itself`,
  duration: (d: { attribute: string; value: string; most: string }) =>
    `${d.attribute}=${quote(d.value)} is not a time such as 500ms, 30s, 5m, 2h, 1d or 1w, above 0 and up to ${d.most}`,
  cachedChange: (d: { verb: string }) => `only the answer to a GET is kept, and this is a ${d.verb}; remove cache`,
  modeAlone: 'cachemode needs cache, which says how long an answer is kept',
});

/** Why an attribute of JSON or of services does nothing where it stands. */
export const idleOnWire = causes('no-effect', {
  noService: 'only an interface with service="true" has it',
  notSent: 'this parameter is not sent',
  unnamed: 'a path and a body do not name their values',
  leftOut: 'JSON leaves the field out',
  noDiscriminator: 'no discriminator holds that name',
});

/** Faults in what goes over the wire. */
export const serviceCodes = {
  'bad-json': error(
    (d: { name: string; cause: Cause<'bad-json'> }) => `${quote(d.name)} has no form in JSON: ${d.cause}`,
    'Give it one of the [types that JSON holds](json.md#fields) or a converter, or leave it out with `json="-"`.',
  ),
  'lost-subclass': warning(
    (d: { name: string; parent: string; subclass: string }) =>
      `a ${d.subclass} in ${quote(d.name)} is read back from JSON as a ${d.parent}; give ${d.parent} a discriminator`,
    'Give the parent a [`discriminator`](json.md#subclasses), so that the JSON says which object it is.',
  ),
  'bad-service': error(
    (d: { name: string; cause: Cause<'bad-service'> }) => `${quote(d.name)} cannot be a service: ${d.cause}`,
    'A [service](../how-to/services.md) has a `base`, servers with plain URLs, and a route for each function that it inherits.',
  ),
  'bad-call': error(
    (d: { name: string; cause: Cause<'bad-call'>; suggestion?: Suggestion }) =>
      `${quote(d.name)} cannot be called over HTTP: ${d.cause}${hint(d.suggestion)}`,
    'A [call](../how-to/services.md#calls) takes `this` first and `OwError*` last, and has a route with a place for all between.',
  ),
};
