// The elements of a schema, ready to be printed.
import { XSD_NAMESPACE } from '../../xml/namespaces.js';
import { printTag, XML_DECLARATION, type Tag } from '../../xml/print.js';

export type { Tag };
export type Attributes = Tag['attributes'];
export type Content = Tag | readonly Tag[] | false | undefined;

export function xs(name: string, attributes: Attributes = {}, ...content: Content[]): Tag {
  return { name: `xs:${name}`, attributes, children: content.flatMap((part) => part || []) };
}

/** Text that editors show; undefined where there is none. */
export function annotation(...paragraphs: (string | false | undefined)[]): Tag | undefined {
  const text = paragraphs.filter(Boolean).join('\n');
  return text ? xs('annotation', {}, { ...xs('documentation'), text }) : undefined;
}

/** A simple type without a name, with facets such as `['minInclusive', '0']`. */
export function restricted(base: SimpleType, facets: readonly (readonly [string, string] | Tag)[]): Tag {
  const tags = facets.map((facet) => ('name' in facet ? facet : xs(facet[0], { value: facet[1] })));
  return xs(
    'simpleType',
    {},
    typeof base === 'string' ? xs('restriction', { base }, tags) : xs('restriction', {}, base, tags),
  );
}

/** A simple type by its name, or written out. */
export type SimpleType = string | Tag;

export function union(members: readonly SimpleType[]): Tag {
  const memberTypes = members.filter((member) => typeof member === 'string').join(' ') || undefined;
  const written = members.filter((member) => typeof member !== 'string');
  return xs('simpleType', {}, xs('union', { memberTypes }, written));
}

export function enumeration(words: readonly string[]): [string, string][] {
  return words.map((word) => ['enumeration', word]);
}

/** A pattern that matches just these words. */
export function wordPattern(words: readonly string[], inAnyCase: boolean): string {
  const exact = words.map((word) => word.replace(/[\\|.?*+(){}[\]^-]/g, '\\$&')).join('|');
  return inAnyCase ? exact.replace(/[a-z]/gi, (c) => `[${c.toUpperCase()}${c.toLowerCase()}]`) : exact;
}

/** These words in any ASCII case. The enumeration is for editors to offer; the pattern accepts the other spellings. */
export function anyCaseOf(base: 'xs:string' | 'xs:token', words: readonly string[]): Tag {
  const listed = restricted(base, enumeration(words));
  if (!words.some((word) => /[a-z]/i.test(word))) return listed;
  return union([listed, restricted(base, [['pattern', wordPattern(words, true)]])]);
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
export function typesUsedBy(tags: readonly Tag[], names = new Set<unknown>()): Set<unknown> {
  for (const { attributes, children = [] } of tags) {
    const { type, base, memberTypes } = attributes;
    for (const name of [type, base, ...(typeof memberTypes === 'string' ? memberTypes.split(' ') : [])])
      names.add(name);
    typesUsedBy(children, names);
  }
  return names;
}

/** Equal for tags that say the same rules. */
export function rulesIn(tags: unknown): string {
  return JSON.stringify(tags ?? null, (key, value: unknown) =>
    key === 'children' && value ? (value as Tag[]).filter(({ name }) => name !== 'xs:annotation') : value,
  );
}

/** `minOccurs` and `maxOccurs`. */
export function occurs(min: number, max: number): Attributes {
  const maxOccurs = max === Infinity ? 'unbounded' : String(max);
  return { minOccurs: min === 1 ? undefined : String(min), maxOccurs: max === 1 ? undefined : maxOccurs };
}

/** The text of a whole schema. */
export function schemaText(attributes: Attributes, ...content: Content[]): string {
  return XML_DECLARATION + printTag(xs('schema', { 'xmlns:xs': XSD_NAMESPACE, ...attributes }, ...content));
}
