/** A table of format 1 holds no base rules. It is drawn under Tailwind's own Preflight. */
import type { Declarations } from '../../native/table.js';

const HEADING = { fontSize: null, fontWeight: null };
const CONTROL = { borderWidth: 0 };

export const PREFLIGHT: Readonly<Record<string, Declarations>> = {
  html: { lineHeight: '1.5' },
  h1: HEADING,
  h2: HEADING,
  h3: HEADING,
  h4: HEADING,
  h5: HEADING,
  h6: HEADING,
  button: CONTROL,
  input: CONTROL,
  textarea: CONTROL,
  img: { display: 'block' },
  sub: { fontSize: '0.75em' },
  sup: { fontSize: '0.75em' },
};
