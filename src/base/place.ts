/** Where a part of a file starts: on which line, counted from 1, and after how many characters of that line. */
export interface Origin {
  readonly line: number;
  readonly column: number;
}

/** The decoded text of a file or of a part of it, with LF line ends, which can turn an offset into a line and a column. */
export class SourceText {
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly origin: Origin = { line: 1, column: 0 },
  ) {}

  /** The line of an offset, counted from 1, and the offset at which that line starts: below 0 if before this part. */
  lineAt(offset: number): { line: number; start: number } {
    const starts = (this.#lineStarts ??= lineStarts(this.text));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + this.origin.line, start: low === 0 ? 0 - this.origin.column : (starts[low] ?? 0) };
  }
}

function lineStarts(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
  return starts;
}

/** A stretch of a source file. */
export interface Place {
  readonly source: SourceText;
  readonly offset: number;
  readonly length: number;
}

/** "line 12", or "other.xml:12" where the place is not in the same file as `from`. */
export function describePlace(place: Place, from: Place): string {
  const { line } = place.source.lineAt(place.offset);
  return place.source.path === from.source.path ? `line ${line}` : `${place.source.path}:${line}`;
}

/** How much of its line a diagnostic shows at most. */
export const EXCERPT_WIDTH = 140;

/** A copy that keeps nothing else alive. V8 makes a slice of a string a view of the whole, but copies what it joins. */
export function ownCopy(text: string): string {
  return ` ${text}`.slice(1);
}

/** The same place for a diagnostic, holding on to no more of the file than the excerpt needs. */
export function detach({ source, offset, length }: Place): Place {
  const { line, start } = source.lineAt(offset);
  const from = Math.max(start, offset - EXCERPT_WIDTH, 0);
  const [text = ''] = source.text.slice(from, offset + EXCERPT_WIDTH + 1).split('\n', 1);
  const part = new SourceText(source.path, ownCopy(text), { line, column: from - start });
  return { source: part, offset: offset - from, length };
}
