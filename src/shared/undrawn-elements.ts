/** The elements that need a library on native. An `input` goes by its type. */
const LIBRARIES: Readonly<Record<string, string>> = {
  audio: 'expo-audio',
  canvas: '@shopify/react-native-skia',
  color: 'reanimated-color-picker',
  embed: 'react-native-webview',
  object: 'react-native-webview',
  file: 'expo-document-picker',
  iframe: 'react-native-webview',
  video: 'expo-video',
};

export function explainUndrawnElement(tag: string, type: unknown): string | undefined {
  const [kind, name] =
    tag === 'input' ? [`${type}`, `<html.input type="${type}">`] : [tag, `<html.${tag}>`];
  if (Object.hasOwn(LIBRARIES, kind))
    return `${name} keeps its room on native, and does nothing there. Use ${LIBRARIES[kind]} in a ".native" file.`;
  if (tag === 'style' || tag === 'script')
    return `<${tag}> has no effect on native.${tag === 'style' ? ' Put its rules in your Tailwind file.' : ''}`;
  if (tag === 'input' && /^(date|month|time|week)/.test(kind))
    return `${name} is a plain text field on native. For a picker, use @react-native-community/datetimepicker in a ".native" file.`;
  return undefined;
}
