/** What a conversion leaves for a person, and what native cannot draw. */

export interface Converted {
  text: string;
  /** How many DOM elements became `html.*`, and how many did not. */
  converted: number;
  left: number;
}

/** `offset` is in the text that is converted. */
export type AddNote = (offset: number, message: string) => void;

export interface Note {
  offset: number;
  message: string;
}

/** By line, and each once. */
export function printNotes(label: string, text: string, notes: readonly Note[]): string[] {
  const breaks = [...text.matchAll(/\r\n?|\n/g)].map(({ index }) => index);
  let passed = 0;
  const lines = notes
    .toSorted((a, b) => a.offset - b.offset)
    .map(({ offset, message }) => {
      while (breaks[passed]! < offset) passed++;
      return `${label}:${passed + 1}: ${message}`;
    });
  return [...new Set(lines)];
}

/** `reason` follows "because", and may end with advice. */
export const sayLeft = (tag: string, reason: string): string =>
  `<${tag}> is left as it is, because ${reason.replace(/(?<![.?])$/, '.')}`;
