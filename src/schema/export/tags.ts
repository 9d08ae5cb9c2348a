import { escapeXml } from '../../xml/escape.js';

/** An element of a schema. Its name is without the prefix `xs:`. */
export interface Tag {
  readonly name: string;
  readonly attributes: Attributes;
  readonly content: readonly Tag[] | string;
}

/** Those that are undefined are left out. */
type Attributes = Readonly<Record<string, string | undefined>>;
type Content = Tag | readonly Tag[] | false | undefined;

export function xs(name: string, attributes: Attributes = {}, ...content: Content[]): Tag {
  return { name, attributes, content: content.flatMap((part) => part || []) };
}

/** Text that editors show; undefined where there is none. */
export function annotation(...paragraphs: (string | false | undefined)[]): Tag | undefined {
  const content = paragraphs.filter(Boolean).join('\n');
  return content ? xs('annotation', {}, { name: 'documentation', attributes: {}, content }) : undefined;
}

/** A simple type without a name, with facets such as `['minInclusive', '0']`. */
export function restricted(base: string, facets: readonly (readonly [string, string])[]): Tag {
  const tags = facets.map(([facet, value]) => xs(facet, { value }));
  return xs('simpleType', {}, xs('restriction', { base }, tags));
}

/** A simple type by its name, or written out. */
export type SimpleType = string | Tag;

export function union(members: readonly SimpleType[]): Tag {
  const memberTypes = members.filter((member) => typeof member === 'string').join(' ') || undefined;
  const written = members.filter((member) => typeof member !== 'string');
  return xs('simpleType', {}, xs('union', { memberTypes }, written));
}

/** These words in any ASCII case. The enumeration is for editors to offer; the pattern accepts the other spellings. */
export function anyCaseOf(base: 'xs:string' | 'xs:token', words: readonly string[]): Tag {
  const listed = restricted(
    base,
    words.map((word) => ['enumeration', word]),
  );
  if (!words.some((word) => /[a-z]/i.test(word))) return listed;
  const patterns = words.map((word) =>
    word.replace(/[\\|.?*+(){}[\]^-]/g, '\\$&').replace(/[a-z]/gi, (c) => `[${c.toUpperCase()}${c.toLowerCase()}]`),
  );
  return union([listed, restricted(base, [['pattern', patterns.join('|')]])]);
}

export function named(name: string, tag: Tag): Tag {
  return { ...tag, attributes: { name, ...tag.attributes } };
}

/** An `attribute` or an `element` of a type. */
export function declare(kind: string, attributes: Attributes, type: SimpleType, note?: Tag): Tag {
  const { name, ...rest } = attributes;
  return typeof type === 'string' ? xs(kind, { name, type, ...rest }, note) : xs(kind, attributes, note, type);
}

/** The names of the types that tags refer to. */
export function typesUsedBy(tags: readonly Tag[], names = new Set<string | undefined>()): Set<string | undefined> {
  for (const { attributes, content } of tags) {
    for (const name of [attributes.type, attributes.base, ...(attributes.memberTypes?.split(' ') ?? [])])
      names.add(name);
    if (typeof content !== 'string') typesUsedBy(content, names);
  }
  return names;
}

/** `minOccurs` and `maxOccurs`. */
export function occurs(min: number, max: number): Attributes {
  const maxOccurs = max === Infinity ? 'unbounded' : String(max);
  return { minOccurs: min === 1 ? undefined : String(min), maxOccurs: max === 1 ? undefined : maxOccurs };
}

const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Whether a document can hold a text. */
export function isXmlText(text: string): boolean {
  return text.search(NOT_XML) < 0;
}

function escape(text: string): string {
  return escapeXml(text.replace(NOT_XML, '\ufffd'));
}

function print({ name, attributes, content }: Tag, indent: string): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escape(value)}"`,
  );
  const start = `${indent}<xs:${name}${pairs.join('')}`;
  if (typeof content === 'string') return `${start}>${content.split('\n').map(escape).join('\n')}</xs:${name}>\n`;
  if (content.length === 0) return `${start}/>\n`;
  return `${start}>\n${content.map((tag) => print(tag, `${indent}  `)).join('')}${indent}</xs:${name}>\n`;
}

/** The text of a whole schema. */
export function schemaText(attributes: Attributes, ...content: Content[]): string {
  const schema = xs('schema', { 'xmlns:xs': 'http://www.w3.org/2001/XMLSchema', ...attributes }, ...content);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${print(schema, '')}`;
}
