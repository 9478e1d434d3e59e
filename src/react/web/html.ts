/** React Strict DOM's elements, and those that it lacks. None has a hook, so all work in a server component. */
import { createElement, type ReactNode } from 'react';
import { html as strict } from 'react-strict-dom';
import { defaultStyles } from 'react-strict-dom/runtime';
import { ADDED_TAGS } from '../../shared/tags.js';
import type { Html } from '../html-types.js';
import { toDomProps } from './merge-styles.js';

function createComponent(tag: string, defaults?: unknown): [string, unknown] {
  function Component({ style, for: htmlFor, ...props }: Record<string, unknown>): ReactNode {
    return createElement(tag, { htmlFor, ...props, ...toDomProps([defaults, style]) });
  }
  Component.displayName = `html.${tag}`;
  return [tag, Component];
}

export const html: Html = /* @__PURE__ */ createHtml();

function createHtml(): Html {
  const added = ADDED_TAGS.map((tag) => createComponent(tag));
  // React Strict DOM's own drops `onSubmit`.
  const form = createComponent('form', defaultStyles.form);
  return { ...strict, ...Object.fromEntries([...added, form]) } as Html;
}
