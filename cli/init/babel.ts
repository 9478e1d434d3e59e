/** Metro has one Babel config for all files, so for Expo's web target the preset goes there. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as t from '@babel/types';
import { nameCommonJs } from './bundlers.js';
import { findLists } from './config-tree.js';
import { editJson, parseJson } from './json.js';
import { withExtensions, type Project } from './project.js';
import { addItem, editScript, mentions } from '../edit/script.js';
import { Unsafe, type Step } from '../edit/step.js';

const PRESET = 'strictwind/babel';
const RSD_PRESET = 'react-strict-dom/babel-preset';

const CONFIG = `module.exports = {
  presets: ['babel-preset-expo', '${PRESET}'],
};
`;

function findConfig(project: Project): string | undefined {
  const extensions = 'js cjs mjs json cts ts mts';
  return project.find(
    '.babelrc',
    ...['.babelrc', 'babel.config'].flatMap((stem) => withExtensions(stem, extensions)),
  );
}

/** Without `NODE_PATH`, which pnpm sets for its commands and a native build does not. */
function isReachable(folder: string, name: string): boolean {
  if (existsSync(join(folder, 'node_modules', name))) return true;
  return dirname(folder) !== folder && isReachable(dirname(folder), name);
}

/** Whether the config that we write names a preset that the app cannot reach, as under pnpm. */
export function needsExpoPreset(project: Project): boolean {
  return project.hasWeb && !findConfig(project) && !isReachable(project.cwd, 'babel-preset-expo');
}

function addToJson(text: string): string {
  const { presets = [] } = parseJson(text);
  if (!Array.isArray(presets)) throw new Unsafe('its presets are not a list');
  if (presets.flat().some((name) => name === PRESET || name === RSD_PRESET)) return text;
  return editJson(text, ['presets', -1], PRESET);
}

export function planBabel(project: Project): Step[] {
  const file = findConfig(project);
  if (!file) return [{ file: nameCommonJs(project, 'babel.config'), after: CONFIG }];
  return project.edit(file, CONFIG, (text) => {
    // Such a file does not apply to node_modules, where the stylesheet finds the element defaults.
    if (file.startsWith('.babelrc') && !text.includes(RSD_PRESET))
      throw new Unsafe('the preset has to reach node_modules. Rename it babel.config.js');
    if (!/\.[cm]?[jt]s$/.test(file)) return addToJson(text);
    return editScript(text, file, (script) => {
      if (mentions(script, PRESET) || mentions(script, RSD_PRESET)) return;
      for (const list of findLists(script, 'presets', `[${script.quote(PRESET)}]`)) {
        if (!t.isArrayExpression(list)) throw new Unsafe('its presets are not a list');
        // Babel runs the last preset first, and this one needs imports as they were written.
        addItem(script, list, script.quote(PRESET), 'last');
      }
    });
  });
}
