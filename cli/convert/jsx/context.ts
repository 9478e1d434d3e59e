import type { Node } from '@babel/types';
import type { Theme } from '../../../codegen/theme/load.js';
import type { Script } from '../../edit/script.js';
import type { Notes } from '../notes.js';

/** One file that is being converted. */
export interface Context {
  script: Script;
  file: string;
  theme: Theme;
  notes: Notes;
  /** The local name of one of our exports. The first call adds the import. */
  use: (name: 'html' | 'tw') => string;
  /** The references to `cn()` and its like that `tw()` has replaced. */
  replaced: Set<Node>;
}

export const getSource = ({ script }: Context, node: Node): string =>
  script.text.slice(node.start!, node.end!);
