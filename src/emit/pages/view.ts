// What docs-templates/page.njk is filled with. The template marks the fields that are HTML as `safe`.
import type { Label } from '../../model/descriptions/labels.js';
import type { Block, Section } from './book.js';
import type { Heading } from './markdown.js';

/** What the page and the index of one language share. */
export interface Frame {
  readonly lang: string;
  readonly dir: 'ltr' | 'rtl';
  readonly generator: string;
  readonly definition: string;
  readonly title: string;
  readonly facts: readonly Block[];
  /** HTML. */
  readonly labels: Readonly<Record<Label, string>>;
  readonly styles: string;
  readonly ownStyles: string;
  readonly scripts: readonly string[];
}

interface Navigation {
  /** The address of the index. */
  readonly index: string;
  readonly chapters: readonly Heading[];
  readonly groups: readonly { readonly heading: string; readonly sections: readonly Section[] }[];
  readonly appendix: Section | undefined;
  readonly languages: readonly { readonly tag: string; readonly address: string; readonly isCurrent: boolean }[];
}

interface ReferenceBody {
  readonly home: '';
  readonly letters?: undefined;
  /** HTML. */
  readonly intro: string;
  readonly overview: readonly Block[];
  readonly sections: readonly Section[];
  /** Whether some text is in another language than the page. */
  readonly hasFallback: boolean;
}

interface IndexBody {
  /** The address of the page. */
  readonly home: string;
  readonly letters: readonly { readonly letter: string; readonly html: string }[];
}

export type Body = ReferenceBody | IndexBody;

export type PageView = Frame & Navigation & Body;
