import { lstatSync } from 'node:fs';

/** Tells whether a path is one of `paths`. On a file system that ignores case, `Car.h` may be the very file `car.h`. */
export function isOneOf(paths: readonly string[]): (path: string) => boolean {
  const byLowerCase = new Map(paths.map((path) => [path.toLowerCase(), path]));
  const inode = (path: string): bigint | undefined => lstatSync(path, { throwIfNoEntry: false, bigint: true })?.ino;
  return (path) => {
    const twin = byLowerCase.get(path.toLowerCase());
    return twin === path || (twin !== undefined && inode(twin) === inode(path));
  };
}
