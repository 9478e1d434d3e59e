/** What a conversion leaves for a person, and what native cannot draw. */
import { createJudge } from '../../codegen/check/judge.js';
import type { Theme } from '../../codegen/theme/load.js';

interface Note {
  line: number;
  message: string;
}

/** Each takes an offset in the text that is converted. */
export interface Notes {
  add: (offset: number, message: string) => void;
  /** The class gets a note if a platform would skip it. */
  addClass: (offset: number, name: string, written?: string) => void;
  list: () => Note[];
}

export function createNotes(theme: Theme, text: string): Notes {
  const notes = new Map<string, Note>();
  const classes: Parameters<Notes['addClass']>[] = [];

  function add(offset: number, message: string): void {
    const line = text.slice(0, offset).split('\n').length;
    notes.set(`${line} ${message}`, { line, message });
  }

  function list(): Note[] {
    const judge = createJudge(theme, [...new Set(classes.map(([, name]) => name))]);
    for (const [offset, name, written] of classes) {
      const fault = judge(name, 'web', written) ?? judge(name, 'native', written);
      if (fault) add(offset, fault.message);
    }
    return [...notes.values()].sort((a, b) => a.line - b.line);
  }

  return { add, addClass: (...use) => void classes.push(use), list };
}
