interface Api {
  caller: (read: (caller?: { platform?: string | null }) => boolean) => boolean;
}

/**
 * React Strict DOM's preset where Metro bundles for the web, and nothing on native. `debug` is off
 * in every mode, because class names depend on it and the stylesheet has to have the same.
 */
function strictwind(api: Api): { presets: unknown[] } {
  const isWeb = api.caller((caller) => caller?.platform === 'web');
  const options = { debug: false, dev: false };
  return { presets: isWeb ? [[require.resolve('react-strict-dom/babel-preset'), options]] : [] };
}

export = strictwind;
