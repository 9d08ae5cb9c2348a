// What `derive="json"` adds to the function map of an object: its keys, which point into its table of fields.
import { stringLiteral } from '../../../c/strings.js';
import { derivedName } from '../../../model/objects/derive/accessors.js';
import { heldType } from '../../../model/objects/derive/family.js';
import { dimensionsOf } from '../../../model/objects/derive/holding.js';
import { knownFields, lengthOf, storedType } from '../../../model/objects/derive/storage.js';
import {
  derivesJson,
  discriminatorOf,
  jsonFamily,
  jsonParentOf,
  ownJsonFields,
} from '../../../model/objects/json/model.js';
import { fieldsOf, lineage, type ObjectType, type Project } from '../../../model/objects/model.js';
import { cType, functionHead, handleOf, implementedSlots, parameterName } from '../../../model/objects/signatures.js';

export interface KeysView {
  readonly name: string;
  /** The `OwJsonObject`s that its tables point to, its own included. */
  readonly declared: readonly string[];
  readonly objectLists: readonly { name: string; entries: string }[];
  readonly boundLists: readonly { name: string; lengths: readonly string[] }[];
  readonly calls: readonly CallView[];
  readonly converters: readonly { name: string; members: string }[];
  /** The members of each `OwJsonKey`, and then three of its `OwJsonObject`, as C. */
  readonly keys: readonly Record<'key' | 'field' | 'flags' | 'bounds' | 'objects' | 'converter', string>[];
  readonly parent: string;
  readonly discriminator: string;
  readonly jsonName: string;
  readonly toJson: FunctionView;
  readonly fromJson: FunctionView;
}

/** It may implement a function of an interface, and then has the types and names of that. */
interface FunctionView {
  readonly head: string;
  readonly result: string;
  readonly parameters: string;
}

/** The calls of one converter. */
interface CallView {
  /** What the names of the user's two functions begin with. */
  readonly user: string;
  /** The functions that call those with the right types. */
  readonly writer: string;
  readonly reader: string;
  /** Of one value. */
  readonly type: string;
  readonly constType: string;
}

/** The `OwJsonObject` of a type. */
export const objectOf = (type: ObjectType): string => derivedName(type, 'json');

/** What the data of an object includes for JSON. */
export function jsonIncludes(type: ObjectType): string[] {
  if (!derivesJson(type)) return [];
  const hasConverter = ownJsonFields(type).some(({ json }) => json.convert !== undefined);
  return ['"owgen/json/json.h"', ...(hasConverter ? ['<jansson.h>'] : [])];
}

export function keysView(type: ObjectType, project: Project): KeysView {
  const indexes = new Map(
    lineage(type)
      .flatMap(knownFields)
      .map((field, index) => [field, index]),
  );
  const homes = new Map(lineage(type).flatMap((home) => fieldsOf(home).map((field) => [field, home] as const)));
  const families = new Map([[derivedName(type, 'family'), jsonFamily(type, project)]]);
  const boundLists: KeysView['boundLists'][number][] = [];
  const converters: KeysView['converters'][number][] = [];
  const calls = new Map<string, CallView>();

  const keys = ownJsonFields(type).map((field) => {
    const { key, isRequired, isQuoted, format, convert } = field.json;
    const home = homes.get(field) ?? type;
    const table = (what: string): string => derivedName(type, `${what}_${field.name}`);
    const held = convert === undefined ? heldType(field, project) : undefined;
    const member = `((iO${home.name}Data)0)->${field.name}`;
    const lengths = Array.from({ length: dimensionsOf(field) }, (_, depth) => lengthOf(member, depth));
    if (held) families.set(table('objects'), jsonFamily(held, project));
    if (lengths.length > 0) boundLists.push({ name: table('bounds'), lengths });
    if (convert !== undefined) {
      const call = callView(type, convert, storedType(field, home));
      const place = indexes.has(field)
        ? '0, 0, 0'
        : `OGEN_PLACE(O${home.name}Data, ${field.name}), sizeof(${call.type})`;
      calls.set(convert, call);
      converters.push({ name: table('converter'), members: `${call.writer}, ${call.reader}, ${place}` });
    }
    const flags = [isRequired && 'OW_JSON_REQUIRED', isQuoted && 'OW_JSON_QUOTED', format && 'OW_JSON_URL'];
    return {
      key: stringLiteral(key),
      field: String(indexes.get(field) ?? -1),
      flags: flags.filter(Boolean).join(' | ') || '0',
      bounds: lengths.length > 0 ? table('bounds') : 'NULL',
      objects: held ? table('objects') : 'NULL',
      converter: convert === undefined ? 'NULL' : `&${table('converter')}`,
    };
  });

  const [parent, discriminator] = [jsonParentOf(type), discriminatorOf(type)];
  return {
    name: type.name,
    declared: [...new Set([...(parent ? [parent] : []), ...[...families.values()].flat()])].map(objectOf),
    objectLists: [...families].map(([name, family]) => ({
      name,
      entries: family.map((one) => `&${objectOf(one)}`).join(', '),
    })),
    boundLists,
    calls: [...calls.values()],
    converters,
    keys,
    parent: parent ? `&${objectOf(parent)}` : 'NULL',
    discriminator: discriminator === undefined ? 'NULL' : stringLiteral(discriminator),
    jsonName: stringLiteral(type.jsonName),
    toJson: functionView(type, 'toJson'),
    fromJson: functionView(type, 'fromJson'),
  };
}

function callView(type: ObjectType, user: string, valueType: string): CallView {
  const isConst = /\bconst\b/.test(valueType);
  return {
    user,
    writer: derivedName(type, `write_${user}`),
    reader: derivedName(type, `read_${user}`),
    type: valueType,
    constType: valueType.endsWith('*') ? `${valueType} const` : isConst ? valueType : `const ${valueType}`,
  };
}

function functionView(type: ObjectType, role: string): FunctionView {
  const slot = implementedSlots(type).find(({ method }) => method.implementation === derivedName(type, role));
  if (!slot) throw new Error(`${type.name} derives json, but has no ${role}`);
  return {
    head: functionHead(slot),
    result: cType(slot.method.type, handleOf(slot.owner)),
    parameters: slot.method.parameters.map(parameterName).join(', '),
  };
}
