import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import removeTypes from 'flow-remove-types';
import { runBundle } from '../../tools/harness/native-app.js';
import { ROOT } from '../../tools/harness/project.js';

const PARSERS = {
  color: 'processColor',
  boxShadow: 'processBoxShadow',
  filter: 'processFilter',
  experimental_backgroundImage: 'processBackgroundImage',
  transform: 'processTransform',
  transformOrigin: 'processTransformOrigin',
};

/** The functions with which React Native itself reads style values, by property. */
export async function loadParsers() {
  const { outputFiles } = await build({
    stdin: {
      contents: Object.entries(PARSERS)
        .map(
          ([key, name]) =>
            `export { default as ${key} } from 'react-native/Libraries/StyleSheet/${name}';`,
        )
        .join('\n'),
      resolveDir: ROOT,
    },
    bundle: true,
    write: false,
    format: 'cjs',
    define: { __DEV__: 'true' },
    plugins: [
      {
        name: 'flow',
        setup({ onLoad }) {
          onLoad({ filter: /(Utilities.Platform|PlatformColorValueTypes)\.js$/ }, () => ({
            contents:
              "export default { OS: 'ios' }; export const normalizeColorObject = () => null, processColorObject = () => null;",
          }));
          onLoad({ filter: /react-native.(Libraries|src)/ }, ({ path }) => ({
            contents: removeTypes(readFileSync(path, 'utf8'), { all: true }).toString(),
          }));
        },
      },
    ],
  });
  return runBundle(outputFiles[0].text);
}

/** The names of all styles that React Native takes. */
export function listStyleNames() {
  const source = readFileSync(
    `${ROOT}/node_modules/react-native/Libraries/Components/View/ReactNativeStyleAttributes.js`,
    'utf8',
  );
  return new Set([...source.matchAll(/^ {2}(\w+):/gm)].map((match) => match[1]));
}
