import { setFlagsFromString } from 'node:v8';

/** Up to this size of a definition, a run is over before V8's optimiser has earned the time that it takes. */
const SHORT_RUN = 1024 * 1024;

/** Sets V8 up for a generator's run on a definition of so many bytes. Few flags are safe to change this late. */
export function tuneForInput(size: number): void {
  // Most of what a run makes lives on, so a young generation that grows step by step only has it copied more often.
  setFlagsFromString('--semi-space-growth-factor=16');
  if (size <= SHORT_RUN) setFlagsFromString('--no-opt');
}
