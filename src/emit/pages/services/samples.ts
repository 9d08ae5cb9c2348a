// Sample values for JSON and for requests.
import { discriminatorOf, jsonFieldsOf, type JsonField } from '../../../model/objects/json/model.js';
import { fieldShape, lengthOf, type Shape } from '../../../model/objects/json/shape.js';
import type { ObjectType, Project } from '../../../model/objects/model.js';
import { jsonDefault } from '../../openapi/defaults.js';

/** A map is an object whose keys keep their order. */
export type Json = string | number | boolean | readonly Json[] | ReadonlyMap<string, Json>;

/** Past so many values, or so deep, a sample has only what is required. */
const FULL = { values: 60, depth: 3 };
/** Past these there is no sample. */
const MOST = { values: 400, depth: 20 };

const PLAIN = {
  boolean: true,
  url: 'https://example.org/',
  time: '2024-05-17T09:30:00Z',
  bytes: 'AQID',
  xml: '<node/>',
  any: undefined,
};

/** A value that the generated code reads; undefined where none is known, as for a converter. `name` gives a text. */
export function sampleOf(shape: Shape, name: string, project: Project): Json | undefined {
  return new Sampler(project).of(shape, name);
}

class Sampler {
  readonly #open = new Set<ObjectType>();
  #values = 0;

  constructor(private readonly project: Project) {}

  of(shape: Shape, name: string): Json | undefined {
    if (++this.#values > MOST.values) return undefined;
    switch (shape.kind) {
      case 'string':
        return name;
      case 'integer':
        return shape.isQuoted ? '7' : 7;
      case 'real':
        return 1.5;
      case 'enum':
        return shape.enum.values[0]?.name;
      case 'object':
        return this.choice(shape.choices);
      case 'array': {
        const length = lengthOf(shape) ?? 1;
        const item = this.isFull ? undefined : this.of(shape.of, name);
        this.#values += length <= 4 ? length : 0;
        return item === undefined ? [] : Array<Json>(length <= 4 ? length : 1).fill(item);
      }
      case 'map': {
        const item = this.isFull ? undefined : this.of(shape.of, name);
        return new Map(item === undefined ? [] : [['key', item]]);
      }
      default:
        return PLAIN[shape.kind];
    }
  }

  private get isFull(): boolean {
    return this.#values > FULL.values || this.#open.size > FULL.depth;
  }

  private choice(choices: readonly ObjectType[]): Json | undefined {
    for (const type of this.#open.size < MOST.depth ? choices : []) {
      if (this.#open.has(type)) continue;
      this.#open.add(type);
      const sample = this.object(type);
      this.#open.delete(type);
      if (sample) return sample;
    }
    return undefined;
  }

  private object(type: ObjectType): Json | undefined {
    const discriminator = discriminatorOf(type);
    const entries = new Map<string, Json>(discriminator === undefined ? [] : [[discriminator, type.jsonName]]);
    for (const field of jsonFieldsOf(type)) {
      const value = field.json.isRequired || !this.isFull ? this.field(field) : undefined;
      if (value !== undefined) entries.set(field.json.key, value);
      else if (field.json.isRequired) return undefined;
    }
    return entries;
  }

  private field(field: JsonField): Json | undefined {
    const shape = fieldShape(field, this.project);
    const value = this.of(shape, field.name);
    return shape.kind === 'url' ? value : (jsonDefault(field) ?? value);
  }
}
