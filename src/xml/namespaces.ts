import type { XmlElement } from './tree.js';

/** The part of a name before its colon; empty if it has none. */
export function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(':')));
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The namespace of a root element, which has to declare it itself. */
export function declaredNamespace({ name, attributes }: XmlElement): string | undefined {
  const declaration = name.includes(':') ? `xmlns:${prefixOf(name)}` : 'xmlns';
  return attributes.find((attribute) => attribute.name === declaration)?.value;
}
