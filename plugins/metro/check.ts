import { StrictwindError } from '../../codegen/error.js';
import { getTableFile, type App } from '../shared/app.js';
import { createNotImportedError, isSigned } from '../shared/check-output.js';
import { USE_OUR_POSTCSS } from '../shared/check-postcss.js';

interface Graph {
  dependencies: ReadonlyMap<string, { output: { data: { css?: { code: unknown } } }[] }>;
  transformOptions?: { dev?: boolean; customTransformOptions?: { environment?: string } };
}

export type Serializer = (entry: string, pre: unknown, graph: Graph, options: unknown) => unknown;

function assertStylesheet({ dependencies, transformOptions }: Graph, app: App): void {
  const environment = transformOptions?.customTransformOptions?.environment ?? 'client';
  if (environment !== 'client' || !dependencies.has(getTableFile(app, 'web'))) return;
  const outputs = [...dependencies.values()].flatMap(({ output }) => output);
  if (outputs.some(({ data }) => data.css && isSigned(String(data.css.code)))) return;
  throw dependencies.has(app.css!)
    ? new StrictwindError(`${app.css} got no styles for tw(). ${USE_OUR_POSTCSS}`)
    : createNotImportedError(app);
}

/** Stops an export for the web that uses `tw()` and has no stylesheet for it. */
export function requireStylesheet(serialize: Serializer, app: App): Serializer {
  const checked: Serializer = async (entry, pre, graph, options) => {
    if (!graph.transformOptions?.dev) assertStylesheet(graph, app);
    return serialize(entry, pre, graph, options);
  };
  // Expo knows its serializer by a property.
  return Object.assign(checked, serialize);
}
