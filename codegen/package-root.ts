import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** The folder of strictwind itself, whether this file runs from `dist/` or from source. */
export const PACKAGE_ROOT: string = dirname(
  createRequire(import.meta.url).resolve('strictwind/package.json'),
);
