import { systemErrors, systemFault } from '../base/diagnostics/codes/system.js';
import type { Cause } from '../base/diagnostics/entry.js';

const CAUSES: Readonly<Record<string, Cause<'system'>>> = systemErrors;

/** The code of an error from the operating system; undefined for any other error. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'errno' in error && 'code' in error ? String(error.code) : undefined;
}

/** An error from the operating system in plain words. Any other error is a bug, and is thrown on. */
export function explainSystemError(error: unknown): Cause<'system'> {
  const code = systemCode(error);
  if (code === undefined) throw error;
  return CAUSES[code] ?? systemFault.other({ code });
}
