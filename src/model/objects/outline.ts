// What can be told from the elements of a definition before they are read and checked.
import type { XmlElement } from '../../xml/tree.js';

export function attributeOf(element: XmlElement, name: string): string {
  return element.attributes.find((attribute) => attribute.name.toLowerCase() === name)?.value.trim() ?? '';
}

/** The words of the user's own C in a definition, any of which may be a name that it declares, and its own types. */
export function declaredWords(root: XmlElement): Set<string> {
  const code = [...root.children, ...root.children.flatMap((type) => type.children)].map((member) => {
    const kind = member.name.toLowerCase();
    if (kind === 'object' || kind === 'interface')
      return `${kind === 'object' ? 'iO' : 'iI'}${attributeOf(member, 'name')}`;
    return attributeOf(member, kind === 'def' || kind === 'enum' ? 'name' : kind === 'struct' ? 'typedef' : 'def');
  });
  return new Set(code.join(' ').match(/\w+/g));
}

/** The words of all types and values in an element. */
export function mentionedWords(element: XmlElement): Set<string> {
  const code = ({ attributes, children }: XmlElement): string[] => [
    ...attributes
      .filter(({ name, value }) => /^(?:vt|def|val|defval)$/i.test(name) || (/^name$/i.test(name) && /\W/.test(value)))
      .map(({ value }) => value),
    ...children.flatMap(code),
  ];
  return new Set(code(element).join(' ').match(/\w+/g));
}
