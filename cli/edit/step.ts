/** A file's new text. Paths are relative to the app, with forward slashes. */
export interface Change {
  file: string;
  /** Missing for a new file. */
  before?: string;
  after: string;
}

/** What the user has to do, in a file that cannot be edited safely. */
export interface Manual {
  file: string;
  reason: string;
  lines: string;
}

export type Step = Change | Manual;

export function isChange(step: Step): step is Change {
  return 'after' in step;
}

/** Thrown by an edit that cannot be sure of its result. The message follows "because". */
export class Unsafe extends Error {}
