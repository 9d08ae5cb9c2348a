/** The decoded text of a file, with LF line ends, which can turn an offset into a line and a column. */
export class SourceText {
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  /** The line of an offset, counted from 1, and the offset at which that line starts. */
  lineAt(offset: number): { line: number; start: number } {
    const starts = (this.#lineStarts ??= lineStarts(this.text));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, start: starts[low] ?? 0 };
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
  return place.source === from.source ? `line ${line}` : `${place.source.path}:${line}`;
}
