import { noEffect } from '../../../base/diagnostics/codes/derive.js';
import { badJson, idleOnWire } from '../../../base/diagnostics/codes/services.js';
import type { Cause } from '../../../base/diagnostics/entry.js';
import type { Reporter } from '../../../base/diagnostics/reporter.js';
import { checkIdentifier } from '../../../c/identifiers.js';
import { reportIdle, type FieldOwner } from '../derive/read.js';
import { isWritten, type Field } from '../model.js';
import type { VarFields } from '../read-members.js';
import { derivesJson, type JsonForm } from './model.js';

export const JSON_ATTRIBUTES = ['json', 'required', 'quoted', 'format', 'convert'] as const;

/** A field with its form in JSON, if it has one. An heir may derive `json` where its parent does not. */
export function withJsonForm(field: Field, fields: VarFields, owner: FieldOwner, reporter: Reporter): Field {
  if (!derivesJson(owner) && !owner.isExtended) {
    reportIdle(fields, JSON_ATTRIBUTES, noEffect.notDerived({ owner: owner.name, derivation: 'json' }), reporter);
    return field;
  }
  const { name, holds } = field;
  const key = fields.optional('json') ?? name;
  if (key === '-' || !isWritten(field)) {
    reportIdle(fields, JSON_ATTRIBUTES.slice(key === '-' ? 1 : 0), idleOnWire.leftOut, reporter);
    return field;
  }
  const json: JsonForm = {
    key,
    isRequired: fields.flag('required'),
    isQuoted: fields.flag('quoted'),
    format: fields.optional('format') as JsonForm['format'],
    convert: fields.optional('convert'),
  };
  const check = (attribute: 'quoted' | 'format', fits: boolean, fault: Cause<'bad-json'>): void => {
    const cause = json.convert === undefined ? (fits ? undefined : fault) : badJson.converted({ attribute });
    if (cause) reporter.report('bad-json', fields.place(attribute), { name, cause });
  };
  if (json.isQuoted) check('quoted', holds.kind === 'integer', badJson.quoted);
  if (json.format) check('format', holds.kind === 'string', badJson.url);
  if (json.convert !== undefined) {
    checkIdentifier(`${json.convert}_toJson`, 'function', 'a converter', fields.place('convert'), reporter);
  }
  return { ...field, json };
}
