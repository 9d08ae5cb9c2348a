import { badValue } from '../../base/diagnostics/codes/expected.js';
import { describePlace } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { Fields } from '../../xml/fields.js';
import type { XmlElement } from '../../xml/tree.js';
import { wrapperFormat } from './format.js';

/** One element of a definition that names a node. */
export interface Occurrence {
  readonly element: XmlElement;
  readonly fields: Fields<keyof typeof wrapperFormat.node.attributes>;
  /** It, or an element around it, has `extern="true"`. */
  readonly isExtern: boolean;
  /** Neither it nor an element around it has `public="false"`. */
  readonly isPublic: boolean;
}

/** `var`, `const` or `node`. */
export function memberKind({ name }: XmlElement): string {
  const word = name.toLowerCase();
  return word === 'var' || word === 'const' ? word : 'node';
}

/** All occurrences below the root, in document order. */
export function collectOccurrences(root: XmlElement, reporter: Reporter): Map<XmlElement, Occurrence> {
  const occurrences = new Map<XmlElement, Occurrence>();
  const visit = (parent: XmlElement, around: Pick<Occurrence, 'isExtern' | 'isPublic'>): void => {
    for (const element of parent.children) {
      if (memberKind(element) !== 'node') continue;
      const meant = misspeltMember(element);
      if (meant) reporter.report('suspect-node', element, { name: element.name, suggestion: meant });
      // One warning says it all for a misspelt member, whose attributes are those of no node.
      const read = (): Occurrence['fields'] => new Fields(element, wrapperFormat.node, reporter);
      const fields = meant ? reporter.withoutWarnings(read) : read();
      const isExtern = around.isExtern || fields.flag('extern');
      const occurrence = { element, fields, isExtern, isPublic: around.isPublic && fields.flag('public') };
      occurrences.set(element, occurrence);
      visit(element, occurrence);
    }
  };
  visit(root, { isExtern: false, isPublic: true });
  return occurrences;
}

function misspeltMember({ attributes }: XmlElement): string | undefined {
  const has = (name: string): boolean => attributes.some((attribute) => attribute.name.toLowerCase() === name);
  if (!has('name')) return undefined;
  return has('val') ? 'const' : has('vt') || has('defval') ? 'var' : undefined;
}

/** The occurrence that defines each name: the first with content, else the first that is more than a reference. */
export function chooseDefinitions(occurrences: Iterable<Occurrence>, reporter: Reporter): Map<string, Occurrence> {
  const rank = ({ element, fields }: Occurrence): number =>
    (element.children.length > 0 ? 2 : 0) + (fields.flag('referenceonly') ? 0 : 1);
  const inFile = [...occurrences].filter(({ isExtern }) => !isExtern);
  const local = inFile.filter(({ fields }) => fields.optional('ref') === undefined);
  const chosen = new Map<string, Occurrence>();
  for (const occurrence of local) {
    const best = chosen.get(occurrence.element.name);
    if (!best || rank(occurrence) > rank(best)) chosen.set(occurrence.element.name, occurrence);
  }
  for (const occurrence of local) {
    const { element } = occurrence;
    const { name } = element;
    const definition = chosen.get(name) ?? occurrence;
    if (rank(definition) === 0) {
      reporter.report('undefined-node', element, { name, suggestion: () => suggest(name, chosen.keys()) });
    } else if (definition !== occurrence && differ(occurrence, definition)) {
      reporter.report('redefined-node', element, { name, first: describePlace(definition.element, element) });
    }
  }
  for (const occurrence of inFile) checkRef(occurrence, chosen, reporter);
  return new Map(local.filter((one) => chosen.get(one.element.name) === one).map((one) => [one.element.name, one]));
}

function checkRef({ element, fields }: Occurrence, definitions: Map<string, Occurrence>, reporter: Reporter): void {
  const value = fields.optional('ref');
  if (value === undefined) return;
  const definition = definitions.get(value);
  if (!definition) {
    const suggestion = (): string | undefined => suggest(value, definitions.keys());
    const expected = badValue.node;
    reporter.report('bad-value', fields.place('ref'), { name: 'ref', value, expected, suggestion });
  } else if (element.children.length > 0 || fields.has('wrappername')) {
    reporter.report('redefined-node', element, {
      name: element.name,
      first: describePlace(definition.element, element),
    });
  }
}

/** Whether an occurrence says something that is lost. An empty one may have an `xmlname` of its own. */
function differ({ element, fields }: Occurrence, definition: Occurrence): boolean {
  const renames = (name: 'wrappername' | 'xmlname'): boolean =>
    fields.has(name) && (fields.optional(name) ?? element.name) !== (definition.fields.optional(name) ?? element.name);
  if (renames('wrappername')) return true;
  const { length } = element.children;
  if (length === 0) return false;
  return (
    renames('xmlname') ||
    length !== definition.element.children.length ||
    outline(element) !== outline(definition.element)
  );
}

/** The members of an element, free of layout and order. A nested node answers for its own content. */
function outline({ children }: XmlElement): string {
  const members = children.map((child) => {
    const kind = memberKind(child);
    const attributes = child.attributes
      .map(({ name, value }) => `${name.toLowerCase()}=${value.trim()}`)
      .filter((attribute) => kind !== 'node' || /^(?:cardinality|required|readonly)=/.test(attribute));
    return JSON.stringify([kind === 'node' ? child.name : kind, ...attributes.sort()]);
  });
  return members.sort().join();
}
