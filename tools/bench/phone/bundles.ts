import { gzipSync } from 'node:zlib';
import { bundleWithMetro } from '../../harness/fabric/metro.js';
import { createProject } from '../../harness/project.js';
import type { Corpus } from '../corpus.js';
import { asKilobytes, bound, type Row } from '../row.js';

const BARE = "export { AppRegistry, View } from 'react-native';";
const STRICT = `${BARE} export { html } from 'react-strict-dom';`;
/** The layer uses it where it is installed, as it is here. */
const SVG = `${STRICT} export { Svg } from 'react-native-svg';`;
const OURS = `${SVG} export { tw } from 'strictwind';`;

interface App {
  source: string;
  elements?: boolean;
  classes?: string;
}

/** Each app holds the one before it, and its rows give what it adds to that. */
export async function benchBundles({ native: { texts } }: Corpus): Promise<Row[]> {
  const apps: Record<string, App> = {
    'React Native': { source: BARE, elements: false },
    'React Strict DOM': { source: STRICT, elements: false },
    'react-native-svg': { source: SVG, elements: false },
    '`tw()`, with `elements: false`': { source: OURS, elements: false },
    'The element layer': { source: OURS },
    "The table of the corpus's native strings": { source: OURS, classes: texts.join('\n') },
    'All of Radix': { source: `${OURS} export * from 'radix-ui';`, classes: texts.join('\n') },
  };
  const rows: Row[] = [];
  let last = { minified: 0, gzipped: 0 };
  for (const [what, { source, elements, classes = '' }] of Object.entries(apps)) {
    const project = createProject({ 'index.js': source, 'classes.txt': classes });
    const bundle = await bundleWithMetro(project, { production: true, minify: true, elements });
    project.remove();
    const size = { minified: bundle.length, gzipped: gzipSync(bundle, { level: 9 }).length };
    for (const form of ['minified', 'gzipped'] as const)
      rows.push(bound(`${what}, ${form}`, size[form] - last[form], asKilobytes));
    last = size;
  }
  return rows;
}
