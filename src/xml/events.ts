import { catalogue } from '../base/diagnostics/catalogue.js';
import type { Reporter } from '../base/diagnostics/reporter.js';
import type { Source } from '../base/source.js';
import { Content } from './content.js';
import { abandon, completes, type Faults } from './fault.js';
import { piecesOf } from './pieces.js';
import { scan } from './scanner.js';
import type { XmlHandler } from './tree.js';
import { SlidingWindow } from './window.js';

export type { XmlHandler, XmlStartTag } from './tree.js';

/** A file that is read a piece at a time. */
export interface StreamedSource {
  path: string;
  chunks: Iterable<Uint8Array>;
}

/**
 * Reads strict XML of any size in constant memory, and accepts just what the bundled runtime does. False if the
 * document is not well-formed, which is reported; the handler has then had only a part of it.
 *
 * Places, names and values keep the text around them alive. To keep many, copy them with `detach` and `ownCopy`.
 */
export function streamDocument(source: Source | StreamedSource, handler: XmlHandler, reporter: Reporter): boolean {
  return readDocument(source, handler, reporter, 1);
}

/** With a `step` of Infinity, all places are in one text, which is that of the whole document. */
export function readDocument(
  source: Source | StreamedSource,
  handler: XmlHandler,
  reporter: Reporter,
  step: number,
): boolean {
  // The handler may report errors too, so the reporter's count does not tell.
  let found = 0;
  const faults: Faults = {
    report(code, where, details) {
      if (catalogue[code].severity === 'error') found++;
      reporter.report(code, where, details);
    },
  };
  const content = new Content(handler, faults, scan);
  const pieces = piecesOf('chunks' in source ? source.chunks : source.content);
  const earn = content.entities.earn.bind(content.entities);
  try {
    completes(() => {
      scan(new SlidingWindow(source.path, pieces, faults, earn, step), content);
      if (!content.hasRoot) abandon(faults, 'empty-file', source.path, undefined);
    });
  } finally {
    pieces.return(undefined);
  }
  return found === 0;
}
