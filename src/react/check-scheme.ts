export function assertScheme(scheme: unknown): void {
  if (scheme !== 'light' && scheme !== 'dark' && scheme !== 'system') {
    throw new TypeError(
      `strictwind: setColorScheme() takes "light", "dark" or "system", and got ${JSON.stringify(scheme)}.`,
    );
  }
}
