/** A folder of scenarios as an app, for both platforms. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import tailwind from '@tailwindcss/postcss';
import { generate } from 'strictwind/codegen';
import { globSync } from 'tinyglobby';
import { FAMILIES } from '../conformance/trees/fonts.js';
import type { Project } from '../harness/project.js';
import { buildCss, bundleScript, type WebOptions } from '../harness/web-app.js';

const STAGE = `import { createElement, useState } from 'react';
import { readAttributes, takeLog } from './kit.jsx';
import { scenarios } from './all.js';

let show, opened;
export function Stage() {
  const [App, setApp] = useState(null);
  show = setApp;
  return App && createElement(App);
}
globalThis.stage = {
  listSteps: () => JSON.parse(JSON.stringify(Object.fromEntries(Object.entries(scenarios).map(([name, { steps }]) => [name, steps ?? []])))),
  open: (name) => show(() => (opened = scenarios[name]).App),
  call: (index) => void opened.steps[index][1](),
  takeLog,
  readAttributes,
};`;

const NATIVE = `import { AppRegistry, LogBox } from 'react-native';
import { Stage } from './stage.js';

// Its window would be part of the picture.
LogBox.ignoreAllLogs();
AppRegistry.registerComponent('Stage', () => Stage);`;

const WEB = `import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Stage } from './stage.js';

flushSync(() => createRoot(document.getElementById('root')).render(createElement(Stage)));`;

/** `folder` holds `kit.jsx` and `theme.css`. Each script directly in `scenarios` exports its scenarios by name. */
export function listFiles(
  folder: string,
  scenarios: string = join(folder, 'scenarios'),
): Record<string, string> {
  const read = (name: string, from = folder): string => readFileSync(join(from, name), 'utf8');
  const scripts = globSync('**/*.{js,jsx,ts,tsx}', { cwd: scenarios }).sort();
  const names = scripts.filter((name) => !name.includes('/'));
  const imports = names.map((name, index) => `import all${index} from './scenarios/${name}';`);
  return {
    ...Object.fromEntries(scripts.map((name) => [`scenarios/${name}`, read(name, scenarios)])),
    'kit.jsx': read('kit.jsx'),
    'all.js': `${imports.join('\n')}\nexport const scenarios = { ${names.map((_, index) => `...all${index}`)} };`,
    'stage.js': STAGE,
    'index.js': NATIVE,
    'web.js': WEB,
    'app.css': `@import 'tailwindcss';\n${read('theme.css')}\n@theme { --font-sans: ${FAMILIES.mono}; }\n@react-strict-dom;`,
  };
}

export async function buildForWeb(project: Project): Promise<{ css: string; script: string }> {
  await generate({ cwd: project.folder, css: 'app.css', out: 'generated' });
  const table = project.path('generated', 'index.js');
  const options: WebOptions = {
    before: [tailwind({ base: project.folder })],
    esbuild: {
      plugins: [
        {
          name: 'table',
          setup: ({ onResolve }) => onResolve({ filter: /^strictwind$/ }, () => ({ path: table })),
        },
      ],
    },
  };
  return {
    css: await buildCss(project, options),
    script: await bundleScript(project, 'web.js', options),
  };
}
