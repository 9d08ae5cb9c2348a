/** An input file. */
export interface Source {
  /** Names the file in diagnostics, and is the base of the paths that the file mentions. */
  readonly path: string;
  /** Bytes are decoded as the file declares; a string is taken as decoded. */
  readonly content: string | Uint8Array;
}

/** Gives the content of a file that an input names, or undefined where there is no such file. */
export type ReadFile = (path: string) => string | Uint8Array | undefined;

/** The largest file that is held whole, in bytes. A document that is streamed may have any size. */
export const MAX_FILE_SIZE: number = 64 * 1024 * 1024;
/** How many bytes of a stream are read at a time. */
export const CHUNK_SIZE: number = 64 * 1024;
