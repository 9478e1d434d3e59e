/** Metro evaluates a module when it is first required, so code that few screens need is loaded through this. */
export function lazy<Module>(load: () => Module): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= load());
}
