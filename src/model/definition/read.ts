import { readConstant, type ConstantValue, type ValueSite } from '../../c/constants.js';
import { checkIdentifier } from '../../c/identifiers.js';
import { checkTypeSpelling } from '../../c/type-spelling.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { Fields } from '../../xml/fields.js';
import type { constantAttributes, documentedAttributes, rootAttributes } from './format.js';
import type { Constant, DefinitionRoot, Documented } from './model.js';

/** What a reader needs of the fields of an element that has at least these attributes. */
export type FieldsOf<Attributes> = Pick<
  Fields<keyof Attributes & string>,
  'element' | 'has' | 'optional' | 'text' | 'flag' | 'place'
>;

export function readNotes(
  fields: FieldsOf<typeof documentedAttributes>,
): Pick<Documented, 'remark' | 'since' | 'deprecated'> {
  const reason = fields.optional('deprecated')?.trim();
  const word = reason?.toLowerCase();
  const deprecated = word === 'true' ? '' : word === 'false' || word === '' ? undefined : reason;
  return { remark: fields.text('remark'), since: fields.optional('since'), deprecated };
}

export function readRoot(fields: FieldsOf<typeof rootAttributes>): Omit<DefinitionRoot, 'module' | 'docname'> {
  const intro = fields.optional('intro');
  return {
    title: fields.optional('title'),
    source: fields.optional('source'),
    revision: fields.optional('revision'),
    markdown: fields.flag('markdown'),
    intro: intro === undefined ? undefined : { path: intro, place: fields.place('intro') },
    place: fields.element,
  };
}

export function readConstantMember(
  fields: FieldsOf<typeof constantAttributes>,
  ids: readonly string[],
  reporter: Reporter,
  declares?: ValueSite['declares'],
  unit?: string,
): Constant {
  const name = fields.text('name');
  const place = fields.place('name');
  const vt = fields.text('vt');
  const value = fields.text('val');
  if (name) checkIdentifier(name, 'value', 'a constant', place, reporter);
  checkTypeSpelling(vt, fields.place('vt'), reporter, declares);
  const inC: ConstantValue = fields.has('val')
    ? readConstant(vt, value, { place: fields.place('val'), reporter, declares })
    : { type: vt, literal: '0' };
  const { remark, since, deprecated } = readNotes(fields);
  const { type, literal, header } = inC;
  return { name, ids, place, value, remark, since, deprecated, type, literal, header, unit };
}
