import { useState, type ReactNode } from 'react';
import { TextInput, type TextInputProps } from 'react-native';
import type { ElementNode } from '../document/node.js';
import { getFocused } from '../events/focus.js';

/**
 * A field that another element draws, as in a dialog. It gets a new `value` one render after the app has set it, and
 * a `TextInput` would meanwhile put the old text back and lose the caret.
 */
export function CopiedField({
  node,
  host,
}: {
  node: ElementNode;
  host: TextInputProps;
}): ReactNode {
  const [typed, setTyped] = useState<string>();
  // Unlike `focus()`, this waits for a `Modal` to be on the screen.
  const [hasFocus] = useState(getFocused() === node);
  const onChange: TextInputProps['onChange'] = (event) => {
    setTyped(event.nativeEvent.text);
    host.onChange!(event);
    node.document.afterRender(() => setTyped(undefined));
  };
  const value = host.value === undefined ? undefined : (typed ?? host.value);
  return (
    <TextInput {...host} value={value} autoFocus={hasFocus || host.autoFocus} onChange={onChange} />
  );
}
