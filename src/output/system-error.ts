const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or directory',
  EISDIR: 'it is a directory',
  ENOTDIR: 'a part of the path is not a directory',
  EEXIST: 'a file stands in the way',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than is allowed',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'symbolic links go round in a loop',
};

/** The code of an error from the operating system; undefined for any other error. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'errno' in error && 'code' in error ? String(error.code) : undefined;
}

/** An error from the operating system in plain words. Any other error is a bug, and is thrown on. */
export function explainSystemError(error: unknown): string {
  const code = systemCode(error);
  if (code === undefined) throw error;
  return CAUSES[code] ?? `the system says ${code}`;
}
