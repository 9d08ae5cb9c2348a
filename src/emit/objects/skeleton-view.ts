import stubsTemplate from '../../../templates/objects/stubs.njk';
import { plainComment } from '../../c/comments.js';
import { freeName } from '../../c/identifiers.js';
import { zeroOf } from '../../c/types.js';
import type { Context } from '../context.js';
import { textTemplate } from '../render.js';
import { callRemark } from '../services/interface-view.js';
import { BASE_FUNCTIONS, baseHead, derivedBaseFunctions, type BaseFunction } from '../../model/objects/base.js';
import { hasData } from '../../model/objects/derive/family.js';
import { isDescribed } from '../../model/objects/derive/read.js';
import { lineage, type ObjectType } from '../../model/objects/model.js';
import {
  cType,
  embeddedName,
  functionHead,
  handleOf,
  implementedSlots,
  isInstanceType,
  parameterName,
  type Slot,
} from '../../model/objects/signatures.js';

/** Functions for the user to write. */
export interface Duties {
  readonly base: readonly BaseFunction[];
  /** One for each C function. */
  readonly slots: readonly Slot[];
}

export interface SkeletonView {
  readonly path: string;
  readonly hasBase: boolean;
  readonly stubs: string;
}

interface StubsView {
  readonly name: string;
  readonly heading: string | undefined;
  readonly hasBase: boolean;
  readonly hasData: boolean;
  readonly freesData: boolean;
  readonly isDescribed: boolean;
  /** The base functions of its parent, as an expression. */
  readonly parent: string | undefined;
  /** The heads of the base functions to write. */
  readonly base: Partial<Record<`__${BaseName}`, string>>;
  readonly stubs: readonly StubView[];
}

type BaseName =
  | 'del'
  | 'name'
  | 'serialize'
  | 'deserialize'
  | 'toString'
  | 'count'
  | 'clone'
  | 'equals'
  | 'properties'
  | 'id'
  | 'event';

interface StubView extends StubBody {
  readonly doc: string;
  readonly head: string;
  /** Those that it does not use. */
  readonly parameters: readonly string[];
  /** In a service: the error that it sets, and the name of the function. */
  readonly failure: { readonly error: string; readonly name: string } | undefined;
}

interface StubBody {
  /** For a constructor: its variables, and the cast of its result. */
  readonly inst?: { readonly self: string; readonly data: string; readonly cast: string };
  /** What it returns, and the declaration that this needs. */
  readonly value?: string;
  readonly local?: string;
}

const renderStubs = textTemplate<StubsView>(stubsTemplate);

/** All that the function map of an object names, and ogen does not write. */
export function dutiesOf(type: ObjectType): Duties {
  const derived = derivedBaseFunctions(type).map(({ name }) => name);
  const slots = new Map<string, Slot>();
  for (const slot of implementedSlots(type)) {
    const { implementation, derived: isDerived } = slot.method;
    if (!isDerived && implementation !== 'NULL' && !slots.has(implementation)) slots.set(implementation, slot);
  }
  return {
    base: type.hasBase ? BASE_FUNCTIONS.filter(({ name }) => !derived.includes(name)) : [],
    slots: [...slots.values()],
  };
}

export function skeletonView(type: ObjectType, describe: Context['describe']): SkeletonView {
  const duties = dutiesOf(type);
  const heading = type.hasBase && duties.slots.length > 0 ? type.name : undefined;
  return {
    path: `${type.module}/impl/${type.filename}`,
    hasBase: type.hasBase,
    stubs: stubsText(type, duties, describe, heading),
  };
}

/** The stubs of some functions, each with an empty line after it. A heading goes between the two kinds. */
export function stubsText(type: ObjectType, duties: Duties, describe: Context['describe'], heading?: string): string {
  const { parent } = type;
  const base = duties.base.map((one) => [`__${one.name}`, `static ${baseHead(one)}`] as const);
  const ancestors = parent ? lineage(parent).slice(0, -1).reverse() : [];
  return renderStubs({
    name: type.name,
    heading,
    hasBase: type.hasBase,
    hasData: hasData(type),
    freesData: hasData(type) && !(parent && hasData(parent)),
    isDescribed: isDescribed(type),
    parent: parent && [`${parent.name}Op`, ...ancestors.map(embeddedName), 'base'].join('.'),
    base: Object.fromEntries(base),
    stubs: duties.slots.map((slot) => stubView(slot, type, describe)),
  });
}

function stubView(slot: Slot, type: ObjectType, describe: Context['describe']): StubView {
  const { method, owner } = slot;
  const result = cType(method.type, handleOf(owner));
  const parameters = method.parameters.map(parameterName);
  const error = method.call && parameters.at(-1);
  const linkage = method.implementation === 'main' ? '' : 'static ';
  const stub = (body: StubBody): StubView => ({
    doc: plainComment([describe(method), method.call && callRemark(method.call)]),
    head: linkage + functionHead(slot),
    parameters: parameters.filter((name) => name !== error),
    failure: error === undefined ? undefined : { error, name: method.name },
    ...body,
  });
  if (method.name === 'inst' && isInstanceType(result, type)) {
    const cast = owner === type && method.type === 'this' ? '' : `(${result})`;
    return stub({ inst: { self: freeName('self', parameters), data: freeName('data', parameters), cast } });
  }
  if (result === 'void') return stub({});
  const zero = zeroOf(result);
  if (zero) return stub({ value: zero });
  // A static variable is the one zero that C89 has for every type.
  const value = freeName('none', parameters);
  return stub({ value, local: `static ${result} ${value}` });
}
