import { badDerive } from '../../../base/diagnostics/codes/derive.js';
import { fieldsOf, lineage, type Field, type Method, type ObjectType, type Variable } from '../model.js';
import type { Reading } from '../read-members.js';
import { inheritedSlots } from '../signatures.js';
import { accessorsOf, derivedName, isPublicAccessor } from './accessors.js';
import { valueType } from './holding.js';
import { isCopied } from './storage.js';

/** Gives an object the members that ogen writes: `inst` among its own functions, then the accessors, then those of JSON. */
export function withDerivedFunctions(type: ObjectType, reading: Reading): ObjectType {
  const accessors = fieldsOf(type)
    .flatMap((field) => accessorsOf(type, field))
    .filter(isPublicAccessor)
    .map((method) => withIds(method, type, reading));
  const own = type.derives.includes('inst') ? withInst(type, reading) : type.functions;
  const json = type.derives.includes('json') ? jsonFunctions(type).map((one) => withIds(one, type, reading)) : [];
  return { ...type, functions: [...own, ...accessors, ...json] };
}

function jsonFunctions(type: ObjectType): Method[] {
  const common = { ids: [], place: type.place, remark: '' };
  const method = (
    role: 'toJson' | 'fromJson',
    result: string,
    given: Record<string, string>,
    remark: string,
  ): Method => ({
    ...common,
    name: role,
    remark,
    type: result,
    parameters: Object.entries(given).map(([name, vt]) => ({
      ...common,
      name,
      type: vt,
      isString: false,
      prefix: '',
      suffix: '',
    })),
    implementation: derivedName(type, role),
    internal: false,
    derived: { role },
  });
  return [
    method(
      'toJson',
      'char*',
      { inst: 'this' },
      'The instance as JSON, which the caller frees with StrOp.free. NULL if it fails.',
    ),
    method(
      'fromJson',
      'this',
      { text: 'const char*', error: 'OwError*' },
      'A new instance from JSON, which the caller deletes with base.del. NULL if it fails: error then says where and why.',
    ),
  ];
}

const targets = new WeakMap<ObjectType, Map<string, { field: Field; home: ObjectType }>>();

/** The field that a parameter of `inst` goes into, with the object that declares it. */
export function targetOf({ name }: Variable, type: ObjectType): { field: Field; home: ObjectType } | undefined {
  const byName =
    targets.get(type) ??
    new Map(lineage(type).flatMap((home) => fieldsOf(home).map((field) => [field.name, { field, home }] as const)));
  targets.set(type, byName);
  return byName.get(name);
}

function withIds(method: Method, type: ObjectType, reading: Reading): Method {
  const ids = reading.ids.claim(type.ids, 'fun', method.name);
  const parameters = method.parameters.map((one) => ({ ...one, ids: reading.ids.claim(ids, 'param', one.name) }));
  return { ...method, ids, parameters };
}

function withInst(type: ObjectType, reading: Reading): Method[] {
  const { functions, place } = type;
  const declared = functions.find(({ name }) => name === 'inst');
  if (declared) {
    if (declared.implementation !== '_inst') {
      reading.reporter.report('bad-derive', declared.place, { name: type.name, cause: badDerive.implname });
    }
    return functions.map((method) => (method === declared ? derivedInst(declared, type, reading) : method));
  }
  const ofInterface = type.parent ? undefined : inheritedSlots(type).find(({ method }) => method.name === 'inst');
  const plain = {
    name: 'inst',
    ids: [],
    remark: '',
    type: 'this',
    parameters: [],
    implementation: '',
    internal: false,
  };
  const inst = derivedInst(withIds({ ...(ofInterface?.method ?? plain), place }, type, reading), type, reading);
  const position = type.order === 'document' ? 0 : functions.filter(({ name }) => name < 'inst').length;
  return functions.toSpliced(position, 0, inst);
}

function derivedInst(declared: Method, type: ObjectType, reading: Reading): Method {
  const fields = declared.parameters.map((parameter) => targetOf(parameter, type)?.field);
  const terms = fields.flatMap((field) => {
    if (field && isCopied(field)) return [`It copies ${field.name}.`];
    if (field?.holds.kind !== 'object') return [];
    return [field.isOwned ? `Unless it fails, it takes over ${field.name}.` : `It borrows ${field.name}.`];
  });
  const parameters = declared.parameters.map((parameter, index) => {
    const field = fields[index];
    const holds = reading.holding(parameter.type);
    // Spelt as in accessors, the type needs no include.
    const isSame = field?.holds.kind === 'object' && holds.kind === 'object' && holds.tag === field.holds.tag;
    return isSame ? { ...parameter, type: valueType(field) } : parameter;
  });
  const contract = 'A new instance, which the caller deletes with base.del. NULL if memory has run out.';
  return {
    ...declared,
    parameters,
    remark: [declared.remark, [contract, ...terms].join(' ')].filter(Boolean).join('\n'),
    implementation: derivedName(type, 'inst'),
    derived: { role: 'inst' },
  };
}
