import type { Reporter } from '../base/diagnostics/reporter.js';
import type { Place } from '../base/place.js';
import type { Source } from '../base/source.js';
import { parseDocument } from './parse.js';
import type { XmlAttribute, XmlElement } from './tree.js';

/** Names are as typed, and `xmlns` attributes are among the others. Its place covers the `<` and the name. */
export interface XmlStartTag extends Place {
  name: string;
  attributes: readonly XmlAttribute[];
}

export interface XmlHandler {
  open(tag: XmlStartTag): void;
  /** Text and CDATA, in pieces of any size and in document order, with entities expanded. */
  text(piece: string): void;
  close(): void;
}

/** A file that is read a piece at a time. */
export interface StreamedSource {
  path: string;
  chunks: Iterable<Uint8Array>;
}

export function streamDocument(source: Source | StreamedSource, handler: XmlHandler, reporter: Reporter): boolean {
  const whole = 'chunks' in source ? { path: source.path, content: Buffer.concat([...source.chunks]) } : source;
  const root = parseDocument(whole, reporter);
  const walk = (element: XmlElement): void => {
    handler.open(element);
    if (element.text !== '') handler.text(element.text);
    element.children.forEach(walk);
    handler.close();
  };
  if (root) walk(root);
  return root !== undefined;
}
