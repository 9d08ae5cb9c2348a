// The sets that a pattern can name: `\d`, `\p{Lu}`, `\p{IsGreek}`.
import { NAME_REST, NAME_START } from '../forms.js';
import { type CodeSet, complement, rangeSet, unite } from './code-sets.js';
import { BLOCKS, CATEGORIES, CATEGORY_RUNS } from './unicode.js';

/** Names of XML Schema 1.0 that Unicode has since changed. */
const OLD_BLOCKS = new Map([
  ['greek', ['greekandcoptic']],
  ['combiningmarksforsymbols', ['combiningdiacriticalmarksforsymbols']],
  ['cyrillicsupplementary', ['cyrillicsupplement']],
  ['privateuse', ['privateusearea', 'supplementaryprivateuseareaa', 'supplementaryprivateuseareab']],
]);

const known = new Map<string, CodeSet | undefined>();

function remembered(key: string, make: () => CodeSet | undefined): CodeSet | undefined {
  if (!known.has(key)) known.set(key, make());
  return known.get(key);
}

/** The code points whose category, such as `Lu`, passes a test. */
function categorySet(wanted: (category: string) => boolean): CodeSet {
  const takes = CATEGORIES.split(' ').map(wanted);
  const set: number[] = [];
  let point = 0;
  let length = 0;
  for (let index = 0; index < CATEGORY_RUNS.length; index++) {
    const code = CATEGORY_RUNS.charCodeAt(index);
    if (code >= 0x30 && code <= 0x39) length = length * 10 + code - 0x30;
    if (code < 0x41) continue;
    if (takes[code - (code < 0x61 ? 0x41 : 0x61 - 26)] !== (set.length % 2 === 1)) set.push(point);
    point += length || 1;
    length = 0;
  }
  return set.length % 2 === 1 ? [...set, point] : set;
}

function blockSet(name: string): CodeSet | undefined {
  const plain = name.toLowerCase().replaceAll('-', '');
  const sets = (OLD_BLOCKS.get(plain) ?? [plain]).flatMap((each) => {
    const [, first, last = ''] = new RegExp(String.raw`\s${each}:(\w+)-(\w+)`).exec(BLOCKS) ?? [];
    return first === undefined ? [] : [rangeSet(parseInt(first, 16), parseInt(last, 16))];
  });
  return sets.length > 0 ? unite(sets) : undefined;
}

/** What stands in the braces of `\p{…}`. */
export function propertySet(name: string): CodeSet | undefined {
  if (/^Is[A-Za-z\d-]+$/.test(name)) return blockSet(name.slice(2));
  if (!/^[A-Z][a-z]?$/.test(name) || !CATEGORIES.includes(name)) return undefined;
  return remembered(name, () => categorySet((category) => category.startsWith(name)));
}

const fromEnds = (ends: readonly number[]): CodeSet => ends.map((code, index) => code + (index % 2));
export const setOfCharacters = (text: string): CodeSet => unite(Array.from(text, (c) => rangeSet(c.charCodeAt(0))));

const ESCAPES = new Map<string, () => CodeSet>([
  ['s', () => setOfCharacters(' \t\n\r')],
  ['d', () => categorySet((category) => category === 'Nd')],
  ['w', () => categorySet((category) => !/^[PZC]/.test(category))],
  ['i', () => unite([fromEnds(NAME_START), setOfCharacters(':')])],
  ['c', () => unite([fromEnds(NAME_START), fromEnds(NAME_REST), setOfCharacters(':')])],
]);

/** The set for the letter after a backslash. A capital stands for all that its small letter does not. */
export function escapeSet(letter: string): CodeSet | undefined {
  if (!/^[sdwicSDWIC]$/.test(letter)) return undefined;
  return remembered(`\\${letter}`, () => ESCAPES.get(letter)?.() ?? complement(escapeSet(letter.toLowerCase()) ?? []));
}
