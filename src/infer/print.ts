import { ownC } from '../c/constants.js';
import { cName } from '../c/identifiers.js';
import { pathEscape, readEscapedText, stringLiteral } from '../c/strings.js';
import { isChild, joinRemarks, type Draft, type DraftChild, type DraftNode, type DraftVar } from './draft.js';
import { elementName, layOut, type Placement } from './layout.js';
import { accessorNames, constantNamer } from './member-names.js';
import { printComment, printTag, type Tag } from './tags.js';

/** A draft as a wrapper definition. */
export function printDefinition(draft: Draft, module: string): string {
  const placements = layOut(draft);
  const writer = new NodeWriter(placements);
  const shared = [...placements].filter(([, { home }]) => !home);
  const children = [
    ...draft.roots.map((root) => writer.child(root)),
    ...shared.map(([node, placement]) => writer.definition(node, placement)),
  ];
  const attributes = { modulename: module, namespace: draft.namespace || undefined };
  const comment = draft.remark ? printComment(draft.remark) : '';
  return `<?xml version="1.0" encoding="UTF-8"?>\n${comment}${printTag({ name: 'wrapper', attributes, children })}`;
}

function unless(usual: string, value: string | undefined): string | undefined {
  return value === usual ? undefined : value;
}

class NodeWriter {
  constructor(private readonly placements: ReadonlyMap<DraftNode, Placement>) {}

  /** A root has no accessor. */
  child(child: DraftChild, accessor?: string): Tag {
    const { node, cardinality, required, remark } = child;
    const placement = this.placements.get(node);
    if (!placement) throw new Error(`<${child.name}> has no place`);
    const { home, element, xmlName } = placement;
    const isItself = home === child || (child.name === xmlName && element === elementName(xmlName));
    const name = isItself ? element : elementName(child.name);
    const own = { childname: unless(cName(name), accessor), cardinality, required };
    if (home === child) return this.definition(node, placement, own, remark);
    const link = isItself ? { referenceonly: true } : { ref: element, xmlname: unless(name, child.name) };
    return { name, attributes: { ...link, ...own }, remark };
  }

  definition(node: DraftNode, placement: Placement, own: Tag['attributes'] = {}, remark?: string): Tag {
    const { element, xmlName, wrapperName } = placement;
    const accessors = accessorNames(node);
    const constantName = constantNamer();
    const children = node.members.flatMap((member) => {
      const accessor = accessors.get(member) ?? '';
      if (isChild(member)) return [this.child(member, accessor)];
      const constants = (member.constants ?? []).map(({ value, remark }) => ({
        name: 'const',
        attributes: { name: constantName(accessor, value), vt: member.vt, val: escapeValue(value) },
        remark,
      }));
      return [varTag(member, accessor), ...constants];
    });
    const attributes = {
      wrappername: unless(element, wrapperName),
      xmlname: unless(element, xmlName),
      ...own,
      anychild: node.anyChild,
      anyattribute: node.anyAttribute,
    };
    return { name: element, attributes, remark: joinRemarks(remark, node.remark), children };
  }
}

function varTag(variable: DraftVar, accessor: string): Tag {
  const { from, vt, numeric, range, required, remark } = variable;
  const name = variable.name || accessor;
  const attributes = {
    name,
    wrappername: unless(cName(name), accessor),
    from: unless('attribute', from),
    vt,
    numeric,
    defval: variable.default === undefined ? undefined : escapeValue(variable.default),
    range,
    required,
    allowempty: variable.allowEmpty,
  };
  return { name: 'var', attributes, remark };
}

/** The `defval` or `val` that means this very text: there `\` escapes, `$` starts C, and NULL is no string. */
function escapeValue(value: string): string {
  let text = value.replaceAll('\\', '\\\\');
  if (ownC(text) !== undefined || /^null$/i.test(text.trim())) {
    text = text.replace(/\S/, (first) => `\\${first.charCodeAt(0).toString(8).padStart(3, '0')}`);
  }
  return pathEscape(text, readEscapedText(text)) ? `$${stringLiteral(value)}` : text;
}
