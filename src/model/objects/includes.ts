import type { Place } from '../../base/place.js';
import type { Reporter } from '../../base/diagnostics/reporter.js';
import { badPath } from '../../base/diagnostics/codes/definition.js';

/** The module that a definition makes. */
export interface Module {
  /** As includes spell it. */
  readonly name: string;
  readonly tolower: boolean;
}

/** Turns the entries of a `use` or an `include` into what follows `#include`. */
export function resolveIncludes(
  attribute: 'use' | 'include',
  entries: readonly string[],
  module: Module,
  place: Place,
  reporter: Reporter,
): string[] {
  return entries.map((entry) => {
    const [, mark = '', name = ''] = /^([$#&]?)\s*([^]*)$/.exec(entry) ?? [];
    if (name === '' || /["'<>\p{Cc}]|\?\?|\/[/*]/u.test(name)) {
      reporter.report('bad-path', place, { name: attribute, value: entry, cause: badPath.noInclude });
    }
    if (mark === '$') return `"${name}.h"`;
    if (mark === '&' || (mark === '#' && attribute === 'include')) return `<${name}.h>`;
    if (attribute === 'use') return `"${mark === '#' ? module.name : 'rocs'}/public/${name}.h"`;
    return `"${module.name}/public/${module.tolower ? name.toLowerCase() : name}.h"`;
  });
}
