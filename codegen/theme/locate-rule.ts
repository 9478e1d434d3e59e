import type { Node } from 'postcss';
import type { DecodedSourceMap } from 'tailwindcss';

export interface Location {
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
  /** The line is the `@plugin` or `@config` that wrote the rule. */
  isPlugin: boolean;
}

/** Makes the function that traces a node of Tailwind's output back to one of `files`. */
export function createLocator(
  getMap: () => DecodedSourceMap,
  files: ReadonlyMap<string, string>,
): (node: Node) => Location | undefined {
  const texts = new Map(files);
  let byLine: Map<number, DecodedSourceMap['mappings'][number]> | undefined;

  return function locate(node) {
    // Tailwind writes one node a line, so a line's first mapping is that node's.
    byLine ??= new Map(
      getMap()
        .mappings.toReversed()
        .map((mapping) => [mapping.generatedPosition.line, mapping]),
    );
    const position = byLine.get(node.source?.start?.line ?? 0)?.originalPosition;
    const file = position?.source.url;
    if (!position || !file || !texts.has(file)) return undefined;
    const rest = texts.get(file)!.split('\n')[position.line - 1]?.slice(position.column) ?? '';
    return {
      file,
      line: position.line,
      column: position.column + 1,
      isPlugin: /^@(plugin|config)\b/.test(rest),
    };
  };
}
