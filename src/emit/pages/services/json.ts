// The form of an object in JSON.
import { derivesJson, discriminatorOf, jsonFieldsOf, type JsonField } from '../../../model/objects/json/model.js';
import { fieldShape, type Shape } from '../../../model/objects/json/shape.js';
import { fieldsOf, type ObjectType, type Project } from '../../../model/objects/model.js';
import { escapeXml } from '../../../xml/escape.js';
import { jsonDefault } from '../../openapi/defaults.js';
import type { Named } from '../anchors.js';
import { aside, headings, row, table } from '../markup.js';
import type { Page } from '../page.js';
import { printJson, sampleBlock } from './print.js';
import { sampleOf } from './samples.js';

/** A key, under its name in JSON. */
export interface ShownKey extends Named {
  readonly field: JsonField;
}

/** The keys of an object, but for those that the section of its parent has. */
export function keysOf(type: ObjectType): ShownKey[] {
  if (!derivesJson(type)) return [];
  const own = new Set(fieldsOf(type));
  const fields = jsonFieldsOf(type).filter((field) => own.has(field) || !(type.parent && derivesJson(type.parent)));
  return fields.map((field) => ({ name: field.json.key, ids: [`${type.ids[0] ?? ''}.json.${field.name}`], field }));
}

export function jsonHtml(page: Page, type: ObjectType, keys: readonly ShownKey[], project: Project): string {
  if (!derivesJson(type)) return '';
  const discriminator = discriminatorOf(type);
  const tag = `${JSON.stringify(discriminator)}: ${JSON.stringify(type.jsonName)}`;
  const notes = [
    discriminator !== undefined && page.phrase('json.tag', `<code>${escapeXml(tag)}</code>`),
    type.parent && derivesJson(type.parent) && page.phrase('json.parent', page.link(type.parent)),
  ];
  const rows = keys.map((key) => {
    const { field } = key;
    const { isRequired, convert } = field.json;
    const preset = isRequired ? undefined : jsonDefault(field);
    const form =
      convert === undefined
        ? shapeWords(page, fieldShape(field, project))
        : page.phrase('json.convert', `${convert}_toJson`);
    return row(page, key, (isRequired ? page.badge('required') : '') + page.history(field), [
      form + aside(field.unit),
      preset === undefined ? '' : escapeXml(JSON.stringify(preset)),
      page.brief(field),
    ]);
  });
  const sample = sampleOf({ kind: 'object', type, choices: [type] }, type.name, project);
  return (
    notes.map((note) => (note ? `<p class="note">${note}</p>` : '')).join('') +
    table('typed', headings(page, 'name', 'type', 'default', 'description'), rows) +
    (sample === undefined ? '' : sampleBlock(page.labels.example, printJson(sample)))
  );
}

const FORMATS = { url: 'URL', time: 'RFC 3339', bytes: 'base64', xml: 'XML' };

/** A shape in the words of JSON Schema, which are the same in every language. */
export function shapeWords(page: Page, shape: Shape): string {
  switch (shape.kind) {
    case 'integer': {
      const bits = `${shape.min < 0n ? '' : 'u'}int${(shape.max - shape.min).toString(2).length}`;
      return (shape.isQuoted ? 'string' : 'integer') + aside(bits);
    }
    case 'real':
      return 'number';
    case 'enum':
      return page.link(shape.enum);
    case 'object':
      return shape.choices.length > 1 && shape.choices.length <= 6
        ? shape.choices.map((one) => page.link(one)).join(' | ')
        : page.link(shape.type);
    case 'array':
      return `[${shapeWords(page, shape.of)}]${aside(shape.bound && `\u00d7 ${shape.bound}`)}`;
    case 'map':
      return `{string: ${shapeWords(page, shape.of)}}`;
    case 'boolean':
    case 'string':
    case 'any':
      return shape.kind;
    default:
      return `string${aside(FORMATS[shape.kind])}`;
  }
}
