import * as t from '@babel/types';
import { findLists } from './config-tree.js';
import { editJson, parseJson } from './json.js';
import { withExtensions, type Project } from './project.js';
import { addItem, editScript, mentions, type Script } from '../edit/script.js';
import { Unsafe, type Step } from '../edit/step.js';

const PLUGIN = 'strictwind/postcss';
const RSD_PLUGIN = 'react-strict-dom/postcss-plugin';

/** react-native-web's rules are in no layer, so they would beat every atom that is in one. */
const EXPO_OPTIONS = '{ useCSSLayers: false }';

const EXPO_CONFIG = `export default {
  // Without layers, which would lose to the rules of react-native-web.
  plugins: { '${PLUGIN}': ${EXPO_OPTIONS} },
};
`;

function addToScript(script: Script): void {
  const name = script.quote(PLUGIN);
  const entry = `${name}: ${EXPO_OPTIONS}`;
  for (const list of findLists(script, 'plugins', `{ ${entry} }`)) {
    const item = t.isArrayExpression(list) ? `[${name}, ${EXPO_OPTIONS}]` : entry;
    // After Tailwind's plugin, whose work we complete, and otherwise before the likes of autoprefixer.
    addItem(script, list, item, mentions(script, '@tailwindcss/postcss') ? 'last' : 'first');
  }
}

function addToJson(text: string): string {
  if (Array.isArray(parseJson(text).plugins)) throw new Unsafe('its plugins are a list');
  return editJson(text, ['plugins', PLUGIN], { useCSSLayers: false });
}

/** Ours replaces React Strict DOM's plugin. Only Metro needs it named where that one is not. */
export function planPostcss(project: Project): Step[] {
  const isExpo = project.framework === 'Expo';
  const file = isExpo
    ? project.find(...withExtensions('postcss.config', 'mjs js json'))
    : project.find(
        ...['postcss.config', '.postcssrc'].flatMap((stem) =>
          withExtensions(stem, 'js mjs cjs ts mts cts json'),
        ),
      );
  if (!file) return isExpo ? [{ file: 'postcss.config.mjs', after: EXPO_CONFIG }] : [];

  const lines = isExpo
    ? EXPO_CONFIG
    : `// In place of '${RSD_PLUGIN}', if that is there:\n'${PLUGIN}'\n`;
  return project.edit(file, lines, (text) => {
    if (!isExpo && !text.includes(RSD_PLUGIN)) return text;
    if (file.endsWith('.json')) {
      const replaced = text.includes(PLUGIN) ? text : text.replace(RSD_PLUGIN, PLUGIN);
      return replaced.includes(PLUGIN) ? replaced : addToJson(text);
    }
    return editScript(text, file, (script) => {
      const theirs = script.nodes.filter((node) => t.isStringLiteral(node, { value: RSD_PLUGIN }));
      if (mentions(script, PLUGIN)) {
        if (theirs.length > 0) throw new Unsafe('it has both plugins, and needs only ours');
        return;
      }
      for (const { start, end } of theirs) script.output.update(start! + 1, end! - 1, PLUGIN);
      if (isExpo && theirs.length === 0) addToScript(script);
    });
  });
}
