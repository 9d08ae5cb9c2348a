/** Faults in what the reference pages are made from. */
export const referenceCodes = {};
