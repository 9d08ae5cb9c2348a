import type { Enum } from '../../../model/objects/model.js';
import { headerOf } from '../../../model/objects/signatures.js';
import type { Listing, Named } from '../anchors.js';
import type { Section } from '../book.js';
import { explained, headings, includeLine, row, table, type Explained } from '../markup.js';
import type { Page } from '../page.js';

/** An enum, with the functions that its header has. */
export interface ShownEnum {
  readonly type: Enum;
  readonly conversions: readonly Explained[];
}

export function showEnum(type: Enum): ShownEnum {
  const place = (role: string): Named => ({ name: `${type.name}_${role}`, ids: [`${type.ids[0] ?? ''}.${role}`] });
  return { type, conversions: conversionsOf(type.name, 'Boolean', place) };
}

/** The two functions of an enum. `truth` is the type in C of a yes or no. */
export function conversionsOf(name: string, truth: string, place: (role: 'toName' | 'fromName') => Named): Explained[] {
  return [
    { ...place('toName'), label: 'enum.toName', result: 'const char*', parameters: `(${name} value)` },
    { ...place('fromName'), label: 'enum.fromName', result: truth, parameters: `(const char* text, ${name}* value)` },
  ];
}

export function enumPlaces({ type, conversions }: ShownEnum): Named[] {
  return [type, ...type.values, ...conversions];
}

export function enumListings({ type, conversions }: ShownEnum): Listing[] {
  const under = (kind: Listing['kind']) => (item: Named) => ({ name: item.name, kind, owner: type.name, item });
  return [
    { name: type.name, kind: 'enum', item: type },
    ...type.values.map(under('kind.constant')),
    ...conversions.map(under('kind.function')),
  ];
}

export function enumSection(page: Page, { type, conversions }: ShownEnum): Section {
  const rows = type.values.map((one) =>
    row(page, one, page.history(one), [`&quot;${one.name}&quot;`, String(one.value), page.text(one)], one.constant),
  );
  const columns = ['C', ...headings(page, 'name', 'value', 'description')];
  return {
    ...page.place(type),
    kind: 'type',
    label: 'enum',
    name: type.name,
    otherName: '',
    badges: page.badge('enum') + page.history(type),
    text: page.text(type) + includeLine(headerOf(type)),
    facts: [],
    blocks: [
      { heading: page.labels.constants, label: 'kind.constant', html: table('values', columns, rows) },
      { heading: page.labels.functions, label: 'kind.function', html: explained(page, conversions) },
    ],
  };
}
