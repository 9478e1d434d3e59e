/** The scenes in React Native's own components, which have no tags. */
import { createElement } from 'react';
import { createScenes } from './scenes';

const isText = (child) => typeof child === 'string';

export function createWithViews({ View, Text, TextInput, Pressable }, toProps) {
  const wrap = (child) => (isText(child) ? createElement(Text, null, child) : child);
  return createScenes(
    (tag, classes, { 'data-testid': testID, onClick, value, onChange }, children) => {
      const props = toProps(classes);
      if (tag === 'input' && onChange)
        return createElement(TextInput, { ...props, testID, value, onChange });
      if (onClick)
        return createElement(
          Pressable,
          { ...props, testID, onPress: onClick },
          ...children.map(wrap),
        );
      return children.length > 0 && children.every(isText)
        ? createElement(Text, props, ...children)
        : createElement(View, props, ...children.map(wrap));
    },
  );
}
