import { BASE_FUNCTIONS } from '../../model/objects/base.js';
import { discriminatorOf } from '../../model/objects/json/model.js';
import {
  fieldsOf,
  withExternalTypes,
  type Enum,
  type Field,
  type ObjectType,
  type Project,
  type Variable,
} from '../../model/objects/model.js';
import {
  cType,
  declaration,
  handleOf,
  headerOf,
  membersOf,
  parameterName,
  selfOf,
  structTag,
  type Member,
  type Slot,
} from '../../model/objects/signatures.js';
import { constantJson, itemJson, rootJson, signatureJson, type Describe } from './items.js';
import type {
  ModelEnum,
  ModelField,
  ModelFunction,
  ModelMember,
  ModelType,
  ModelTypeReference,
  ModelVariable,
  ObjectsModel,
} from './schema.js';
import { callJson, formJson, holdsJson, serviceJson } from './wire.js';

export function objectsJson(project: Project, describe: Describe): ObjectsModel {
  const types = withExternalTypes(project).map((type) => typeJson(type, describe));
  return {
    ...rootJson(project),
    types: types.slice(0, project.types.length),
    externalTypes: types.slice(project.types.length),
    enums: project.enums.map((one) => enumJson(one, describe)),
    baseFunctions: BASE_FUNCTIONS.map(signatureJson),
  };
}

function referenceTo({ module, kind, name }: ObjectType): ModelTypeReference {
  return { module, kind, name };
}

/** The functions and constants of a struct, with those of the parent's struct in its place. */
function flatMembers(type: ObjectType, path = ''): { member: Member; holder: ObjectType; cMember: string }[] {
  return membersOf(type).flatMap((member) => {
    const cMember = path + member.name;
    if (member.kind === 'parent') return flatMembers(member.parent, `${cMember}.`);
    return member.kind === 'base' ? [] : [{ member, holder: type, cMember }];
  });
}

function typeJson(type: ObjectType, describe: Describe): ModelType {
  const { kind, module, generated, hasBase } = type;
  const members = flatMembers(type).map(({ member, holder, cMember }, slot) => {
    const declaredBy = referenceTo(member.kind === 'function' ? member.owner : holder);
    return { member, holder, position: { slot, cMember, declaredBy } };
  });
  const variable = (one: Variable): ModelVariable => variableJson(one, one.name, selfOf(type), describe);
  return {
    ...itemJson(type, describe),
    kind,
    module,
    generated,
    cHeader: headerOf(type),
    cStruct: `struct ${structTag(type)}`,
    cHandle: handleOf(type),
    cSymbol: kind === 'object' ? `${type.name}Op` : null,
    cIncludes: type.includes,
    hasBase,
    interface: type.interface ? referenceTo(type.interface) : null,
    parent: type.parent ? referenceTo(type.parent) : null,
    order: type.order,
    derives: type.derives,
    hasMock: type.hasMock,
    service: serviceJson(type),
    discriminator: discriminatorOf(type) ?? null,
    jsonName: type.jsonName,
    functions: members.flatMap(({ member, holder, position }) =>
      member.kind === 'function' ? [functionJson(member, holder, position, describe)] : [],
    ),
    overrides: type.overrides.map(({ name }) => name),
    constants: members.flatMap(({ member, position }) =>
      member.kind === 'constant' ? [{ ...constantJson(member.constant, position.slot, describe), ...position }] : [],
    ),
    typedefs: type.typedefs.map(({ code, remark, isPublic }) => ({ cCode: code, remark, public: isPublic })),
    macros: type.macros.map(({ code, remark }) => ({ cCode: code, remark, public: true })),
    structs: type.parts
      .filter((part) => part.kind === 'struct')
      .map((struct) => ({
        ...itemJson(struct, describe),
        cStruct: `struct ${struct.name}`,
        cTypedef: struct.typedef ?? null,
        public: struct.isPublic,
        fields: struct.fields.map(variable),
      })),
    fields: fieldsOf(type).map((field) => ({ ...variable(field), ...fieldJson(field) })),
  };
}

function functionJson(
  { method, owner }: Slot,
  holder: ObjectType,
  position: ModelMember,
  describe: Describe,
): ModelFunction {
  const { derived } = method;
  const self = owner === holder ? selfOf(owner) : handleOf(owner);
  return {
    ...itemJson(method, describe),
    ...position,
    cResult: cType(method.type, self),
    returnsThis: method.type === 'this',
    parameters: method.parameters.map((one) => variableJson(one, parameterName(one), self, describe)),
    variadic: method.variadic !== undefined,
    internal: method.internal,
    derived: derived ? { role: derived.role, field: 'field' in derived ? derived.field.name : null } : null,
    call: method.call ? callJson(method.call) : null,
  };
}

function variableJson(variable: Variable, cName: string, self: string, describe: Describe): ModelVariable {
  const { type, range = null, unit = null } = variable;
  return {
    ...itemJson(variable, describe),
    cName,
    cType: declaration(variable, self, '')
      .trimEnd()
      .replace(/ (?=\*+$)/, ''),
    cDeclaration: declaration(variable, self, cName),
    isThis: type === 'this',
    range,
    unit,
  };
}

function fieldJson(field: Field): Omit<ModelField, keyof ModelVariable> {
  const { collection = null, access = null } = field;
  return {
    holds: holdsJson(field),
    collection,
    access,
    key: field.isKey,
    owned: field.isOwned,
    transient: field.isTransient,
    cDefault: field.defval?.literal ?? null,
    json: formJson(field),
  };
}

function enumJson(one: Enum, describe: Describe): ModelEnum {
  return {
    ...itemJson(one, describe),
    owner: one.owner ?? null,
    cHeader: headerOf(one),
    cType: one.name,
    values: one.values.map((value) => ({ ...itemJson(value, describe), cName: value.constant, value: value.value })),
  };
}
