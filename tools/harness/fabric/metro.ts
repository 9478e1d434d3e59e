import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT, type Project } from '../project.js';

export interface BundleOptions {
  os?: 'ios' | 'android';
  production?: boolean;
  minify?: boolean;
  /** Of the Metro plugin. */
  elements?: boolean;
}

const printConfig = (project: Project, elements: boolean): string => `
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');
const { withStrictwind } = require('strictwind/metro');
const config = mergeConfig(getDefaultConfig(__dirname), {
  watchFolders: ${JSON.stringify([dirname(project.folder), ROOT])},
  resolver: { useWatchman: false, nodeModulesPaths: ${JSON.stringify([join(ROOT, 'node_modules')])} },
});
module.exports = withStrictwind(config, { css: 'app.css', elements: ${elements} });`;

/** Bundles a project's `index.js` as a bare React Native app with the Metro plugin does. */
export async function bundleWithMetro(
  project: Project,
  { os = 'ios', production = false, minify = false, elements = true }: BundleOptions = {},
): Promise<string> {
  project.write({
    'package.json': '{}',
    'babel.config.js': `module.exports = { presets: ['module:@react-native/babel-preset'] };`,
    'metro.config.js': printConfig(project, elements),
  });
  const out = project.path('..', `${os}.js`);
  const flags = ['--platform', os, '--minify', `${minify}`, '--out', out];
  await promisify(execFile)(
    process.execPath,
    [
      join(ROOT, 'node_modules', 'metro', 'src', 'cli.js'),
      'build',
      'index.js',
      ...(production ? flags : [...flags, '--dev']),
    ],
    {
      cwd: project.folder,
      env: { ...process.env, NODE_ENV: production ? 'production' : 'development' },
    },
  );
  return readFileSync(out, 'utf8');
}
