import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { XmlElement } from '../../xml/tree.js';

export type InputKind = 'objects' | 'wrappers' | 'descriptions';

/** Tells the three formats apart by content, since a root may have any name. Undefined where nothing tells. */
export function kindOf(root: XmlElement): InputKind | undefined {
  const has = (element: XmlElement, name: string): boolean =>
    element.attributes.some((attribute) => attribute.name.toLowerCase() === name);
  const holds = (element: XmlElement, name: RegExp, attribute: string): boolean =>
    element.children.some((child) => name.test(child.name) && has(child, attribute));
  if (holds(root, /^(?:object|interface)$/i, 'name')) return 'objects';
  if (has(root, 'modulename')) return 'wrappers';
  if (holds(root, /^description$/i, 'id')) return 'descriptions';
  return !has(root, 'name') && root.children.some((node) => holds(node, /^(?:var|const)$/i, 'name'))
    ? 'wrappers'
    : undefined;
}

/** False, with an error that names the right command, where the file is of another kind. */
export function checkKind(root: XmlElement, wanted: InputKind, reporter: Reporter): boolean {
  const kind = kindOf(root) ?? wanted;
  if (kind !== wanted) reporter.report('wrong-kind', root, { kind });
  return kind === wanted;
}
