import type { DefinitionRoot } from '../../model/definition/model.js';
import type { Label } from '../../model/descriptions/labels.js';
import type { Anchors, Listing } from './anchors.js';
import type { Page } from './page.js';

/** What a generator has to show, apart from any language. */
export interface Book {
  readonly root: DefinitionRoot;
  /** The folder of the pages, relative to the module's. */
  readonly folder: string;
  /** The file name of a language's page, without its ending. */
  readonly stem: (language: string) => string;
  readonly anchors: Anchors;
  readonly elsewhere: Elsewhere;
  readonly listings: readonly Listing[];
  readonly content: (page: Page) => Content;
}

/** For a type of C, or for a node as `<name>`: its address in the reference of another module, from the include folder. */
export type Elsewhere = ReadonlyMap<string, (language: string) => string>;

export interface Content {
  /** What the overview says under its heading, besides what each definition has. */
  readonly facts?: readonly Block[];
  readonly text?: string;
  /** Pictures and tables for the overview. */
  readonly overview: readonly Block[];
  /** The nodes, or the interfaces and the objects, as the sidebar groups them. */
  readonly groups: readonly { readonly label: Label; readonly sections: readonly Section[] }[];
  /** What holds for all of them, explained once at the end. */
  readonly appendix?: Section;
}

/** A node, an object or an appendix. But for `anchor`, its strings are HTML. */
export interface Section {
  readonly anchor: string;
  /** Its further anchors. */
  readonly aliases: string;
  readonly kind: 'node' | 'type' | 'appendix';
  /** What the search calls it. */
  readonly label: Label;
  readonly name: string;
  /** A second name, such as that of a node's wrapper. */
  readonly otherName: string;
  readonly badges: string;
  readonly text: string;
  readonly facts: readonly Block[];
  readonly blocks: readonly Block[];
}

/** A part with a heading, which may be empty. One without `html` is left out. */
export interface Block {
  readonly heading: string;
  /** What the search calls each of its members. */
  readonly label?: Label;
  readonly html: string;
}
