/** The keys of a table's declarations that are no properties. */

const ASSIGNMENT = '^';

/** A variable of the app, which the element sets for itself and all inside it. */
export const toAssignment = (variable: string): string => ASSIGNMENT + variable;
export const isAssignment = (key: string): boolean => key[0] === ASSIGNMENT;
export const readAssignment = (key: string): string => key.slice(1);

/** Among declarations, one of Tailwind's own variables, such as `--tw-shadow`, which no child inherits. */
export const isVariable = (key: string): boolean => key[0] === '-';

/** In a reference, the value in the brackets of a class that is written at run time. */
export const RUNTIME_VALUE = '$';
