/*
 * Our own templates. Name the type of the view where a template is taken up:
 *
 *   import header from '../../templates/header.njk';
 *   const renderHeader = textTemplate<HeaderView>(header);
 *
 * The compiler then holds each view to that type, and test/emit/views.test.ts holds the template to it: each field
 * that the template names must be there, and what it prints must be a string or a number that cannot be undefined.
 * scripts/templates.js says which tags and filters there are.
 */

/** Fills a template with the fields of a view. */
export type Renderer<View> = (view: View) => string;

type Template = typeof import('*.njk').default;
type Show = Parameters<Template>[1];

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '"': '&quot;',
  "'": '&#39;',
  '<': '&lt;',
  '>': '&gt;',
  '\\': '&#92;',
};

const asItIs: Show = (value) => {
  if (value === undefined) throw new Error('a template prints a value that its view lacks');
  return typeof value === 'string' ? value : String(value);
};

const escaped: Show = (value) => asItIs(value).replace(/[&"'<>\\]/g, (character) => ESCAPES[character] ?? character);

/** V8 keeps a string that was built by `+=` as a tree of its pieces, which each garbage collection has to copy. */
function flattened(text: string): string {
  // Any search joins them.
  text.search(/^/);
  return text;
}

/** For C and other plain text: values go in as they are, so the view must have made them safe. */
export function textTemplate<View extends object>(template: Template): Renderer<View> {
  return (view) => flattened(template(view, asItIs, asItIs));
}

/** For HTML: values are escaped unless the template marks them `safe`. */
export function htmlTemplate<View extends object>(template: Template): Renderer<View> {
  return (view) => flattened(template(view, escaped, asItIs));
}
