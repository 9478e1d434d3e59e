/** HTML as a TSX module. */
import { hasElement } from '../../../codegen/tags.js';
import type { Theme } from '../../../codegen/theme/load.js';
import { explainUndrawnElement } from '../../../src/shared/undrawn-elements.js';
import { Unsafe } from '../../edit/step.js';
import { printString } from '../classes.js';
import type { Notes } from '../notes.js';
import { printProps } from './attributes.js';
import {
  getAttribute,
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
  style: 'move its rules to your Tailwind file',
  template: 'write it as a component',
};

/** The other tags that `html` lacks, and that React's types have. */
const WEB_ONLY =
  /^(area|datalist|embed|map|object|r[pt]|ruby|animate(Motion|Transform)?|fe[A-Z]\w+|foreignObject|mpath|set|switch|view)$/;

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** JSX drops the spaces at the ends of a line, and reads braces, angle brackets and entities. */
function printText(text: string): string {
  const [, before, middle, after] = /^( ?)(.*?)( ?)$/s.exec(text)!;
  if (/[{}<>]|&[#\w]+;|[^\S ]|\p{Cf}|^ | $| {2}|^\/[/*]/u.test(middle!))
    return `{${printString(text)}}`;
  return `${before && "{' '}"}${middle}${after && "{' '}"}`;
}

export function convertHtml(text: string, name: string, theme: Theme, notes: Notes): string {
  /** The components for tags that only the web has, by tag. */
  const wrapped = new Map<string, string>();

  function chooseTag(element: Element): [tag: string, component: string] {
    const { tagName } = element;
    if (hasElement(tagName)) return [tagName, `html.${tagName}`];
    if (tagName === 'body') return ['div', 'html.div'];
    if (WEB_ONLY.test(tagName)) {
      notes.add(
        locate(element),
        `<${tagName}> is drawn only on the web: there is no html.${tagName}.`,
      );
      wrapped.set(tagName, `Web${tagName[0]!.toUpperCase()}${tagName.slice(1)}`);
      return [tagName, wrapped.get(tagName)!];
    }
    const tag = isSvg(element) ? 'g' : 'span';
    notes.add(
      locate(element),
      `<${tagName}> became html.${tag}: there is no html.${tagName}. What it did is yours to write.`,
    );
    return [tag, `html.${tag}`];
  }

  function isKept(element: Element): boolean {
    const { tagName } = element;
    if (!Object.hasOwn(LEFT_OUT, tagName) || (tagName === 'title' && isSvg(element))) return true;
    notes.add(locate(element), `<${tagName}> is left out: ${LEFT_OUT[tagName]}.`);
    return false;
  }

  function printChildren(nodes: readonly Node[], spacing: Spacing, depth: number): string[] {
    const children: (Node | string)[] = [];
    for (const node of nodes.filter((one) => !isElement(one) || isKept(one))) {
      if (isText(node) && typeof children.at(-1) === 'string')
        children.push(`${children.pop()}${node.value}`);
      else children.push(isText(node) ? node.value : node);
    }
    return children.flatMap((child, index) => {
      if (typeof child === 'string')
        return printText(collapse(children, index, spacing, theme)) || [];
      if (isElement(child)) return printElement(child, spacing, depth);
      return 'data' in child
        ? `{/* ${child.data.trim().replace(/\s+/g, ' ').replaceAll('*/', '* /')} */}`
        : [];
    });
  }

  function printElement(element: Element, parent: Spacing, depth: number): string[] {
    const [tag, component] = chooseTag(element);
    const undrawn = explainUndrawnElement(tag, getAttribute(element, 'type'));
    if (undrawn) notes.add(locate(element), undrawn);
    const props = printProps(element, tag, theme, notes, depth === 0);
    const children =
      tag === 'textarea'
        ? []
        : printChildren(element.childNodes, getSpacing(element, parent, theme), depth + 1);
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
  const hasElements = lines.some((line) => line.startsWith('<'));
  return [
    ...(hasElements
      ? [
          "import { tw } from 'strictwind';",
          `import { html${wrapped.size > 0 ? ', styled' : ''} } from 'strictwind/react';`,
          '',
        ]
      : []),
    ...[...wrapped].flatMap(([tag, component]) => [`const ${component} = styled('${tag}');`, '']),
    `export default function ${name}() {`,
    ...indent(['return (', ...indent(hasOneRoot ? lines : ['<>', ...indent(lines), '</>']), ');']),
    '}\n',
  ].join('\n');
}
