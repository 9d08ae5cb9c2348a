import type { Documented } from '../../model/definition/model.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { escapeXml } from '../../xml/escape.js';
import { englishLabel, LABEL_LANGUAGES, LABEL_NAMES, reservedId } from '../../model/descriptions/labels.js';
import { languageKey, type Description, type Translation } from '../../model/descriptions/read.js';
import { fallbackChain, Texts } from '../../model/descriptions/texts.js';

/** One `description` of the file. */
interface Entry {
  readonly id: string;
  /** The text to translate; empty where there is none. */
  readonly source: string;
  /** By `languageKey`. */
  readonly translations: ReadonlyMap<string, Translation>;
  /** The languages that get an empty element where they have no text. */
  readonly wanted: readonly string[];
}

/**
 * A description file for translators: each of `items` under its own id, with its remark and a place for each of
 * `languages`, and the labels of the page for those that have none built in. Every text of `descriptions` is kept.
 */
export function exportDescriptions(
  items: readonly Documented[],
  descriptions: readonly Description[],
  languages: readonly string[],
  reporter: Reporter,
): string {
  const texts = new Texts(items, descriptions, reporter);
  const own = items.map((item): Entry => {
    const translations = merge(texts.descriptionsOf(item));
    return { id: item.ids[0] ?? item.name, source: item.remark, translations, wanted: languages };
  });
  const unlabelled = languages.filter((one) => !fallbackChain(one).some((key) => LABEL_LANGUAGES.includes(key)));
  const labels = LABEL_NAMES.map((label): Entry => {
    const translations = merge(texts.descriptionsOfPart(label));
    return { id: reservedId(label), source: englishLabel(label), translations, wanted: unlabelled };
  }).filter(({ translations }) => translations.size + unlabelled.length > 0);

  const current = [...own, ...labels];
  const groups = [own, labels, leftOver(descriptions, current)].filter((group) => group.length > 0);
  const body = groups.map((group) => group.map(entryXml).join('')).join('\n');
  return `<?xml version="1.0" encoding="UTF-8"?>\n<descriptions>\n${body}</descriptions>\n`;
}

/** Of each language, the text of the first description that has one. */
function merge(descriptions: readonly Description[]): Map<string, Translation> {
  return new Map(descriptions.toReversed().flatMap(({ translations }) => [...translations]));
}

/** The texts that no entry has taken over, under their old ids. One that is overridden under the same id is not. */
function leftOver(descriptions: readonly Description[], entries: readonly Entry[]): Entry[] {
  const taken = new Set(entries.flatMap(({ translations }) => [...translations.values()]));
  const lowerIds = new Set(entries.map(({ id }) => id.toLowerCase()));
  return descriptions.flatMap(({ id, translations }) => {
    const rest = lowerIds.has(id.toLowerCase()) ? [] : [...translations].filter(([, one]) => !taken.has(one));
    return rest.length > 0 ? [{ id, source: '', translations: new Map(rest), wanted: [] }] : [];
  });
}

function entryXml({ id, source, translations, wanted }: Entry): string {
  const names = new Map(wanted.map((language) => [languageKey(language), language]));
  for (const key of [...translations.keys()].sort()) names.set(key, translations.get(key)?.language ?? key);
  const lines = [...names].map(
    ([key, name]) => `    <${name} text="${escapeXml(translations.get(key)?.text ?? '')}"/>\n`,
  );
  const attributes = `id="${escapeXml(id)}"${source && ` source="${escapeXml(source)}"`}`;
  return `  <description ${attributes}>\n${lines.join('')}  </description>\n`;
}
