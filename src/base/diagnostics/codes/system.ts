import { causes } from '../entry.js';

const noPermission = 'permission is denied';

/** Errors of the operating system, by their codes. */
export const systemErrors = causes('system', {
  ENOENT: 'there is no such file or directory',
  EISDIR: 'it is a directory',
  ENOTDIR: 'a part of the path is not a directory',
  EEXIST: 'a file stands in the way',
  EACCES: noPermission,
  EPERM: noPermission,
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than is allowed',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'symbolic links go round in a loop',
});

export const systemFault = causes('system', {
  other: (d: { code: string }) => `the system says ${d.code}`,
  noFile: 'it is not a file, or a link to none',
  changed: 'the file has changed since this run read it',
});
