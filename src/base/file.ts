/** One file of a generator's output. */
export interface GeneratedFile {
  /** Relative to the module's folder, with `/` between its parts. */
  readonly path: string;
  readonly content: string;
  /**
   * `source`: C that every run rewrites. `page`: a page of the reference.
   * `skeleton`: the start of the user's own C, to be written only where there is none.
   * `extra`: what `--templates` gives, which the library never does.
   */
  readonly kind: 'source' | 'page' | 'skeleton' | 'extra';
  /** The object or the wrapper that it belongs to, if it belongs to one. */
  readonly owner?: string;
}
