/** Faults in inferring, exporting and comparing definitions, and in the user's templates. */
export const convertCodes = {};
