import type { Plugin } from 'vite';

type Namer<File> = (file: File) => string;

function dropDot<File>(given: string | Namer<File>, getName: Namer<File>): Namer<File> {
  return (file) => {
    const pattern = typeof given === 'function' ? given(file) : given;
    const name = getName(file);
    if (!name.startsWith('.strictwind')) return pattern;
    // A function of the app's may have filled the name in.
    return pattern.replaceAll('[name]', name).replaceAll('.strictwind', 'strictwind');
  };
}

/** A chunk is named after the table's folder, and static servers hide a name that starts with a dot. */
export function createChunkNamer(): Plugin {
  return {
    name: 'strictwind:chunk-names',
    outputOptions: ({ chunkFileNames, assetFileNames, ...options }) => ({
      ...options,
      chunkFileNames: chunkFileNames && dropDot(chunkFileNames, ({ name }) => name),
      // A chunk's stylesheet takes its name.
      assetFileNames:
        assetFileNames &&
        dropDot(assetFileNames, ({ names }) => names[0]?.replace(/\.css$/, '') ?? ''),
    }),
  };
}
