import type { Place } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';

/** Why a name cannot be part of a file name, on any system and inside an `#include`; undefined if it can. */
export function fileNameFault(name: string): string | undefined {
  // Unicode classes are slow to compile, and few names need them.
  const bad = /\W/.test(name) ? /[^\p{L}\p{M}\p{N}_ .,+=@#~()-]/u.exec(name)?.[0] : undefined;
  if (bad !== undefined) return `it holds ${JSON.stringify(bad)}`;
  if (name === '' || name.startsWith('.') || name.endsWith('.')) return 'it is empty, or starts or ends with "."';
  return Buffer.byteLength(name) > 160 ? 'it is longer than 160 bytes' : undefined;
}

/** As `fileNameFault`, for each folder of a module's name. */
export function moduleNameFault(name: string): string | undefined {
  return name.split('/').map(fileNameFault).find(Boolean);
}

/** Reports the value of `attribute` if it is not fit for a file name. An empty one has been reported as missing. */
export function checkFileName(value: string, attribute: string, place: Place, reporter: Reporter): void {
  const cause = value ? fileNameFault(value) : undefined;
  if (cause) reporter.report('bad-path', place, { name: attribute, value, cause });
}

/** As `checkFileName`, for a module, which may be a path below the include folder: `libs/net`. */
export function checkModuleName(value: string, attribute: string, place: Place, reporter: Reporter): void {
  const cause = value ? moduleNameFault(value) : undefined;
  if (cause) reporter.report('bad-path', place, { name: attribute, value, cause });
}
