import { findBrowserOnly, sayNeedsBrowser } from '../shared/browser-only.js';
import { report } from '../shared/report.js';

/** What React and Metro ask of a component or a module, and must not get a part for. */
const NO_PART =
  /^(\$\$typeof|childContextTypes|contextTypes?|defaultProps|getDerivedStateFrom\w+|propTypes|then|toJSON|render|type)$/;

/**
 * Stands for a package that needs a browser, and says so when it is used. Its components draw nothing, so that the rest
 * of a screen works. A hook has nothing to return, and throws.
 */
export function createStandIn(name: string): object {
  const message = sayNeedsBrowser(...findBrowserOnly(name)!);
  function createPart(own: string): object {
    const parts = new Map<string, object>();
    function part(): null {
      if (/^use[A-Z]/.test(own)) throw new Error(`strictwind: ${message}`);
      if (process.env.NODE_ENV !== 'production') report(message);
      return null;
    }
    return new Proxy(part, {
      get(target, key) {
        if (key === '__esModule') return own === '';
        if (typeof key === 'symbol' || key in target || NO_PART.test(key) || key === 'displayName')
          return Reflect.get(target, key);
        if (!parts.has(key)) parts.set(key, createPart(key));
        return parts.get(key);
      },
    });
  }
  return createPart('');
}
