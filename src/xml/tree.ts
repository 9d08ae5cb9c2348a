import type { Place } from '../base/place.js';

/** An attribute. Its place covers the name and the value. */
export interface XmlAttribute extends Place {
  readonly name: string;
  readonly value: string;
  /** The value with each typed line end and the indentation around it as one space; absent if it has none. */
  readonly folded?: string;
}

/** An element. Its place covers the `<` and the name. Comments and processing instructions are left out. */
export interface XmlElement extends Place {
  readonly name: string;
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlElement[];
  /** Its own text and CDATA, joined. */
  readonly text: string;
}

/** Names are as typed, and `xmlns` attributes are among the others. Its place covers the `<` and the name. */
export interface XmlStartTag extends Place {
  name: string;
  attributes: readonly XmlAttribute[];
}

/** Takes a file as it is read. */
export interface XmlHandler {
  open(tag: XmlStartTag): void;
  /** Text and CDATA, in pieces of any size and in document order, with entities expanded. */
  text(piece: string): void;
  close(): void;
}

/** The deepest nesting of elements that is read. */
export const MAX_DEPTH = 256;

/** Lowers A to Z alone, as the C side does when it compares names and words. */
export function asciiLower(text: string): string {
  return /[^ -~]/.test(text) ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text.toLowerCase();
}

/** Whether an attribute belongs to XML itself, and so to no format. */
export function isNamespaceAttribute(name: string): boolean {
  return /^(?:xmlns$|xmlns:|xsi:)/.test(name);
}
