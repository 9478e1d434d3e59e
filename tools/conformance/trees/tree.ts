/** A component as data: a string, or a tag with its attributes and children. */
export type TreeNode = string | TreeElement;
export type TreeElement = [tag: string, attributes: Attributes, ...children: TreeNode[]];
export type Attributes = Readonly<Record<string, string | number | boolean>>;

/** The tag of a component of the app's. It renders its children, and its parent cannot see them. */
export const COMPONENT = '#';

export interface Tree {
  name: string;
  tree: TreeElement;
}

export interface Size {
  width: number;
  height: number;
}

export const WINDOWS: readonly Size[] = [
  { width: 390, height: 800 },
  { width: 1100, height: 800 },
];

function isNode(node: unknown): node is TreeNode {
  if (!Array.isArray(node)) return typeof node === 'string';
  const [tag, attributes, ...children] = node;
  return typeof tag === 'string' && attributes?.constructor === Object && children.every(isNode);
}

/** Reads one `{ "name", "tree" }` a line. */
export function parseTrees(text: string, file: string): Tree[] {
  return text.split('\n').flatMap((line, index): Tree[] => {
    if (!line.trim()) return [];
    try {
      const { name = `line ${index + 1}`, tree } = JSON.parse(line.trim());
      if (isNode(tree) && typeof tree !== 'string') return [{ name, tree }];
      throw new Error('"tree" must be [tag, attributes, ...children]');
    } catch (error) {
      throw new Error(`${file}:${index + 1}: ${(error as Error).message}`);
    }
  });
}

export function countComponents(node: TreeNode): number {
  if (typeof node === 'string') return 0;
  const [tag, , ...children] = node;
  return children.reduce((count, child) => count + countComponents(child), +(tag === COMPONENT));
}

export function dropDelays(text: string): string {
  return text.replace(/\S*\[animation-delay:\S+/g, '');
}

export function listClassStrings(node: TreeNode): string[] {
  if (typeof node === 'string') return [];
  const [, attributes, ...children] = node;
  return [`${attributes.class ?? ''}`, ...children.flatMap(listClassStrings)].filter(Boolean);
}

/** Marks a control that a browser draws in its own way. Only the room that it takes is compared. */
export const WIDGET_ID = 'widget';

export function isWidget([tag, { type = 'text' }]: TreeElement): boolean {
  return (
    /^(select|progress|meter|video|audio|iframe|canvas)$/.test(tag) ||
    (tag === 'input' &&
      !/^(text|email|number|password|search|tel|url|submit|reset|button|hidden)$/.test(`${type}`))
  );
}

/**
 * Marks each widget, and gives each image a grey picture of the size that its attributes state. Takes out the delay of an
 * animation, which would make a picture depend on the moment.
 */
export function prepare(node: TreeElement): TreeElement {
  const [tag, given, ...children] = node;
  const attributes = given.class ? { ...given, class: dropDelays(`${given.class}`) } : given;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${attributes.width ?? 100}" height="${attributes.height ?? 100}" style="background:#bbb"/>`;
  return [
    tag,
    {
      ...(tag === 'img' && { src: `data:image/svg+xml,${encodeURIComponent(svg)}` }),
      ...attributes,
      ...(isWidget(node) && { id: WIDGET_ID }),
    },
    ...children.map((child) => (typeof child === 'string' ? child : prepare(child))),
  ];
}

/** HTML's spelling of the attributes that React spells otherwise, or would take for those of a controlled input. */
const PROP_NAMES = { checked: 'defaultChecked', colspan: 'colSpan', rowspan: 'rowSpan' };

/** They hold by being there, whatever their text. */
const FLAGS = 'checked disabled hidden multiple open required selected'.split(' ');

/** A module that exports `toElement(tree)`, which pastes a tree into `html.*` with `tw()`. */
export function printPaster(trees: readonly Tree[]): string {
  return `import { createElement, useEffect, useState } from 'react';
import { html } from 'strictwind/react';
import { tw } from './generated';

export const classes = ${JSON.stringify([...new Set(trees.flatMap(({ tree }) => listClassStrings(tree)))], null, 1)};

export const mounts = { count: 0 };

// It has state, as an app's components do, so nothing may mount it anew.
function Component({ children }) {
  useState();
  useEffect(() => void mounts.count++, []);
  return children;
}

const names = ${JSON.stringify(PROP_NAMES)};
const flags = ${JSON.stringify(FLAGS)};
const tags = { ...html, '${COMPONENT}': Component };

export function toElement(node) {
  if (typeof node === 'string') return node;
  const [tag, { class: text, ...attributes }, ...children] = node;
  const props = {};
  for (const name in attributes) props[names[name] ?? name] = flags.includes(name) ? attributes[name] !== false : attributes[name];
  if (text) props.style = tw(text);
  return createElement(tags[tag], props, ...children.map(toElement));
}
`;
}
