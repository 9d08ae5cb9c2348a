import template from '../../../docs-templates/page.njk';
import styles from '../../../docs-templates/page.css?text';
import script from '../../../docs-templates/page.js?text';
import place from '../../../docs-templates/place.js?text';
import search from '../../../docs-templates/search.js?text';
import type { Label } from '../../model/descriptions/labels.js';
import type { Context } from '../context.js';
import type { GeneratedFile } from '../../base/file.js';
import { htmlTemplate } from '../render.js';
import { escapeXml } from '../../xml/escape.js';
import type { Book, Section } from './book.js';
import { introOf, readIntro } from './intro.js';
import { directionOf, languageTag } from './language.js';
import { alphabet, letterHtml } from './name-index.js';
import { Page } from './page.js';
import type { Body, Frame, PageView } from './view.js';

const render = htmlTemplate<PageView>(template);

const PAGE = '.html';
const INDEX = '-index.html';
/** The headings that the style sheet repeats in each row where a table has no room for columns. */
const COLUMN_LABELS: readonly Label[] = ['default', 'range', 'occurs'];

/** A page and an index for each language. */
export function referenceFiles(book: Book, context: Context): GeneratedFile[] {
  const { root } = book;
  checkPaths(book, context);
  const introFile = readIntro(root, context);
  const letters = alphabet(book.listings);
  const address = (language: string, ending: string): string => encodeURIComponent(book.stem(language) + ending);

  return context.languages.flatMap((language) => {
    const page = new Page(language, book, context);
    const intro = introOf(page, introFile, context);
    const { facts = [], text = '', overview, groups, appendix } = book.content(page);
    const frame = frameView(book, page, context);
    const file = (ending: string, view: Body): GeneratedFile => ({
      path: `${book.folder}/${book.stem(language)}${ending}`,
      kind: 'page',
      content: render({
        ...frame,
        ...view,
        facts: [...frame.facts, ...facts],
        index: address(language, INDEX),
        appendix,
        chapters: intro.headings.filter(({ depth }) => depth === 2),
        groups: groups.map(({ label, sections }) => ({ heading: page.labels[label], sections })),
        languages: context.languages.map((one) => ({
          tag: languageTag(one),
          address: address(one, ending),
          isCurrent: one === language,
        })),
      }),
    });
    const sections: Section[] = [...groups.flatMap((group) => group.sections), ...(appendix ? [appendix] : [])];
    const home = address(language, PAGE);
    return [
      file(PAGE, { home: '', intro: text + intro.html, overview, sections, hasFallback: page.fallbacks.size > 0 }),
      file(INDEX, {
        home,
        letters: letters.map((one) => ({ letter: one.letter, html: letterHtml(one, page, home) })),
      }),
    ];
  });
}

function frameView({ root }: Book, { language, labels, fallbacks }: Page, { texts, options, origin }: Context): Frame {
  const columnLabels = COLUMN_LABELS.map((label) => `--label-${label}: ${cssString(texts.label(label, language))};`);
  const marks = [...fallbacks]
    .map(cssString)
    .map((tag, index) => `${index === 0 ? '.legend, ' : ''}[lang=${tag}] { --label-fallback: ${tag}; }\n`);
  return {
    lang: languageTag(language),
    dir: directionOf(language),
    generator: origin.generator,
    definition: origin.definition,
    title: texts.ofPart('title', language)?.text ?? root.title ?? root.module,
    facts: (['module', 'source', 'revision'] as const).map((label) => ({
      heading: labels[label],
      html: escapeXml(root[label] ?? ''),
    })),
    labels,
    styles: `${styles}:root { ${columnLabels.join(' ')} }\n${marks.join('')}`,
    // In CSS `\/` is `/`, and in HTML it ends no element.
    ownStyles: options.css?.replace(/<\/(?=style)/gi, '<\\/') ?? '',
    scripts: [script, place, search],
  };
}

function cssString(text: string): string {
  return `"${text.replace(/[^\w \x80-\uffff-]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}

/** Reports a language whose page would be the index of another, also on a disk that ignores case. */
function checkPaths({ root, folder, stem }: Book, { languages, reporter }: Context): void {
  const indexes = new Set(languages.map((language) => (stem(language) + INDEX).toLowerCase()));
  for (const language of languages) {
    const name = stem(language) + PAGE;
    if (indexes.has(name.toLowerCase())) {
      reporter.report('page-clash', root.place.source.path, { language, path: `${folder}/${name}` });
    }
  }
}
