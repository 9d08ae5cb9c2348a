import { setFlagsFromString } from 'node:v8';

/** Up to this size of a definition, a run is over before optimising or a full garbage collection has paid off. */
const SHORT_RUN = 1024 * 1024;
/** That of Node 24. V8 complains of a flag that it does not know, so a later one is left alone. */
const LAST_KNOWN_V8 = 13;

/** Sets V8 up for a generator's run on a definition of so many bytes. */
export function tuneForInput(size: number): void {
  if (size > SHORT_RUN || parseInt(process.versions.v8) > LAST_KNOWN_V8) return;
  for (const flag of ['--no-opt', '--no-incremental-marking', '--semi-space-growth-factor=16'])
    setFlagsFromString(flag);
}
