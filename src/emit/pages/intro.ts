import { dirname, isAbsolute, join } from 'node:path';
import type { DefinitionRoot } from '../../model/definition/model.js';
import type { SourceText } from '../../base/place.js';
import type { Context } from '../context.js';
import { decode } from '../../xml/decode.js';
import type { Heading, Locate } from './markdown.js';
import type { Page } from './page.js';

/** The file that the root's `intro` names. Undefined if it names none, or after an error. */
export function readIntro({ intro, place }: DefinitionRoot, { options, reporter }: Context): SourceText | undefined {
  if (!intro) return undefined;
  const path = isAbsolute(intro.path) ? intro.path : join(dirname(place.source.path), intro.path);
  const errors = reporter.errorCount;
  const content = options.readFile?.(path);
  if (content !== undefined) return decode({ path, content }, reporter);
  if (reporter.errorCount === errors) reporter.report('missing-intro', intro.place, { path });
  return undefined;
}

/** The opening chapter of a page: the description `@intro` in its language, else the file. */
export function introOf(
  page: Page,
  file: SourceText | undefined,
  { texts }: Context,
): { html: string; headings: Heading[] } {
  const translation = texts.ofPart('intro', page.language);
  if (translation) return page.chapter(translation.text, translation.language, () => translation.place);
  if (!file?.text.trim()) return { html: '', headings: [] };
  return page.chapter(file.text, undefined, locatorIn(file));
}

/** Links come in the order of the text, so each search starts where the last one ended. A repeat gets its first place. */
function locatorIn(source: SourceText): Locate {
  const offsets = new Map<string, number>();
  let from = 0;
  return (piece) => {
    let offset = offsets.get(piece);
    if (offset === undefined) {
      const ahead = piece ? source.text.indexOf(piece, from) : 0;
      offset = from = ahead >= 0 ? ahead : Math.max(0, source.text.indexOf(piece));
      offsets.set(piece, offset);
    }
    return { source, offset, length: piece.length };
  };
}
