import type { Pattern } from './automaton.js';

export type PatternFault =
  { readonly fault: 'size' } | { readonly fault: 'syntax'; readonly position: number; readonly cause: string };

/** No table is built yet, so each pattern is reported as not checked. */
export const compilePattern: (source: string) => Pattern | PatternFault = () => ({ fault: 'size' });
