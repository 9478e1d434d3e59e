import { isAbsolute, relative, sep } from 'node:path';

/** Whether the path is the folder itself, or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}
