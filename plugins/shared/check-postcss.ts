import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { StrictwindError } from '../../codegen/error.js';
import { readText } from '../../codegen/read-text.js';

const CONFIG_NAME = /^(postcss\.config\.\w+|\.postcssrc(\.\w+)?|package\.json)$/;

/** A config that loads other modules may get its plugins from them. */
const IS_OPEN_ENDED = /\b(import|require|from)\b/;

export const USE_OUR_POSTCSS =
  'Add "strictwind/postcss" to your PostCSS config, in place of "react-strict-dom/postcss-plugin" if that is there.';

function findConfig(folder: string): { file: string; text: string } | undefined {
  for (const name of readdirSync(folder).filter((one) => CONFIG_NAME.test(one))) {
    const file = join(folder, name);
    const text =
      name === 'package.json'
        ? JSON.stringify(JSON.parse(readText(file)).postcss)
        : readText(file).replace(/^\s*\/\/.*/gm, '');
    if (text) return { file, text };
  }
  return dirname(folder) === folder ? undefined : findConfig(dirname(folder));
}

/** Whether the app's own PostCSS config runs us. Throws if it runs the plugin that we replace. */
export function isInPostcssConfig(cwd: string): boolean {
  const { file, text = '' } = findConfig(cwd) ?? {};
  if (text.includes('strictwind/postcss')) return true;
  if (!text.includes('react-strict-dom/postcss-plugin')) return false;
  throw new StrictwindError(`${file} leaves tw() without styles. ${USE_OUR_POSTCSS}`);
}

/**
 * For Metro, which gives us no way into its CSS. The config is read, not run, so this throws only
 * where it is plain that the page would get no atoms.
 */
export function assertPostcssConfig(cwd: string): void {
  const config = findConfig(cwd);
  if (!config) {
    throw new StrictwindError(
      `found no PostCSS config for ${cwd}, so tw() would have no styles. Run "npx strictwind init", or create postcss.config.mjs, holding: export default { plugins: { 'strictwind/postcss': {} } };`,
    );
  }
  const { file, text } = config;
  if (!isInPostcssConfig(cwd) && !IS_OPEN_ENDED.test(text)) {
    throw new StrictwindError(`${file} leaves tw() without styles. ${USE_OUR_POSTCSS}`);
  }
}
