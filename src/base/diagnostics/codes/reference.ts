import { causes, error, hint, quote, warning, type Cause, type Suggestion } from '../entry.js';

export const refusedLink = causes('refused-link', {
  image: 'the page loads no image from elsewhere',
  scheme: 'a link is to http, https, mailto or a relative path',
});

export const complexMarkdown = causes('complex-markdown', {
  tooDeep: 'it is nested too deep',
  nesting: (d: { limit: number }) => `it is nested ${d.limit} deep or more`,
  columns: (d: { limit: number }) => `a table has more than ${d.limit} columns`,
  marks: (d: { limit: number }) => `a paragraph has more than ${d.limit} marks`,
});

/** Faults in what the reference pages are made from. */
export const referenceCodes = {
  'missing-intro': error(
    (d: { path: string }) => `the intro ${quote(d.path)} cannot be found`,
    'Correct the path in `intro`; it is relative to the definition.',
  ),
  'broken-link': warning(
    (d: { target: string; suggestion?: Suggestion }) =>
      `the link to ${quote(d.target)} leads to nothing in the reference${hint(d.suggestion)}`,
    'Name something that the page shows, as in `[Car.type]`. For brackets that are no link, write `\\[` or use a code span.',
  ),
  'refused-link': warning(
    (d: { target: string; cause: Cause<'refused-link'> }) =>
      `${quote(d.target)} is left out of the reference: ${d.cause}`,
    'A link is to `http:`, `https:`, `mailto:` or a relative path. An image is a `data:` address of a PNG, JPEG, GIF or WebP file.',
  ),
  'complex-markdown': warning(
    (d: { cause: Cause<'complex-markdown'> }) => `this is shown as plain text, not as Markdown: ${d.cause}`,
    'The text is past one of the [limits](pages.md#markdown). Nest it less, or split it.',
  ),
  'page-clash': error(
    (d: { language: string; path: string }) =>
      `the language ${quote(d.language)} would have the page ${d.path}, which is the index of another`,
    'Use a language tag that does not end in `index`.',
  ),
};
