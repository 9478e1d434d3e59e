import { createElement } from 'react';
import { tw } from 'strictwind';
import { html, useStyle } from 'strictwind/react';
import { createBoth } from './elements';
import texts from './texts.json';

const [withClasses, withStyles] = createBoth(html);

/** Gives the hand-written side its styles. */
function PlainStyles() {
  globalThis.result = Object.fromEntries(texts.map((text) => [text, useStyle(tw(text))]));
  return null;
}

export const scenes = {
  ...withClasses,
  styledList: withStyles.list,
  plainStyles: () => createElement(PlainStyles),
};
