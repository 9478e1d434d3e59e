/** Brings a table of an earlier format up to date, so that nothing else has to ask for its format. */
import { LAYER, WEIGHTS } from './table.js';
import type { Declarations, LayerTable, NativeTable } from './table.js';

const HEADING = { fontSize: null, fontWeight: null };
const CONTROL = { borderWidth: 0 };

/** As much of Tailwind's own Preflight as the layer's defaults need. */
const PREFLIGHT: Readonly<Record<string, Declarations>> = {
  ...Object.fromEntries(['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((tag) => [tag, HEADING])),
  button: CONTROL,
  input: CONTROL,
  textarea: CONTROL,
  img: { display: 'block' },
  sub: { fontSize: '0.75em' },
  sup: { fontSize: '0.75em' },
};

export function upgrade(table: NativeTable): NativeTable {
  if (table.format >= 4) return table;
  const contexts = [...table.contexts];
  const addContext = (...conditions: string[]): number =>
    contexts.push([WEIGHTS.base, LAYER, ...conditions]) - 1;
  const tags = Object.keys(PREFLIGHT);
  // Format 1 holds no base rules.
  const layer: LayerTable = table.layer ?? {
    tests: Object.fromEntries(tags.map((name) => [`<${name}>`, { type: 'tag', name }])),
    base: tags.map((name) => [addContext(`<${name}>`), PREFLIGHT[name]!]),
    root: [[addContext(), { lineHeight: '1.5' }]],
    body: [],
    fonts: {},
    keyframes: {},
    hasSafeAreas: false,
  };
  // Formats 1 and 2 hold nothing for `wrap-break-word`, so any text may be meant to break.
  const breaks = table.format < 3 ? [[addContext(), { overflowWrap: 'break-word' }] as const] : [];
  // Up to format 3, `focus-visible:` is written as `focus:`, and a tap on a button must not show its ring.
  const tests = { ...layer.tests, ':focus': { type: 'alias', of: ':focus-visible' } as const };
  return { ...table, contexts, layer: { ...layer, tests, root: [...layer.root, ...breaks] } };
}
