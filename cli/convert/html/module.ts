/** HTML as a TSX module. */
import { hasElement } from '../../../codegen/tags.js';
import { Unsafe } from '../../edit/step.js';
import type { App } from '../app.js';
import { printString } from '../classes.js';
import type { AddNote, Converted } from '../notes.js';
import { printOpening } from './element.js';
import {
  getAttribute,
  getText,
  isElement,
  isSvg,
  isText,
  locate,
  parseHtml,
  type Element,
  type Node,
} from './tree.js';
import { collapse, getSpacing, ROOT_SPACING, type Spacing } from './white-space.js';

const WIDTH = 100;

const OF_HEAD = "it belongs in your app's page";

/** Why an element is left out, with all that it holds. */
const LEFT_OUT: Readonly<Record<string, string>> = {
  base: OF_HEAD,
  link: OF_HEAD,
  meta: OF_HEAD,
  noscript: OF_HEAD,
  title: OF_HEAD,
  script: "write what it does with React's state and events",
  template: 'write it as a component',
};

/** The other tags that `html` lacks, and that React's types have. */
const WEB_ONLY =
  /^(area|datalist|embed|link|map|style|object|r[pt]|ruby|animate(Motion|Transform)?|fe[A-Z]\w+|foreignObject|mpath|set|switch|view)$/;

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** JSX drops the spaces at the ends of a line, and reads braces, angle brackets and entities. */
function printText(text: string): string {
  const [, before, middle, after] = /^( ?)(.*?)( ?)$/s.exec(text)!;
  if (/[{}<>]|&[#\w]+;|[^\S ]|\p{Cf}|^ | $| {2}|^\/[/*]/u.test(middle!))
    return `{${printString(text)}}`;
  return `${before && "{' '}"}${middle}${after && "{' '}"}`;
}

export function convertHtml(app: App, text: string, name: string, addNote: AddNote): Converted {
  const { theme } = app;
  const total = { converted: 0, left: 0 };
  /** The names for tags that React's types lack, by tag. */
  const aliases = new Map<string, string>();

  function nameDomTag(tag: string): string {
    if (hasElement(tag) || WEB_ONLY.test(tag)) return tag;
    if (!aliases.has(tag)) aliases.set(tag, `Tag${aliases.size + 1}_${tag.replace(/\W/g, '_')}`);
    return aliases.get(tag)!;
  }

  function isKept(element: Element): boolean {
    const { tagName } = element;
    const isStylesheet =
      tagName === 'link' && /\bstylesheet\b/i.test(`${getAttribute(element, 'rel')}`);
    if (
      !Object.hasOwn(LEFT_OUT, tagName) ||
      isStylesheet ||
      (tagName === 'title' && isSvg(element))
    )
      return true;
    addNote(locate(element), `<${tagName}> is left out: ${LEFT_OUT[tagName]}.`);
    return false;
  }

  function printChildren(
    nodes: readonly Node[],
    spacing: Spacing,
    depth: number,
    isInside = false,
  ): string[] {
    const children: (Node | string)[] = [];
    for (const node of nodes.filter((one) => !isElement(one) || isKept(one))) {
      if (isText(node) && typeof children.at(-1) === 'string')
        children.push(`${children.pop()}${node.value}`);
      else children.push(isText(node) ? node.value : node);
    }
    return children.flatMap((child, index) => {
      if (typeof child === 'string')
        return printText(collapse(children, index, spacing, theme)) || [];
      if (isElement(child)) return printElement(child, spacing, depth, isInside);
      return 'data' in child
        ? `{/* ${child.data.trim().replace(/\s+/g, ' ').replaceAll('*/', '* /')} */}`
        : [];
    });
  }

  function printElement(
    element: Element,
    parent: Spacing,
    depth: number,
    isInside: boolean,
  ): string[] {
    const tag = element.tagName === 'body' ? 'div' : element.tagName;
    const { isConverted, props } = printOpening(app, element, tag, isInside, addNote);
    total[isConverted ? 'converted' : 'left']++;
    const component = isConverted ? `html.${tag}` : nameDomTag(tag);
    const nodes = tag === 'textarea' ? [] : element.childNodes;
    const children =
      tag === 'style'
        ? [`{${printString(getText(element))}}`]
        : printChildren(nodes, getSpacing(element, parent, theme), depth + 1, isConverted);
    const fits = (line: string): boolean => line.length + 2 * depth + 4 <= WIDTH;
    const head = [`<${component}`, ...props].join(' ');
    const isOneLine = props.length < 2 || fits(`${head} />`);
    if (children.length === 0)
      return isOneLine ? [`${head} />`] : [`<${component}`, ...indent(props), '/>'];
    const whole = `${head}>${children[0]}</${component}>`;
    if (children.length === 1 && !children[0]!.startsWith('<') && fits(whole)) return [whole];
    return [
      ...(isOneLine ? [`${head}>`] : [`<${component}`, ...indent(props), '>']),
      ...indent(children),
      `</${component}>`,
    ];
  }

  const lines = printChildren(parseHtml(text), ROOT_SPACING, 0);
  if (lines.every((line) => line.startsWith('{/*'))) throw new Unsafe('it holds no markup');
  const hasOneRoot =
    lines[0]!.startsWith('<') && lines.slice(1).every((line) => /^( |<\/|\/?>)/.test(line));
  const module = [
    ...(total.converted > 0
      ? ["import { tw } from 'strictwind';", "import { html } from 'strictwind/react';", '']
      : []),
    ...[...aliases].flatMap(([tag, alias]) => [
      `const ${alias} = ${printString(tag)} as 'span';`,
      '',
    ]),
    `export default function ${name}() {`,
    ...indent(['return (', ...indent(hasOneRoot ? lines : ['<>', ...indent(lines), '</>']), ');']),
    '}\n',
  ];
  return { text: module.join('\n'), ...total };
}
