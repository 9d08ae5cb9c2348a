import { limitExceeded } from '../base/diagnostics/codes/input.js';
import type { Cause } from '../base/diagnostics/entry.js';
import { EXCERPT_WIDTH, SourceText, type Place } from '../base/place.js';
import { MAX_FILE_SIZE } from '../base/source.js';
import { FORBIDDEN_CHARACTER, refuseCharacter } from './entities.js';
import { abandon, type Faults } from './fault.js';
import type { Pieces } from './pieces.js';

/** The text that is being read, and how far. This one is whole: a definition, or what an entity stands for. */
export class TextWindow {
  /** The offset in `text` of what is read next. */
  at = 0;
  /** Whether the input ends where `text` does. */
  isLast = true;

  constructor(
    public text: string,
    public source: SourceText,
    /** The reference that brought the text, which is the place of all that is in it. */
    readonly entity?: Place,
  ) {}

  place(offset: number, length: number): Place {
    return this.entity ?? { source: this.source, offset, length };
  }

  /** Moves on, keeping all from `at`, which changes with `text`. False at the end of the input. */
  more(): boolean {
    return false;
  }
}

/**
 * A window that slides over a document. Its `source` reaches a little further than its `text` on both sides, so
 * that every place has its excerpt. A bad byte or character is reported when the reading gets there.
 */
export class SlidingWindow extends TextWindow {
  override isLast = false;
  #hasEnded = false;
  #fault: Cause<'bad-encoding'> | undefined;
  #isBlocked = false;

  constructor(
    path: string,
    private readonly pieces: Pieces,
    private readonly faults: Faults,
    /** Is told how many characters were left behind. */
    private readonly onSlide: (count: number) => void,
    /** How many characters it takes in at least. */
    private readonly step: number,
  ) {
    super('', new SourceText(path, ''));
  }

  override more(): boolean {
    if (this.isLast) return false;
    if (this.#isBlocked)
      refuseCharacter(this.faults, this.place(this.text.length, 1), this.source.text[this.text.length]);
    if (this.#fault) {
      const where = this.text === '' ? this.source.path : this.place(this.text.length, 1);
      abandon(this.faults, 'bad-encoding', where, { cause: this.#fault });
    }
    const unread = this.text.length - this.at;
    if (unread > MAX_FILE_SIZE) {
      abandon(this.faults, 'limit-exceeded', this.place(this.at, 1), { limit: limitExceeded.tagSize });
    }
    // An unfinished tag is read again from its start, so the window doubles while it lasts.
    this.slide(this.take(Math.max(Math.min(unread, MAX_FILE_SIZE - unread), this.step)));
    return true;
  }

  private take(wanted: number): string[] {
    const taken = [];
    for (let count = 0; count < wanted && !this.#hasEnded;) {
      const { done, value } = this.pieces.next();
      if (done) {
        this.#hasEnded = true;
        this.#fault = value;
      } else {
        taken.push(value);
        count += value.length;
      }
    }
    return taken;
  }

  private slide(taken: readonly string[]): void {
    const from = Math.max(0, this.at - EXCERPT_WIDTH);
    const { line, start } = this.source.lineAt(from);
    const all = [this.source.text.slice(from), ...taken, this.#fault ? '\ufffd' : ''].join('');
    this.source = new SourceText(this.source.path, all, { line, column: from - start });
    this.at -= from;
    this.onSlide(from);

    const hidden = this.#hasEnded ? Number(this.#fault !== undefined) : EXCERPT_WIDTH + 1;
    const visible = all.slice(0, Math.max(this.at, all.length - hidden));
    const forbidden = visible.search(FORBIDDEN_CHARACTER);
    this.#isBlocked = forbidden >= 0;
    this.text = this.#isBlocked ? visible.slice(0, forbidden) : visible;
    this.isLast = this.#hasEnded && !this.#isBlocked && !this.#fault;
  }
}
