/** What the layer and React Strict DOM have in common. */
import { createElement } from 'react';
import { css } from 'react-strict-dom';
import { tw } from 'strictwind';
import { createScenes } from './scenes';

const dark = '@media (prefers-color-scheme: dark)';

/** A list's row, as its classes have it. */
const styles = css.create({
  row: {
    boxSizing: 'border-box',
    display: 'flex',
    alignItems: 'center',
    gap: '0.75rem',
    padding: { default: '1rem', '@media (min-width: 768px)': '1.5rem' },
  },
  avatar: {
    boxSizing: 'border-box',
    width: '2.5rem',
    height: '2.5rem',
    borderRadius: 9999,
    backgroundColor: { default: '#e5e7eb', [dark]: '#364153' },
  },
  name: {
    boxSizing: 'border-box',
    fontSize: '0.875rem',
    lineHeight: 1.4286,
    fontWeight: 600,
    color: { default: '#101828', [dark]: '#ffffff' },
  },
  action: {
    boxSizing: 'border-box',
    borderRadius: '0.375rem',
    paddingInline: '0.75rem',
    backgroundColor: { default: '#155dfc', ':hover': '#1447e6' },
  },
});

/** Gives the scenes with `tw()`, and those whose rows have `css.create()` styles. */
export function createBoth(html) {
  // An app has loaded its table before it comes to any screen.
  tw('');
  const draw = (tag, style, props, children) =>
    createElement(html[tag], style ? { ...props, style } : props, ...children);
  const withClasses = (tag, classes, props, children) =>
    draw(tag, classes && tw(classes), props, children);
  const withStyles = (tag, part, props, children) => draw(tag, styles[part], props, children);
  return [createScenes(withClasses), createScenes(withClasses, withStyles)];
}
