/** The one line, for each bundler and for Jest. */
import * as t from '@babel/types';
import { findLists, wrapExport } from './config-tree.js';
import { editJson } from './json.js';
import { withExtensions, type Project } from './project.js';
import { addImport, addItem, editScript, mentions } from '../edit/script.js';
import { isChange, Unsafe, type Step } from '../edit/step.js';

const EXTENSIONS = 'js mjs ts cjs mts cts';

const VITE_LINES = `import strictwind from 'strictwind/vite';

export default { plugins: [strictwind()] };
`;

export function planVite(project: Project): Step[] {
  const file = project.find(...withExtensions('vite.config', EXTENSIONS));
  if (!file) return [{ file: 'vite.config.mjs', after: VITE_LINES }];
  return project.edit(file, VITE_LINES, (text) =>
    editScript(text, file, (script) => {
      if (mentions(script, 'strictwind/vite')) return;
      const name = addImport(script, 'strictwind', 'strictwind/vite', true);
      for (const list of findLists(script, 'plugins', `[${name}()]`)) {
        if (!t.isArrayExpression(list)) throw new Unsafe('its plugins are not a list');
        addItem(script, list, `${name}()`, 'first');
      }
    }),
  );
}

function printWrapped(entry: string, isModule: boolean, config: string): string {
  return isModule
    ? `import { withStrictwind } from '${entry}';\n\nexport default withStrictwind(${config});\n`
    : `const { withStrictwind } = require('${entry}');\n\nmodule.exports = withStrictwind(${config});\n`;
}

function planWrap(project: Project, file: string, entry: string): Step[] {
  const isModule =
    /\.m?ts$|\.mjs$/.test(file) || (project.manifest.type === 'module' && file.endsWith('.js'));
  return project.edit(file, printWrapped(entry, isModule, 'config'), (text) => {
    if (file.endsWith('.json')) throw new Unsafe('JSON cannot call a function. Make it a .js file');
    return wrapExport(text, file, entry);
  });
}

/** For a config that its tool loads with require(). */
export function nameCommonJs({ manifest }: Project, stem: string): string {
  return `${stem}.${manifest.type === 'module' ? 'cjs' : 'js'}`;
}

export function planNext(project: Project): Step[] {
  const file = project.find(...withExtensions('next.config', 'js mjs ts mts'));
  if (file) return planWrap(project, file, 'strictwind/next');
  return [{ file: 'next.config.mjs', after: printWrapped('strictwind/next', true, '{}') }];
}

export function planMetro(project: Project): Step[] {
  const file = project.find(...withExtensions('metro.config', `${EXTENSIONS} json`));
  if (file) return planWrap(project, file, 'strictwind/metro');
  const defaults =
    project.framework === 'Expo' ? 'expo/metro-config' : '@react-native/metro-config';
  const wrapped = printWrapped('strictwind/metro', false, 'getDefaultConfig(__dirname)');
  const after = `const { getDefaultConfig } = require('${defaults}');\n${wrapped}`;
  return [{ file: nameCommonJs(project, 'metro.config'), after }];
}

export function planJest(project: Project): Step[] {
  const file = project.find(...withExtensions('jest.config', `${EXTENSIONS} json`));
  if (file) return planWrap(project, file, 'strictwind/jest');
  const { jest } = project.manifest;
  if (!jest) return [];
  // Jest refuses to have a config in both places.
  const after = printWrapped('strictwind/jest', false, JSON.stringify(jest, null, 2));
  const removal = project.edit(
    'package.json',
    `// Move "jest" to jest.config.js:\n${after}`,
    (text) => {
      if (typeof jest !== 'object') throw new Unsafe('its "jest" names another file');
      return editJson(text, ['jest'], undefined);
    },
  );
  if (!removal.every(isChange)) return removal;
  return [{ file: nameCommonJs(project, 'jest.config'), after }, ...removal];
}
