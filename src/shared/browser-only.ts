const RADIX = 'Radix ("radix-ui") runs on native';
const RECIPE = 'docs/web-app.md has a recipe';
const MOTION =
  'react-native-reanimated does its job on native, and so do "transition-*" and "animate-*"';

/** The packages that draw or measure through a browser's document, each with what does its job on a phone. */
export const BROWSER_ONLY: Readonly<Record<string, string>> = {
  '@ariakit/react': RADIX,
  '@ark-ui/react': RADIX,
  '@base-ui-components/react': RADIX,
  '@base-ui/react': RADIX,
  '@dnd-kit/core': 'react-native-sortables does its job on native',
  '@floating-ui/react': `@floating-ui/react-native does its job on native, and ${RADIX}`,
  '@headlessui/react': RADIX,
  cmdk: 'An input over a filtered list does its job on native',
  'embla-carousel-react':
    'react-native-reanimated-carousel does its job on native, and so does "flex overflow-x-auto"',
  'framer-motion': MOTION,
  'input-otp': 'input-otp-native does its job on native',
  'motion/react': MOTION,
  'next-themes': 'setColorScheme() and useColorScheme() of "strictwind/react" do its job on native',
  'next/font': 'expo-font does its job on native',
  'next/form': 'A form takes a function as its action on native',
  'next/image': 'An img or expo-image does its job on native',
  'next/link': `A plain link goes to expo-router on native, and ${RECIPE}`,
  'next/navigation': 'expo-router does its job on native',
  'radix-ui/internal': 'Only the documented parts of Radix run on native',
  'react-aria-components': RADIX,
  'react-hot-toast': `@backpackapp-io/react-native-toast does its job on native`,
  'react-resizable-panels': 'Flex boxes of fixed shares come nearest on native',
  'react-textarea-autosize': 'A textarea with "field-sizing-content" does its job on native',
  recharts: 'victory-native does its job on native',
  sonner: `sonner-native does its job on native, and ${RECIPE}`,
  vaul: '@gorhom/bottom-sheet does its job on native, and so does a dialog with "mt-auto"',
};

/** Those of Radix's primitives that have no native twin. */
export const MISSING_PRIMITIVES: Readonly<Record<string, string>> = {
  form: 'Form',
  'one-time-password-field': 'unstable_OneTimePasswordField',
  'password-toggle-field': 'unstable_PasswordToggleField',
};

export function findBrowserOnly(specifier: string): [name: string, advice: string] | undefined {
  const [, primitive = ''] = /^(?:@radix-ui\/react-|radix-ui\/)(.*)/.exec(specifier) ?? [];
  if (Object.hasOwn(MISSING_PRIMITIVES, primitive))
    return [`@radix-ui/react-${primitive}`, 'A form and its inputs work on native as they are'];
  return Object.entries(BROWSER_ONLY).find(([name]) => `${specifier}/`.startsWith(`${name}/`));
}

export const sayNeedsBrowser = (name: string, advice: string): string =>
  `"${name}" needs a browser. ${advice}. Keep the import out of native code with a ".native" file.`;
