import postcss, { type Plugin } from 'postcss';

export interface Host {
  watchFile: (file: string) => void;
  watchFolder: (folder: string) => void;
  warn: (message: string) => void;
}

/** The stylesheet step, for a bundler whose own PostCSS we cannot join. */
export async function runPostcss(
  plugin: Plugin,
  css: string,
  from: string,
  host: Host,
): Promise<string> {
  const result = await postcss([plugin]).process(css, { from, map: false });
  for (const message of result.messages) {
    if (message.type === 'dependency') host.watchFile(message.file);
    if (message.type === 'dir-dependency') host.watchFolder(message.dir);
    if (message.type === 'warning') host.warn(`strictwind: ${message.text}`);
  }
  return result.css;
}
