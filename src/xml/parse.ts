import type { Reporter } from '../base/diagnostics/reporter.js';
import type { Source } from '../base/source.js';
import { decode, fitsInMemory } from './decode.js';
import { readDocument } from './events.js';
import { completes } from './fault.js';
import { readWithSax } from './sax.js';
import type { XmlElement, XmlHandler, XmlStartTag } from './tree.js';

/** Reads a definition or a description file, with the repairs that such files need. Undefined if it is not XML. */
export function parseDefinition(source: Source, reporter: Reporter): XmlElement | undefined {
  const text = decode(source, reporter);
  const tree = new TreeBuilder();
  const isRead =
    text &&
    completes(() => {
      readWithSax(text, tree, reporter);
    });
  if (isRead && !tree.root) reporter.report('empty-file', source.path, undefined);
  return isRead ? tree.root : undefined;
}

/** Reads strict XML, as the bundled runtime does. Undefined if it is not that. */
export function parseDocument(source: Source, reporter: Reporter): XmlElement | undefined {
  const tree = new TreeBuilder();
  return fitsInMemory(source, reporter) && readDocument(source, tree, reporter, Infinity) ? tree.root : undefined;
}

interface OpenElement extends XmlElement {
  readonly children: XmlElement[];
  text: string;
}

class TreeBuilder implements XmlHandler {
  root: XmlElement | undefined;
  readonly #open: OpenElement[] = [];

  open({ source, offset, length, name, attributes }: XmlStartTag): void {
    // V8 makes a literal that holds another the slow way.
    const children: XmlElement[] = [];
    const element: OpenElement = { source, offset, length, name, attributes, children, text: '' };
    this.root ??= element;
    this.#open.at(-1)?.children.push(element);
    this.#open.push(element);
  }

  text(piece: string): void {
    const parent = this.#open.at(-1);
    if (parent) parent.text += piece;
  }

  close(): void {
    this.#open.pop();
  }
}
