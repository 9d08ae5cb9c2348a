import type { XmlElement } from './tree.js';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** A name by its namespace, whatever prefix it is written with. */
export interface QName {
  /** Empty for no namespace. */
  readonly namespace: string;
  readonly local: string;
}

/** The namespace that a prefix stands for, if it is declared. The empty prefix asks for the default namespace. */
export type NamespaceOf = (prefix: string) => string | undefined;

/** `{namespace}local`, which is equal for equal names. */
export function expandedName({ namespace, local }: QName): string {
  return `{${namespace}}${local}`;
}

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
