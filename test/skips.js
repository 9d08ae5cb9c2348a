import { existsSync } from 'node:fs';

/**
 * The skips that fail CI, which installs all that the suites need. It cannot install the folder `shared` or micromamba,
 * so a suite is forgiven for want of those alone. A `shared` that is there must be whole.
 */
export function unforgiven(skips, shared) {
  const isBeyondCi = (need) =>
    need === 'micromamba' || ((need === 'shared' || need.startsWith(shared)) && !existsSync(shared));
  return skips.filter((line) => !/ \(needs (.*)\)$/.exec(line)?.[1].split(', ').every(isBeyondCi));
}
