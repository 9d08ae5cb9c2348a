import { checkKind } from '../definition/kind.js';
import { describePlace, type Place } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import type { Source } from '../../base/source.js';
import { Fields } from '../../xml/fields.js';
import { parseDefinition } from '../../xml/parse.js';
import type { XmlElement } from '../../xml/tree.js';
import { descriptionFormat } from './format.js';

export interface Translation {
  /** The language, as the file spells it. */
  readonly language: string;
  readonly text: string;
  readonly place: Place;
}

export interface Description {
  readonly id: string;
  readonly place: Place;
  /** By `languageKey`. An empty text counts as none. */
  readonly translations: Map<string, Translation>;
}

/** One spelling for `de-CH`, `de_ch` and the like. */
export function languageKey(language: string): string {
  return language.toLowerCase().replaceAll('_', '-');
}

/** Reads description files into one list, in which each id stands once. A later file overrides an earlier one. */
export function readDescriptions(sources: readonly Source[], reporter: Reporter): Description[] {
  const byId = new Map<string, Description>();
  for (const source of sources) {
    const root = parseDefinition(source, reporter);
    if (!root || !checkKind(root, 'descriptions', reporter)) continue;
    for (const { element } of new Fields(root, descriptionFormat.root, reporter).children()) {
      const fields = new Fields(element, descriptionFormat.description, reporter);
      const id = fields.optional('id');
      if (id === undefined) continue;
      const description = byId.get(id) ?? { id, place: fields.place('id'), translations: new Map() };
      byId.set(id, description);
      for (const child of element.children) addTranslation(description, child, reporter);
    }
  }
  return [...byId.values()];
}

function addTranslation({ id, translations }: Description, element: XmlElement, reporter: Reporter): void {
  const fields = new Fields(element, descriptionFormat.language, reporter);
  const text = fields.optional('text') ?? dedent(element.text);
  if (text.trim() === '') return;
  const language = element.name;
  const earlier = translations.get(languageKey(language));
  if (earlier?.place.source === element.source && earlier.text !== text) {
    reporter.report('repeated-description', element, { id, language, first: describePlace(earlier.place, element) });
  }
  translations.set(languageKey(language), { language, text, place: element });
}

/** Takes away the indentation that the XML around a text gave all its lines. */
function dedent(text: string): string {
  const indents = text.match(/(?<=\n)[ \t]*(?=\S)/g) ?? [];
  const common = indents.reduce((least, indent) => Math.min(least, indent.length), 80);
  return text.replace(new RegExp(`\\n[ \\t]{0,${common}}`, 'g'), '\n').trim();
}
