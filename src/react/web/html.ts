/**
 * React Strict DOM's elements and those that it lacks, with its defaults. Unlike its own, they hand every prop on
 * to React DOM. None has a hook, so all work in a server component.
 */
import { createElement, type ReactNode } from 'react';
import { defaultStyles, merge } from 'react-strict-dom/runtime';
import { ADDED_TAGS } from '../../shared/tags.js';
import type { Html } from '../html-types.js';
import type { DomProps } from './merge-styles.js';

type Props = Record<string, unknown>;

function createComponent(tag: string, defaults?: unknown): [string, unknown] {
  function Component({ style, for: htmlFor, ...props }: Props): ReactNode {
    if (htmlFor != null) props.htmlFor = htmlFor;
    if (props.role === 'none') props.role = 'presentation';
    if (tag === 'button') props.type ||= 'button';
    // An empty `dir` asks for the parent's direction, as it does in HTML.
    if (tag === 'input' || tag === 'textarea') props.dir = (props.dir ?? 'auto') || undefined;
    const styled = (merge as (...styles: unknown[]) => DomProps)(defaults, style);
    // A library may hand a class to its child. The stylesheet expects the defaults to come after it.
    if (props.className && styled.className)
      styled.className = `${props.className} ${styled.className}`;
    return createElement(tag, { ...props, ...styled });
  }
  Component.displayName = `html.${tag}`;
  return [tag, Component];
}

export const html: Html = /* @__PURE__ */ createHtml();

function createHtml(): Html {
  // The stylesheet tells a default from an equal style of the app's by the class before it.
  const strict = Object.entries(defaultStyles).map(([tag, defaults]) =>
    createComponent(tag, [{ $$css: true, 'debug::name': `html-${tag}` }, defaults]),
  );
  return Object.fromEntries([...strict, ...ADDED_TAGS.map((tag) => createComponent(tag))]) as Html;
}
