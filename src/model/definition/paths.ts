import type { Place } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { badPath } from '../../base/diagnostics/codes/definition.js';
import type { Cause } from '../../base/diagnostics/entry.js';

const MAX_NAME_BYTES = 160;

/** Why a name cannot be part of a file name, on any system and inside an `#include`; undefined if it can. */
export function fileNameFault(name: string): Cause<'bad-path'> | undefined {
  // Few names need the Unicode classes, which in a literal would be worked out at every start.
  const bad = /[^\w.-]/.test(name) ? new RegExp('[^\\p{L}\\p{M}\\p{N}_ .,+=@#~()-]', 'u').exec(name)?.[0] : undefined;
  if (bad !== undefined) return badPath.character({ character: bad });
  if (name === '' || name.startsWith('.') || name.endsWith('.')) return badPath.dots;
  return Buffer.byteLength(name) > MAX_NAME_BYTES ? badPath.tooLong({ limit: MAX_NAME_BYTES }) : undefined;
}

/** As `fileNameFault`, for each folder of a module's name. */
export function moduleNameFault(name: string): Cause<'bad-path'> | undefined {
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

/** Whether Windows keeps a name for a device, with any ending or none. */
export function isDeviceName(name: string): boolean {
  return /^(?:con|prn|aux|nul|(?:com|lpt)[\d\xb9\xb2\xb3]) *(?:\.|$)/i.test(name);
}

/** A path whose file Windows can hold: `impl/aux_.c` for `impl/aux.c`. */
export function portablePath(path: string): string {
  const start = path.lastIndexOf('/') + 1;
  const name = path.slice(start);
  return isDeviceName(name) ? path.slice(0, start) + name.replace(/\.|$/, '_$&') : path;
}
