// The JSON Schemas of an OpenAPI document.
import type { Documented } from '../../model/definition/model.js';
import { discriminatorOf, jsonFieldsOf, type JsonField } from '../../model/objects/json/model.js';
import { canBeNull, fieldShape, lengthOf, type Shape } from '../../model/objects/json/shape.js';
import type { Enum, ObjectType, Project } from '../../model/objects/model.js';
import { jsonDefault } from './defaults.js';

/** A part of the document. A key whose value is undefined is not printed. */
export type Part = Record<string, unknown>;

/** Gives `description` and `deprecated`. */
export type Notes = (item: Documented) => Part;

const PLAIN = {
  boolean: { type: 'boolean' },
  string: { type: 'string' },
  url: { type: 'string', format: 'uri' },
  time: { type: 'string', format: 'date-time' },
  bytes: { type: 'string', contentEncoding: 'base64' },
  xml: { type: 'string', contentMediaType: 'application/xml' },
  any: {},
};

const PROBLEM = {
  type: 'object',
  description: 'Why a call failed, as RFC 9457 has it.',
  properties: {
    type: { type: 'string', format: 'uri-reference' },
    title: { type: 'string' },
    status: { type: 'integer', minimum: 100, maximum: 599 },
    detail: { type: 'string' },
    path: { type: 'string', description: 'Where in the request the fault is, such as /items/3/name.' },
  },
};

/** Makes schemas, and collects the named ones that they refer to. */
export class Schemas {
  readonly #components = new Map<string, Part>();
  readonly #names = new Map<unknown, string>();
  readonly #waiting: (() => void)[] = [];
  /** The names of the definition's own objects and enums, which ours give way to. */
  readonly #reserved: Set<string>;

  constructor(
    private readonly project: Project,
    private readonly notes: Notes,
  ) {
    const own = [...project.types.filter(({ kind }) => kind === 'object'), ...project.enums];
    this.#reserved = new Set(own.map(({ name }) => name));
  }

  of(shape: Shape): Part {
    switch (shape.kind) {
      case 'integer':
        return integerSchema(shape);
      case 'real':
        return { type: 'number', format: shape.isSingle ? 'float' : 'double' };
      case 'enum':
        return this.refer(shape.enum, shape.enum.name, () => this.enumSchema(shape.enum));
      case 'object':
        return this.choice(shape);
      case 'array':
        return { type: 'array', items: this.element(shape.of), maxItems: lengthOf(shape) };
      case 'map':
        return { type: 'object', additionalProperties: this.element(shape.of) };
      default:
        return PLAIN[shape.kind];
    }
  }

  problem(): Part {
    return this.refer(PROBLEM, this.freeName('Problem'), () => PROBLEM);
  }

  /** All that has been referred to, and all that this refers to, by name. */
  components(): Part {
    for (const make of this.#waiting) make();
    return Object.fromEntries([...this.#components].sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  private element(shape: Shape): Part {
    return canBeNull(shape) ? orNull(this.of(shape)) : this.of(shape);
  }

  private choice({ type, choices }: Shape & { kind: 'object' }): Part {
    if (choices.length === 1 && choices[0] === type) return this.object(type);
    return this.refer(`any ${type.kind} ${type.name}`, this.freeName(`Any${type.name}`), () => ({
      ...this.notes(type),
      oneOf: choices.map((one) => this.object(one)),
      discriminator: {
        propertyName: discriminatorOf(type),
        mapping: Object.fromEntries(choices.map((one) => [one.jsonName, this.object(one).$ref])),
      },
    }));
  }

  private object(type: ObjectType): Part {
    return this.refer(type, type.name, () => {
      const fields = jsonFieldsOf(type);
      const discriminator = discriminatorOf(type);
      const tags = discriminator === undefined ? [] : [discriminator];
      const required = [...tags, ...fields.filter(({ json }) => json.isRequired).map(({ json }) => json.key)];
      return {
        type: 'object',
        ...this.notes(type),
        required: required.length > 0 ? required : undefined,
        properties: Object.fromEntries([
          ...tags.map((key) => [key, { type: 'string', const: type.jsonName }] as const),
          ...fields.map((field) => [field.json.key, this.property(field)] as const),
        ]),
      };
    });
  }

  private property(field: JsonField): Part {
    const shape = fieldShape(field, this.project);
    if (field.json.isRequired) return { ...this.of(shape), ...this.notes(field) };
    return { ...this.element(shape), ...this.notes(field), default: jsonDefault(field) };
  }

  private enumSchema(one: Enum): Part {
    const texts = one.values.map((value) => this.notes(value).description ?? '');
    return {
      type: 'string',
      ...this.notes(one),
      enum: one.values.map(({ name }) => name),
      'x-enum-descriptions': texts.some(Boolean) ? texts : undefined,
    };
  }

  private freeName(name: string): string {
    return this.#reserved.has(name) ? this.freeName(`${name}_`) : name;
  }

  /** A schema is made later, since objects may hold each other, and in long chains. */
  private refer(key: unknown, wanted: string, make: () => Part): Part {
    let name = this.#names.get(key);
    if (name === undefined) {
      name = wanted;
      while (this.#components.has(name)) name = this.freeName(`${name}_`);
      const chosen = name;
      this.#names.set(key, chosen);
      this.#components.set(chosen, {});
      this.#waiting.push(() => this.#components.set(chosen, make()));
    }
    return { $ref: `#/components/schemas/${name}` };
  }
}

function orNull(schema: Part): Part {
  return '$ref' in schema ? { anyOf: [schema, { type: 'null' }] } : { ...schema, type: [schema.type, 'null'] };
}

/** The bounds of 64 bits are left to the format, since readers of JSON round them. */
function integerSchema({ min, max, isQuoted }: Shape & { kind: 'integer' }): Part {
  const format = max < 2n ** 31n ? 'int32' : max < 2n ** 63n ? 'int64' : 'uint64';
  if (isQuoted) return { type: 'string', format, pattern: min < 0n ? '^-?[0-9]+$' : '^[0-9]+$' };
  const bound = (value: bigint): number | undefined => (max < 2n ** 53n || value === 0n ? Number(value) : undefined);
  if (min === -(2n ** 31n)) return { type: 'integer', format };
  return { type: 'integer', format, minimum: bound(min), maximum: bound(max) };
}
