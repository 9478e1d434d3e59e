/** Reads HTML as a browser does. */
import {
  defaultTreeAdapter,
  parse,
  parseFragment,
  type DefaultTreeAdapterMap,
  type ParserError,
} from 'parse5';
import { Unsafe } from '../../edit/step.js';

export type Node = DefaultTreeAdapterMap['childNode'];
export type Element = DefaultTreeAdapterMap['element'];
export type Text = DefaultTreeAdapterMap['textNode'];

export const isElement = (node: Node): node is Element => 'tagName' in node;
export const isText = (node: Node): node is Text => node.nodeName === '#text';
export const isSvg = ({ namespaceURI }: Element): boolean => namespaceURI.endsWith('/svg');

export const getAttribute = ({ attrs }: Element, name: string): string | undefined =>
  attrs.find((one) => one.name === name)?.value;

export const getText = (node: Node): string =>
  isText(node) ? node.value : isElement(node) ? node.childNodes.map(getText).join('') : '';

export const listDescendants = ({ childNodes }: Element): Element[] =>
  childNodes.filter(isElement).flatMap((child) => [child, ...listDescendants(child)]);

export function locate({ sourceCodeLocation: place }: Element, attribute = ''): number {
  return (place?.attrs?.[attribute.toLowerCase()] ?? place)?.startOffset ?? 0;
}

/** A browser mends every other fault, but after these it loses the rest of the text. */
function refuseLoss({ code, startLine }: ParserError): void {
  if (code.startsWith('eof-in-') || code === 'unexpected-null-character')
    throw new Unsafe(
      `it does not parse as HTML (${code.replace('eof', 'the text ends').replaceAll('-', ' ')}, line ${startLine})`,
    );
}

/** Chromium's parser nests no deeper. */
const MAX_DEPTH = 512;

/** The nodes of a fragment. Of a whole page: what its `head` holds, and its `body`. */
export function parseHtml(text: string): Node[] {
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      if (++depth > MAX_DEPTH)
        throw new Unsafe(`its elements are nested more than ${MAX_DEPTH} deep, which is the limit`);
    },
    onItemPop: () => void depth--,
  };
  const options = { sourceCodeLocationInfo: true, onParseError: refuseLoss, treeAdapter };
  const source = text.replace(/^\uFEFF/, ' ');
  if (!/<(!doctype|html|body)[\s>]/i.test(source)) return parseFragment(source, options).childNodes;
  const [head, body] = parse(source, options)
    .childNodes.find(isElement)!
    .childNodes.filter(isElement);
  return [
    ...head!.childNodes.filter(isElement),
    ...(body!.attrs.length > 0 ? [body!] : body!.childNodes),
  ];
}
