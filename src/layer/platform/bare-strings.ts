import { isMountingBareString } from '../document/fiber.js';

/**
 * React Native logs an error as it meets a string outside a `Text`. In an outlet that is untrue, since the layer puts
 * the string into one before the paint, or else says why it cannot. For development alone.
 */
export function muteBareStrings(): void {
  const { error } = console;
  console.error = (...parts: unknown[]): void => {
    const isUntrue =
      typeof parts[0] === 'string' &&
      parts[0].includes('Text strings must be rendered') &&
      isMountingBareString();
    if (!isUntrue) error.apply(console, parts);
  };
}
