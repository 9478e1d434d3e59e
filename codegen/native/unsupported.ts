/** Thrown on meeting what native cannot do. The message is the reason that the developer gets. */
export class Unsupported {
  constructor(readonly reason: string) {}
}

export function attempt<Result>(compute: () => Result): Result | Unsupported {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Unsupported) return error;
    throw error;
  }
}

export function unwrap<Result>(result: Result | Unsupported): Result {
  if (result instanceof Unsupported) throw result;
  return result;
}
