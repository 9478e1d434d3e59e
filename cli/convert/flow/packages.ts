/** What is known of packages. Any other may do anything with what it is given. */
import type { Foreign } from './types.js';

type Known = readonly [source: RegExp, name: RegExp];

const isAmong = (known: readonly Known[], { source, name }: Foreign): boolean =>
  // `React.memo` and `memo` are the same.
  known.some((one) => one[0].test(source) && one[1].test(name.replace(/^default\./, '')));

const matches =
  (...known: Known[]) =>
  (value: Foreign): boolean =>
    isAmong(known, value);

/** Functions that give what their first argument is, as far as props and children go. */
export const givesArgument = matches(
  [/^react$/, /^(memo|forwardRef|useCallback)$/],
  [/^$/, /^Object\.freeze$/],
);

export const isUseMemo = matches([/^react$/, /^useMemo$/]);

export const isFragment = matches([/^react(\/jsx-runtime)?$/, /^Fragment$/]);

export const isOurElement = matches([/^(strictwind\/react|react-strict-dom)$/, /^html\.\w+$/]);

/** Functions that draw an element as it is. */
export const drawsArgument = matches(
  [/^react-dom(\/\w+)?$/, /^(createPortal|render\w*|hydrateRoot|createRoot\(\)\.render)$/],
  [/^(@testing-library\/react|vitest-browser-react)$/, /^render$/],
  [/^(sonner|react-hot-toast)$/, /^(toast|default)?(\.?\w+)?$/],
);

/** Functions that only ask whether there is an element. */
export const countsArgument = matches(
  [/^react$/, /^(isValidElement|Children\.count)$/],
  [/^$/, /^(Boolean|Array\.isArray)$/],
);

/** Components that draw their children as they are, unless they are given their cloning prop. */
export const drawsChildren = matches(
  [/^react$/, /^(Suspense|StrictMode|Activity|Profiler|createContext\(\)(\.Provider)?)$/],
  [
    /^(radix-ui|@radix-ui\/react-(?!slot|portal|presence).*|vaul|cmdk)$/,
    /^(?!.*(Slot|Portal|Icon))/,
  ],
  [/^@base-ui(-components)?\/react/, /./],
  [/^next\/(link|form)$/, /^default$/],
  [
    /^(react-router(-dom)?|@remix-run\/react|@tanstack\/react-router)$/,
    /^(\w*Link|Form|\w*Router)$/,
  ],
  [/^(framer-motion|motion\/react)$/, /^(motion|m)\.\w+$/],
  [/^react-hook-form$/, /^(Controller|FormProvider)$/],
  [/^@tanstack\/react-form$/, /\.(Field|Subscribe)$/],
  [/./, /Provider$/],
);

/** The prop with which a package's component clones its child, if it has one. */
export function getCloningProp({ source }: Foreign): string | undefined {
  if (source === 'next/link') return 'legacyBehavior';
  return /^(@?radix-ui|vaul|cmdk)\b/.test(source) ? 'asChild' : undefined;
}

/** Other props than `children` that are drawn as they are. */
export const drawsProp = (component: Foreign, prop: string): boolean =>
  isAmong(
    [
      [/^react$/, /^Suspense fallback$/],
      [/^react-router(-dom)?$/, /^Route (element|errorElement)$/],
    ],
    { ...component, name: `${component.name} ${prop}` },
  );

/** Components that read the tags of all the elements inside them. */
export const readsDescendants = matches([/./, /^Trans$/]);

/** The name of what a package passes to a function of the app's. */
export const GIVEN = 'argument';

/** Objects of props that hold a name, a value, handlers and a ref, and nothing for a style. */
export const isFieldProps = matches([
  /^react-hook-form$/,
  new RegExp(`\\.register\\(\\)$|^(${GIVEN}|useController\\(\\))\\.field$`),
]);

/** Calls that join their inputs as clsx does. A `twMerge` with a config of its own is no more than that here. */
export const isJoined = matches(
  [/^(clsx|classnames)$/, /^(default|clsx)\(\)$/],
  [/^tailwind-merge$/, /^(twJoin|extendTailwindMerge\(\))\(\)$/],
  [/^(class-variance-authority|cva)$/, /^cx\(\)$/],
);

export const isMerged = matches([/^tailwind-merge$/, /^twMerge\(\)$/]);

export const isVariantOfBase = matches([/^class-variance-authority$/, /^cva\(\)\(\)$/]);

/** The same, where the base is in the config. */
export const isVariantOfConfig = matches(
  [/^cva$/, /^cva\(\)\(\)$/],
  [/^tailwind-variants$/, /^tv\(\)\(\)$/],
);
