/** Runs on the first call alone. Metro evaluates a module when it is first required, so code that few screens need is loaded through this. */
export function lazy<Result>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= compute());
}
