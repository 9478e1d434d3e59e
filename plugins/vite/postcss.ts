/** Gives Vite the stylesheet step, unless the app's PostCSS config has it. */
import { resolve } from 'node:path';
import type { AcceptedPlugin, Plugin as PostcssPlugin } from 'postcss';
import loadConfig from 'postcss-load-config';
import type { Plugin, UserConfig } from 'vite';
import { getMessage } from '../../codegen/error.js';
import { toPosix } from '../../codegen/theme/loaders.js';
import type { Options } from '../postcss/builder.js';
import { createPlugin, failedStylesheets, type StylesheetPlugin } from '../postcss/plugin.js';
import type { App } from '../shared/app.js';
import { runPostcss } from '../shared/run-postcss.js';

type Settings = Exclude<NonNullable<UserConfig['css']>['postcss'], string | undefined>;

/** As Vite would. Nothing if the config does not load: Vite will then load it, or say why not. */
async function loadSettings({ css }: UserConfig, root: string): Promise<Settings | undefined> {
  if (typeof css?.postcss === 'object') return css.postcss;
  const stopDir = (await import('vite')).searchForWorkspaceRoot(root);
  return loadConfig({}, resolve(css?.postcss ?? root), { stopDir } as object).then(
    ({ options, plugins }) => ({ ...options, plugins }) as Settings,
    (error) => (getMessage(error).startsWith('No PostCSS Config found') ? {} : undefined),
  );
}

/** A list may hold a plugin, the function that makes it, or a group of plugins. */
function unfold(entry: AcceptedPlugin): Partial<PostcssPlugin>[] {
  if (typeof entry === 'function')
    return 'postcss' in entry ? unfold((entry as () => AcceptedPlugin)()) : [];
  return [entry as PostcssPlugin, ...('plugins' in entry ? entry.plugins.flatMap(unfold) : [])];
}

/** Changes `config` in place, since Vite would merge two lists of plugins. Gives the step's options. */
export async function addStylesheetStep(config: UserConfig, { cwd }: App): Promise<Options> {
  const settings = await loadSettings(config, cwd);
  if (!settings) return {};
  const plugins = (settings.plugins ?? []) as AcceptedPlugin[];
  const unfolded = plugins.map(unfold);
  const own = unfolded.flat().find(({ postcssPlugin }) => postcssPlugin === 'strictwind');
  if (own) return (own as StylesheetPlugin).options ?? {};

  // After the plugins whose work we complete, and before those that finish CSS for browsers.
  const last = unfolded.findLastIndex((group) =>
    group.some(({ postcssPlugin = '' }) => /tailwindcss|react-strict-dom/.test(postcssPlugin)),
  );
  const extended = plugins.toSpliced(last + 1, 0, createPlugin({ cwd }));
  config.css = { ...config.css, postcss: { ...settings, plugins: extended as never } };
  return {};
}

export function createStylesheetPlugins(getApp: () => App): Plugin[] {
  let step: PostcssPlugin | undefined;
  const withoutPostcss: Plugin = {
    name: 'strictwind:lightningcss',
    enforce: 'pre',
    apply: ({ css }) => css?.transformer === 'lightningcss',
    transform: {
      filter: { id: { include: /\.css($|\?)/, exclude: /[?&](raw|url)\b/ } },
      async handler(css, id) {
        step ??= createPlugin({ cwd: getApp().cwd });
        const code = await runPostcss(step, css, id.split('?')[0]!, {
          watchFile: (file) => this.addWatchFile(file),
          // A new file's classes change the table, which is watched.
          watchFolder() {},
          warn: (message) => this.warn(message),
        });
        return code === css ? undefined : { code, map: { mappings: '' } };
      },
    },
  };
  const recovery: Plugin = {
    name: 'strictwind:recovery',
    /** A stylesheet that failed has told Vite nothing of the files that could mend it. */
    hotUpdate() {
      if (this.environment.name !== 'client' || failedStylesheets.size === 0) return;
      for (const file of failedStylesheets)
        this.environment.moduleGraph.onFileChange(toPosix(file));
      failedStylesheets.clear();
      this.environment.hot.send({ type: 'full-reload' });
    },
  };
  return [withoutPostcss, recovery];
}
