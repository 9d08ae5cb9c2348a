import { freeName } from '../../c/identifiers.js';
import { BASE_FUNCTIONS, baseHead, baseParameters } from '../../model/objects/base.js';
import { mockName } from '../../model/objects/generated-names.js';
import type { ObjectType, Variable } from '../../model/objects/model.js';
import { typedefName, typedefShape } from '../../c/typedefs.js';
import {
  assignable,
  cType,
  embeddedName,
  functionHead,
  handleOf,
  headerOf,
  parameterName,
  slotsOf,
  type Slot,
} from '../../model/objects/signatures.js';

/** A function of a mock. `path` leads to its record in the mock, and to its slot in the interface. */
interface Recorder {
  readonly name: string;
  readonly path: string;
  readonly implementation: string;
  readonly head: string;
  readonly self: string;
  readonly instance: string;
  readonly result?: string;
  readonly arguments: readonly { name: string; declaration: string; isCopied: boolean }[];
  readonly unrecorded: readonly string[];
  /** In a service: the parameter that gets the record's `error`. */
  readonly error?: string;
}

export interface MockView {
  readonly name: string;
  readonly mock: string;
  readonly header: string;
  /** The member of the mock that is the interface. */
  readonly member: string;
  readonly hasBase: boolean;
  readonly isService: boolean;
  /** The functions as the mock's struct nests them. */
  readonly groups: readonly { name: string | undefined; indent: string; functions: readonly Recorder[] }[];
  readonly functions: readonly Recorder[];
}

export function mockView(type: ObjectType): MockView {
  const mock = mockName(type);
  const adjusted = adjustedTypes(type);
  const own = slotsOf(type).map((slot) => recorderOf(slot, mock, adjusted));
  const base = (type.hasBase ? BASE_FUNCTIONS : []).map((one): Recorder => {
    const [instance, ...rest] = baseParameters(one);
    const implementation = `${mock}_base_${one.name}`;
    return {
      name: one.name,
      path: `base.${one.name}`,
      implementation,
      head: baseHead(one, implementation),
      self: 'mock',
      instance: instance?.name ?? 'NULL',
      result: one.result === 'void' ? undefined : one.result,
      arguments: rest.map((parameter) => ({ ...parameter, isCopied: false })),
      unrecorded: [],
    };
  });
  return {
    name: type.name,
    mock,
    header: headerOf(type),
    member: embeddedName(type),
    hasBase: type.hasBase,
    isService: type.service !== undefined,
    groups: [
      { name: undefined, indent: '  ', functions: own },
      ...(type.hasBase ? [{ name: 'base', indent: '    ', functions: base }] : []),
    ],
    functions: [...own, ...base],
  };
}

/** For the typedefs of an interface that C passes as pointers: the type that can hold such an argument. */
function adjustedTypes(type: ObjectType | undefined): Map<string, string> {
  if (!type) return new Map();
  const types = adjustedTypes(type.interface);
  for (const { code } of type.typedefs) {
    const [name, shape] = [typedefName(code), typedefShape(code)];
    if (shape) types.set(name, shape === 'array' ? 'const void*' : `${name}*`);
  }
  return types;
}

/** In C++ no member may have the name of a type that its struct uses, and `obj obj` is a common parameter. */
const SPELT_OUT = new Map([
  ['obj', 'struct OBase*'],
  ['byte', 'unsigned char'],
]);

function recorderOf(slot: Slot, mock: string, adjusted: ReadonlyMap<string, string>): Recorder {
  const { name, parameters, type, call } = slot.method;
  const handle = handleOf(slot.owner);
  const [first] = parameters;
  const instance = first && ['this', handle].includes(first.type) && !first.prefix && !first.suffix ? first : undefined;
  const rest = parameters.slice(instance ? 1 : 0, call && -1);
  const isRecordable = (parameter: Variable): boolean => !/\b(?:va_list|jmp_buf)$/.test(parameter.type);
  const implementation = `${mock}_on_${name}`;
  const hidden = new Map([...SPELT_OUT].filter(([word]) => rest.some((parameter) => parameter.name === word)));
  const kept = (parameter: Variable): Variable => {
    const pointer = parameter.prefix || parameter.suffix ? undefined : adjusted.get(assignable(parameter.type));
    return { ...parameter, type: pointer ?? parameter.type.replace(/\w+/g, (word) => hidden.get(word) ?? word) };
  };
  return {
    name,
    path: name,
    implementation,
    head: functionHead(slot, implementation),
    self: freeName('mock', parameters.map(parameterName)),
    instance: instance ? parameterName(instance) : 'NULL',
    result: type === 'void' ? undefined : assignable(cType(type, handle)),
    arguments: rest.filter(isRecordable).map((parameter) => argumentOf(kept(parameter), handle)),
    unrecorded: rest.filter((parameter) => !isRecordable(parameter)).map(parameterName),
    error: call && parameters.map(parameterName).at(-1),
  };
}

function argumentOf(parameter: Variable, handle: string): Recorder['arguments'][number] {
  const { prefix, suffix, isString } = parameter;
  const name = parameterName(parameter);
  const type = cType(parameter.type, handle);
  if (!prefix && !suffix)
    return { name, declaration: `${isString ? 'char*' : assignable(type)} ${name}`, isCopied: isString };
  // An array parameter is a pointer to its first element.
  const rest = suffix.replace(/^\[[^\]]*\]\s*/, '');
  const declarator = rest === suffix ? name : rest.startsWith('[') ? `(*${name})` : `*${name}`;
  return { name, declaration: `${type} ${prefix}${declarator}${rest}`, isCopied: false };
}
