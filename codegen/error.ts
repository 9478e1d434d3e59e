/** A fault in the user's input or set-up. Its message says all, so it is shown without a stack. */
export class StrictwindError extends Error {
  constructor(message: string) {
    super(`strictwind: ${message}`);
    this.name = 'StrictwindError';
    this.stack = this.message;
  }
}

export function getMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
