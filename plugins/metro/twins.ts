/** The imports that lead elsewhere on native, where the element layer is on. */
import { join } from 'node:path';
import { isWithin } from '../../codegen/is-within.js';
import { findRadix, findStandIn, REACT_ENTRIES, RUNTIME } from '../shared/stand-ins.js';

export interface Resolution {
  type: string;
  filePath?: string;
}

interface Context {
  resolveRequest: Resolver;
  originModulePath: string;
  dev?: boolean;
  customResolverOptions?: { environment?: string };
}

export type Resolver = (context: Context, name: string, platform: string | null) => Resolution;

/** Both lead to this copy of the layer, also from a library that has another. */
const LAYER_ENTRIES = new Map([
  ['react-strict-dom', join(RUNTIME, 'react', 'react-strict-dom.js')],
  ['strictwind/react', join(RUNTIME, 'react', 'index.native.js')],
]);

/** These draw no DOM tags, and make most of an app's elements. */
const PLATFORM =
  /[\\/]node_modules[\\/](react|react-native|react-strict-dom|@react-native[\\/][^\\/]+)[\\/](?!node_modules)/;

/** The app's own resolver may have given a package's name to a file of the app's. */
function isInstalledOrMissing(name: string, resolve: () => Resolution): boolean {
  try {
    return (
      resolve()
        .filePath?.replaceAll('\\', '/')
        .includes(`/node_modules/${name.split('/')[0]}/`) === true
    );
  } catch {
    return true;
  }
}

export function findNativeTwin(
  name: string,
  { originModulePath: from, customResolverOptions }: Context,
  resolve: () => Resolution,
): string | undefined {
  const isOwn = isWithin(RUNTIME, from) && !isWithin(join(RUNTIME, 'radix'), from);
  if (LAYER_ENTRIES.has(name))
    return isOwn && name === 'react-strict-dom' ? undefined : LAYER_ENTRIES.get(name);
  // Expo bundles server components for a native platform too.
  if ((customResolverOptions?.environment ?? 'client') !== 'client') return undefined;
  if (REACT_ENTRIES.has(name))
    return isOwn || PLATFORM.test(from) ? undefined : REACT_ENTRIES.get(name);
  const twin = findRadix(name) ?? findStandIn(name);
  return twin && isInstalledOrMissing(name, resolve) ? twin : undefined;
}
