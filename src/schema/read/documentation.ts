import { Reporter } from '../../base/diagnostics/reporter.js';
import { localName } from '../../xml/namespaces.js';
import { parseDocument } from '../../xml/parse.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Xsd } from './syntax.js';

const known = new WeakMap<Xsd, string>();

/** The text of a component's `xs:documentation`, on one line. */
export function documentation(component: Xsd | undefined): string {
  if (!component) return '';
  const named = ({ children }: XmlElement, kind: string): XmlElement[] =>
    children.filter(({ name }) => localName(name) === kind);
  const text =
    known.get(component) ??
    named(component.element, 'annotation')
      .flatMap((annotation) => named(annotation, 'documentation'))
      .map((element) => textOf(element).replace(/\s+/g, ' ').trim())
      .join(' ')
      .trim();
  known.set(component, text);
  return text;
}

const MARKUP = /(<!\[CDATA\[[^]*?\]\]>)|<!--[^]*?-->|<\?[^]*?\?>|<\/?([^\s/>]+)(?:"[^"]*"|'[^']*'|[^"'>])*>/g;
const INLINE = /^(?:a|b|i|em|strong|code|tt|span|sub|sup)$/;

/** The tree keeps no order between text and children, so text with markup is read again without its tags. */
function textOf(element: XmlElement): string {
  const { source, offset, name, children, text } = element;
  if (children.length === 0) return text;
  const end = source.text.startsWith(`<${name}`, offset) ? source.text.indexOf(`</${name}`, offset) : offset;
  const plain = source.text
    .slice(offset, end)
    .replace(MARKUP, (_, cdata?: string, tag?: string) => cdata ?? (INLINE.test(localName(tag ?? '')) ? '' : ' '));
  const again = parseDocument({ path: '', content: `<text>${plain}</text>` }, new Reporter());
  return again?.text || [text, ...children.map(textOf)].join(' ');
}
