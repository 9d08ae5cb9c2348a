import { accessorsOf, ownerOf, type Accessor } from '../../../model/wrappers/members.js';
import { escapeXml } from '../../../xml/escape.js';
import type { Named } from '../anchors.js';
import { includeLine, type Explained } from '../markup.js';
import type { Page } from '../page.js';
import type { ShownNode } from '../documents/shown.js';

type Role = Exclude<Accessor['role'], 'nameOf' | 'has' | 'unset' | 'setType' | `${'is' | 'set'}Nil${'' | 'Child'}`>;

/** A list with more accessors for members than this starts folded. */
const MAX_OPEN = 12;

/** How each kind of accessor is called, for the appendix. */
const PATTERNS: Record<Role, string> = {
  get: 'T wW.getx(iONode node)',
  set: 'void wW.setx(iONode node, T value)',
  first: 'iONode wW.getc(iONode node)',
  next: 'iONode wW.nextc(iONode node, iONode child)',
  replace: 'void wW.setc(iONode node, iONode child)',
  add: 'void wW.addc(iONode node, iONode child)',
  inst: 'iONode wW.inst(void)',
  validate: 'int wW.validate(iONode node, WrapperReport report, void* context)',
  dump: 'Boolean wW.dump(iONode node)',
  name: 'const char* wW.name(void)',
  remark: 'const char* wW.remark(void)',
  required: 'Boolean wW.required(void)',
  cardinality: 'const char* wW.cardinality(void)',
};

/** The functions of the appendix. */
export const ACCESSOR_PLACES: readonly Explained[] = (Object.entries(PATTERNS) as [Role, string][]).map(
  ([role, pattern]) => {
    const [result = '', name = '', parameters = ''] = pattern.split(/ (wW\.\w+)/);
    return { name, ids: [`@accessors.${role}`], label: `accessors.${role}`, result, parameters };
  },
);

/** The include line, and each member of a wrapper as it is called. Its name leads to what it reads or writes. */
export function accessorList(page: Page, { node }: ShownNode, module: string): string {
  const wrapper = `w${node.wrapperName}`;
  const lines: string[] = [];
  const general: string[] = [];
  const add = (member: Named, type: string, name: string, rest: string): void => {
    // What is hidden has no anchor.
    const anchor = page.anchors.of(member);
    if (anchor !== undefined)
      lines.push(`<li><i>${type}</i> <a href="#${anchor}">${wrapper}.${name}</a>${rest}</li>\n`);
  };
  accessorsOf(node).forEach((accessor) => {
    const { role, result, name, parameters } = accessor;
    const owner = ownerOf(accessor);
    if (owner) add(owner, result, name, `(${parameters})`);
    else if (role === 'setType') general.push(`${wrapper}.${name}`);
    else general.push(`<a href="#@accessors.${role}">${wrapper}.${name}</a>`);
  });
  for (const constant of node.constants) add(constant, escapeXml(constant.type), constant.name, '');
  const summary = `<summary>${page.labels.members} <code>${wrapper}</code> <small>${lines.length + general.length}</small></summary>`;
  return `${includeLine(`${module}/wrapper/public/${node.wrapperName}.h`)}
<details${lines.length <= MAX_OPEN ? ' open' : ''}>${summary}<ul class="calls">\n${lines.join('')}<li class="general">${general.join(' ')}</li></ul></details>`;
}
