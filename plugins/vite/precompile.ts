import type { CompiledStyle } from '../../codegen/stylesheet/compiled-styles.js';
import type { CompiledTable } from '../../codegen/stylesheet/table-atoms.js';
import { listPrintedEntries, PRINTED_PART } from '../../codegen/web/read-outline.js';

/** Entries that follow each other, and are all compiled or all not. */
type Run = { styles: Record<string, CompiledStyle> } | { sources: string[] };

function printRun(run: Run): string {
  // As a string, it costs the plugins after us nothing to parse.
  return 'styles' in run
    ? `JSON.parse(${JSON.stringify(JSON.stringify(run.styles))})`
    : `css.create({\n${run.sources.join(',\n')}\n})`;
}

/**
 * Puts into a table's source what the stylesheet's build has compiled of it. Vite transforms the
 * table again after each change, and Babel then has only the entries with a run-time value to do.
 */
export function precompile(code: string, { table, getStyle }: CompiledTable): string {
  const bySource = new Map([...table.entries.values()].map((entry) => [entry.source, entry]));
  return code.replace(PRINTED_PART, (_, lines: string) => {
    const runs: Run[] = [];
    for (const source of listPrintedEntries(lines)) {
      const entry = bySource.get(source);
      const style = entry && getStyle(entry);
      const last = runs.at(-1);
      if (!style && last && 'sources' in last) last.sources.push(source);
      else if (!style) runs.push({ sources: [source] });
      else if (last && 'styles' in last) last.styles[entry.name] = style;
      else runs.push({ styles: { [entry.name]: style } });
    }
    // Each call has to be bound to a name, and the table flattens this list.
    const bindings = runs.map((run, index) => `const run${index} = ${printRun(run)};\n`);
    return `(() => {\n${bindings.join('')}return [${runs.map((_run, index) => `run${index}`)}];\n})()`;
  });
}
