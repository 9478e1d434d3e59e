/** React Native for Web takes no `className`, but it does read compiled styles in any style prop. */
import { report } from '../../shared/report.js';
import { listLeaves, type DomProps } from './merge-styles.js';

declare const __DEV__: boolean | undefined;

/** Metro defines this, and so must any bundler that runs React Native's packages. */
export const mayBeReactNativeWeb = (): boolean => typeof __DEV__ === 'boolean';

/** Nothing shows which kind a component is. React Native for Web sees a list here, and React DOM only the inline styles. */
export function forBothKinds(style: unknown, { style: inline }: DomProps): unknown {
  const list = listLeaves(style);
  for (const index of list.keys()) Object.defineProperty(list, index, { enumerable: false });
  return Object.assign(list, inline);
}

let isChecked = false;

function isOurLayer(rule: CSSRule): boolean {
  return rule instanceof CSSLayerBlockRule && rule.name.startsWith('strictwind');
}

/** Its own rules are in no layer, and beat any that are. For development alone. */
export function checkLayers(): void {
  if (
    isChecked ||
    typeof document === 'undefined' ||
    !document.getElementById('react-native-stylesheet')
  )
    return;
  isChecked = true;
  const readable = [...document.styleSheets].filter(
    ({ href }) => !href || href.startsWith(location.origin),
  );
  if (readable.some(({ cssRules }) => [...cssRules].some(isOurLayer))) {
    report(
      'on the web, React Native\'s components beat the classes that styled() gives them, because those are in a CSS layer. Set "useCSSLayers: false" in the options of "strictwind/postcss".',
    );
  }
}
