/** Faults in derived members, and skeletons that have fallen behind. */
export const deriveCodes = {};
