/** The properties of React Strict DOM and React Native whose name is one word. */
const WORD =
  /^(bottom|color|cursor|direction|display|elevation|end|filter|flex|gap|height|inset|isolation|left|margin|opacity|overflow|padding|position|right|rotation|start|top|transform|visibility|width)$/;

/** The others, by their first word: `paddingTop`. */
const FAMILY =
  /^(align|animation|aspect|backface|(experimental_)?background|block|border|box|caret|column|cursor|flex|font|inline|inset|justify|letter|line|margin|max|min|mix|object|outline|overlay|padding|place|placeholder|pointer|resize|row|scale|shadow|text|tint|transform|transition|translate|vertical|will|writing|z)[A-Z][A-Za-z]*$|^userSelect$/;

/** Whether a style on native can have this property. */
export function isStyleProperty(key: string): boolean {
  return WORD.test(key) || FAMILY.test(key);
}
