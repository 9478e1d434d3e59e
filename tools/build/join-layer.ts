/**
 * Joins the element layer's modules into one file. With Metro's inline requires, each use of a name from another module
 * is a call of `require()`, which without a JIT costs more than most of the layer's functions do.
 */
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const DIST = fileURLToPath(new URL('../../dist/src/', import.meta.url));
const ENTRY = `${DIST}layer/index.js`;

await build({
  input: ENTRY,
  // Only for this platform can `require()` be left as it is.
  platform: 'node',
  // The runtime of `tw()` stays outside, since tables import it too.
  external: (name) => !name.startsWith(DIST) && /^[^.]|\/(native|shared|react)\//.test(name),
  // Metro has to see each `require()` of an optional package.
  output: { file: ENTRY, polyfillRequire: false },
});
