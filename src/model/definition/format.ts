import { exact, flag, prose, token } from '../../xml/format.js';

// The attributes that the formats of ogen and wgen share.

export const remark = prose('Explains it, in the header and in the reference.');
export const unit = prose('The unit of its value. `units` is accepted too.', { alias: 'units' });

export const documentedAttributes = {
  remark,
  since: token('The version that brought it.'),
  deprecated: prose('`true`, or the reason why it should no longer be used.'),
};

export const rootAttributes = {
  title: prose('The title of the reference.'),
  source: prose('Shown in the reference.'),
  revision: prose('Shown in the reference.'),
  markdown: flag('Remarks and descriptions are Markdown.'),
  intro: token('A file, relative to the definition, with the opening chapter of the reference.'),
};

export const constantAttributes = {
  name: token('The name of the member.', { required: true }),
  vt: token('Its [type](constants.md).', { fallback: 'string' }),
  val: exact('Its value.', { required: 'present' }),
  ...documentedAttributes,
};
