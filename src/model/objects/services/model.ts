// What an interface with `service="true"` has beyond a plain one.
import type { Place } from '../../../base/place.js';
import type { Holding, Method, ObjectType, Variable } from '../model.js';
import { normalType, slotsOf, type Slot } from '../signatures.js';

export interface Service {
  /** In document order. A client takes the first unless it is told otherwise. */
  readonly servers: readonly Server[];
}

export interface Server {
  readonly name: string;
  /** Without a `/` at its end. The path of a call follows it. */
  readonly url: string;
  readonly remark: string;
  readonly place: Place;
}

export const VERBS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;
export type Verb = (typeof VERBS)[number];

/** How a function travels. It succeeds with 200, or with 204 where it has no result or that is NULL. */
export interface Call {
  readonly verb: Verb;
  /** As written: `/heroes/{id}`. Each part between slashes has at most one `{name}`. */
  readonly path: string;
  /** Its parameters between `this` and the `OwError*`, in order. */
  readonly inputs: readonly Input[];
  /** Absent where it returns nothing. */
  readonly result?: Payload;
  readonly timeoutMs: number;
  readonly cache?: { readonly ms: number; readonly mode: 'fresh' | 'offline' };
  /** That of `http`. */
  readonly place: Place;
}

/** A value that travels. In a body it is JSON, unless its format is `xml`; elsewhere it is that JSON without quotes. */
export interface Payload {
  /** In a list, what one element is. `heldType` finds an object. Never `other` in a sound project. */
  readonly holds: Holding;
  /** The C type of one element. */
  readonly type: string;
  /** An array of objects in JSON, and an `iOList` in C. */
  readonly isList: boolean;
  readonly format?: 'url' | 'xml';
  /** That of its `vt`. */
  readonly place: Place;
}

export interface Input extends Payload {
  readonly parameter: Variable;
  readonly in: 'path' | 'query' | 'header' | 'form' | 'body';
  /** Its name in the request. */
  readonly key: string;
  /** Always so in a path and a body. Where another is absent, the function gets NULL, zero or an enum's first value. */
  readonly isRequired: boolean;
}

/** A function of a service. */
export interface Route extends Slot {
  readonly method: Method;
  readonly call: Call;
}

/** All calls of a service, inherited ones included, in member order. */
export function routesOf(type: ObjectType): Route[] {
  return slotsOf(type).flatMap((slot) => (slot.method.call ? [{ ...slot, call: slot.method.call }] : []));
}

/** All that a call sends, both ways. */
export function payloadsOf({ inputs, result }: Call): Payload[] {
  return [...inputs, ...(result ? [result] : [])];
}

/** Whether a result stays the object's. Any other is the caller's to free. */
export function isBorrowed({ type }: Payload): boolean {
  return normalType(type) === normalType('const char*');
}

/** A text that is the same for two calls that no server could tell apart: `GET /heroes/{}`. */
export function routeKey({ verb, path }: Call): string {
  return `${verb} ${path.replace(/\{\w*\}/g, '{}')}`;
}

/** The parameters that the path of a call names, in its order. */
export function namesInPath({ path }: Pick<Call, 'path'>): string[] {
  return path.match(/(?<=\{)\w+/g) ?? [];
}

/** The files of one end of a service, without their endings. */
export function endPaths({ filename }: ObjectType, end: 'client' | 'server'): { header: string; source: string } {
  return { header: `public/${filename}_${end}.h`, source: `impl/${filename}_${end}.c` };
}
