// Lets the runtime be built as a library that exports only its interface: -fvisibility=hidden -DOWGEN_EXPORT.
import { posix } from 'node:path';
import type { GeneratedFile } from '../base/file.js';

const pragma = (action: string): string =>
  `#if defined(OWGEN_EXPORT) && defined(__GNUC__)\n#pragma GCC visibility ${action}\n#endif\n`;
/** What stands inside the include guard of a header. */
const GUARDED = /^(#ifndef (\w+)\n#define \2\n)([^]*\n)(#endif.*\n*)$(?![^])/m;

/** The headers that only generated code includes. */
const FOR_GENERATED_CODE = ['ow_tables.h'];

/** The interface of a part: its folder public/, or the header of its own name, those above, and all that they include. */
function interfaceOf(part: string, files: readonly GeneratedFile[]): Set<string> {
  const paths = new Set(files.map(({ path }) => path).filter((path) => path.startsWith('public/')));
  for (const header of [`${part}.h`, ...FOR_GENERATED_CODE]) paths.add(header);
  for (const header of paths) {
    const content = files.find(({ path }) => path === header)?.content ?? '';
    for (const [, included = ''] of content.matchAll(/^#include "(.+)"/gm)) {
      paths.add(posix.join(posix.dirname(header), included.replace(`owgen/${part}/`, '')));
    }
  }
  return paths;
}

/** The files of a part of the runtime, with all that the headers of its interface declare marked for export. */
export function withExportMarks(part: string, files: readonly GeneratedFile[]): GeneratedFile[] {
  const headers = interfaceOf(part, files);
  return files.map((file) => {
    if (!headers.has(file.path)) return file;
    if (!GUARDED.test(file.content)) throw new Error(`The runtime's header ${file.path} has no include guard`);
    return { ...file, content: file.content.replace(GUARDED, `$1\n${pragma('push(default)')}$3${pragma('pop')}\n$4`) };
  });
}
