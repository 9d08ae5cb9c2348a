import { Reporter } from '../base/diagnostics/reporter.js';
import { findDoctype } from '../xml/doctype.js';
import { parseDocument } from '../xml/parse.js';

interface AttributeDefault {
  readonly element: string;
  readonly name: string;
  readonly value: string;
}

const DECLARATION = /<!--[^]*?-->|<\?[^]*?\?>|<!(\w+)((?:"[^"]*"|'[^']*'|[^"'<>[]+)*)/g;
const WORD = /"[^"]*"|'[^']*'|\([^()]*\)|[^\s"'(]+/g;

/**
 * The defaults that the `ATTLIST`s inside a document give. The runtime does not supply them, so the definition must.
 * One that holds an entity of the DOCTYPE is passed over.
 */
export function attributeDefaults(text: string): AttributeDefault[] {
  const doctype = findDoctype(text);
  const declarations = doctype ? [...text.slice(doctype.start, doctype.end).matchAll(DECLARATION)] : [];
  return declarations.flatMap(([, kind, body = '']) => {
    const words = kind === 'ATTLIST' ? (body.match(WORD) ?? []) : [];
    // Each attribute is then a name, a type and a default.
    const [element = '', ...rest] = words.filter(
      (word, index) => word !== '#FIXED' && !(word === 'NOTATION' && index > 1),
    );
    return rest.flatMap((literal, index) => {
      if (index % 3 !== 2 || !/^["']/.test(literal)) return [];
      const content = `<element ${rest[index - 2] ?? ''}=${literal}/>`;
      const attributes = parseDocument({ path: '', content }, new Reporter())?.attributes ?? [];
      return attributes.map(({ name, value }) => ({ element, name, value }));
    });
  });
}
