import { sayNotOnWeb, sayPartlyOnWeb } from '../../src/shared/messages.js';
import { FORMAT, type Notes } from '../../src/shared/table.js';
import { getDarkSwitch } from '../describe/dark-switch.js';
import { getDescriber, type Description } from '../describe/describe.js';
import { groupClasses } from '../describe/groups.js';
import { listChangeableVariables } from '../describe/variables.js';
import { memoizeFor } from '../memoize.js';
import { HEADER } from '../output/header.js';
import {
  Code,
  getValueParser,
  printJson,
  printRuntimeImport,
  printBlock,
  printParts,
  printTable,
} from '../output/print.js';
import type { Theme } from '../theme/load.js';
import { toWebClass, type WebClass } from './atoms.js';
import { printEntry } from './entry.js';
import { createAttributeTest, listLiterals } from './literals.js';
import { IMPORTS, type Target } from './target.js';
import { assignZones, type Zone } from './zones.js';

export interface WebInput {
  theme: Theme;
  /** In Tailwind's order. */
  classes: readonly Description[];
  /** Every word found in the sources. */
  candidates: readonly string[];
  target: Target;
  notes: Pick<Notes, 'predeclared' | 'live' | 'vocabulary'> | undefined;
}

export interface WebOutput {
  text: string;
  literals: string[];
  /** Whether a word that is no class would change the table, by being in the sources. */
  isLookedFor: (word: string) => boolean;
  /** One for each class, or rule of a class, that cannot be expressed. */
  warnings: string[];
}

const getPrinted = memoizeFor<WebClass, Map<string, string>>(() => new Map());

function printOnce(webClass: WebClass, zones: Zone[]): string {
  const printed = getPrinted(webClass);
  if (!printed.has(zones.join())) printed.set(zones.join(), printEntry(webClass, zones));
  return printed.get(zones.join())!;
}

export function buildWebTable({ theme, classes, candidates, target, notes }: WebInput): WebOutput {
  const kept: WebClass[] = [];
  const skipped: Record<string, string[]> = {};
  for (const description of classes) {
    const webClass = toWebClass(description);
    if (typeof webClass === 'string') (skipped[webClass] ??= []).push(description.name);
    else kept.push(webClass);
  }

  const zones = assignZones(kept);
  const groups = groupClasses(
    kept.map(({ description }) => description),
    getDescriber(theme.system),
    (description) => (toWebClass(description) as WebClass).isUnconditional,
  );
  const literals = listLiterals(kept, theme, candidates);
  const entries = kept.map(
    (webClass) =>
      [
        webClass.description.name,
        printOnce(
          webClass,
          webClass.atoms.map((atom) => zones.get(atom)!),
        ),
      ] as const,
  );
  const parseValue = getValueParser(kept.map(({ description }) => description));
  const parts = printParts(entries);
  const table = printTable(
    {
      format: FORMAT,
      // Vite's dev server makes several parts of one.
      classes: new Code(`() => [${parts.map((_part, index) => `part${index}`).join(', ')}].flat()`),
      unconditionalGroups: groups.firstGroups,
      literals: printBlock(literals),
      parseValue,
    },
    groups,
    notes && { ...notes, skipped, variables: listChangeableVariables(theme) },
  );
  const globals = [...new Set(kept.flatMap(({ description }) => description.globals))];

  // StyleX's Rust compiler needs each `create()` in a constant at the top, and panics on destructuring.
  // Keep it ASCII: with one other character, Node takes several times as long to read a table.
  const text = `${HEADER}${IMPORTS[target]}
${printRuntimeImport('web', [parseValue])}

// An atom under "@supports (strictwind: ...)" is put in Tailwind's order by strictwind/postcss.
${parts.map((part, index) => `const part${index} = css.create(${part});\n`).join('')}
const api = bindTable(${table});

export const tw = api.tw;
export const vars = api.vars;

// Read by strictwind/postcss. Nothing refers to these, so they stay out of bundles.
const globalRules = ${printBlock(globals, '').text};
const darkSwitch = ${printJson(getDarkSwitch(theme))};
`;
  const warnings = [
    ...Object.entries(skipped).flatMap(([reason, names]) =>
      reason ? names.map((name) => sayNotOnWeb(name, reason)) : [],
    ),
    ...kept.flatMap(({ description, faults }) =>
      faults.map((fault) => sayPartlyOnWeb(description.name, fault)),
    ),
  ];
  return { text, literals, warnings, isLookedFor: createAttributeTest(kept, theme) };
}
