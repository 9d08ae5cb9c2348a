import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

/** The commands run from dist/, one folder below the package's own. */
const PACKAGE_ROOT = join(__dirname, '..');

/** The text of each file below a folder of the package, by its path in that folder and in byte order. */
export function packageFiles(folder: string): Map<string, string> {
  const root = join(PACKAGE_ROOT, folder);
  const below = (inner: string): string[] =>
    readdirSync(join(root, inner), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? below(join(inner, entry.name)) : [join(inner, entry.name)],
    );
  const paths = below('').map((path) => path.replaceAll(sep, '/'));
  return new Map(paths.sort().map((path) => [path, readFileSync(join(root, path), 'utf8')]));
}
