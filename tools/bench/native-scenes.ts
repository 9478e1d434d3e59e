/** What the native rows render, as source. A scene exports `subjects`: functions that each give an element. */

/** The same four styles, by hand and as classes. */
export const BY_HAND = `
const dark = '@media (prefers-color-scheme: dark)';
const styles = css.create({
  row: { boxSizing: 'border-box', display: 'flex', alignItems: 'center', gap: '0.75rem', padding: { default: '1rem', '@media (min-width: 768px)': '1.5rem' } },
  avatar: { boxSizing: 'border-box', width: '2.5rem', height: '2.5rem', borderRadius: 9999, backgroundColor: { default: '#e5e7eb', [dark]: '#364153' } },
  name: { boxSizing: 'border-box', fontSize: '0.875rem', lineHeight: 1.4286, fontWeight: 600, color: { default: '#101828', [dark]: '#ffffff' } },
  action: { boxSizing: 'border-box', borderRadius: '0.375rem', paddingInline: '0.75rem', backgroundColor: { default: '#155dfc', ':hover': '#1447e6' } },
});`;

export const CLASSES = {
  row: 'flex items-center gap-3 p-4 md:p-6',
  avatar: 'size-10 rounded-full bg-gray-200 dark:bg-gray-700',
  name: 'text-sm font-semibold text-gray-900 dark:text-white',
  action: 'rounded-md px-3 bg-blue-600 hover:bg-blue-700',
};

type Part = keyof typeof CLASSES;

/** A row of four elements, each with words of its own. */
export function printRow(box: string, text: string, getProps: (part: Part) => string): string {
  return `({ index }) => (
    <${box} ${getProps('row')}>
      <${box} ${getProps('avatar')} />
      <${text} ${getProps('name')}>{'Name ' + index}</${text}>
      <${box} ${getProps('action')} />
    </${box}>
  )`;
}

export const withClasses = (part: Part): string => `style={tw('${CLASSES[part]}')}`;
export const withStyles = (part: Part): string => `style={styles.${part}}`;

export const IMPORTS = `
import { createElement } from 'react';
import { css, html } from 'react-strict-dom';
import { html as ours } from 'strictwind/react';
import { tw } from './generated';
${BY_HAND}
const rows = (Row, length = 500) => Array.from({ length }, (_, index) => <Row key={index} index={index} />);
const Ours = ${printRow('ours.div', 'ours.span', withClasses)};
const ByHand = ${printRow('html.div', 'html.span', withStyles)};
const ourList = (Row = Ours, length) => <ours.div style={tw('flex flex-col')}>{rows(Row, length)}</ours.div>;
const theirList = (Row = ByHand) => <html.div>{rows(Row)}</html.div>;`;

const pair = (ours: string, theirs: string): string =>
  `export const subjects = [() => ${ours}, () => ${theirs}];`;

export const ROWS = pair('ourList()', 'theirList()');

export const WITHOUT_LAYER = `const Row = ${printRow('html.div', 'html.span', withClasses)};
${pair('theirList(Row)', 'theirList()')}`;

export const BARE_HOSTS = `import { Text, View } from 'react-native';
const plain = {
  row: { flexDirection: 'row', alignItems: 'center', gap: 12, padding: 16 },
  avatar: { width: 40, height: 40, borderRadius: 9999, backgroundColor: '#e5e7eb' },
  name: { fontSize: 14, lineHeight: 20, fontWeight: '600', color: '#101828' },
  action: { borderRadius: 6, paddingHorizontal: 12, backgroundColor: '#155dfc' },
};
const Bare = ${printRow('View', 'Text', (part) => `style={plain.${part}}`)};
${pair('ourList()', '<View>{rows(Bare)}</View>')}`;

export const UNIWIND = `import './uniwind-styles.js';
import { Text } from 'uniwind/components/Text';
import { View } from 'uniwind/components/View';
const Theirs = ${printRow('View', 'Text', (part) => `className="${CLASSES[part]}"`)};
${pair('ourList()', '<View>{rows(Theirs)}</View>')}`;

export const CREATE_ALONE = `const Row = ${printRow('ours.div', 'ours.span', withStyles)};
${pair('<ours.div>{rows(Row)}</ours.div>', 'theirList()')}`;

/** Four elements with the same props. */
function withProps(tag: string, props: string): string {
  const printAll = (html: string, getStyle: (part: Part) => string): string =>
    `() => <>${(Object.keys(CLASSES) as Part[]).map((part) => `<${html}.${tag} ${props} ${getStyle(part)} />`).join('')}</>`;
  return `const ignore = () => {};
    const [OurRow, TheirRow] = [${printAll('ours', withClasses)}, ${printAll('html', withStyles)}];
    ${pair('ourList(OurRow)', 'theirList(TheirRow)')}`;
}

export const WITH_EVENTS = withProps('button', 'onClick={ignore} onFocus={ignore}');
export const WITH_RARER_PROPS = withProps(
  'a',
  'href="https://example.com" tabIndex={0} aria-expanded',
);
export const WITH_REFS = withProps('div', 'ref={ignore}');
export const FIELDS = withProps('input', 'ref={ignore} value="Name" onChange={ignore}');

export const TREES = `import trees from './trees.json';
const paste = (elements, node) => {
  if (typeof node === 'string') return node;
  const [tag, { class: text, ...props }, ...children] = node;
  if (text) props.style = tw(text);
  return createElement(elements[tag], props, ...children.map((child) => paste(elements, child)));
};
const pasteAll = (elements) => createElement(elements.div, { style: tw('block') }, ...trees.map((tree) => paste(elements, tree)));
${pair('pasteAll(ours)', 'pasteAll(html)')}`;

export const LONGER = pair('ourList(Ours, 5000)', 'ourList(Ours, 500)');

export const DEEPER = `const nest = (depth) => depth ? <ours.div style={tw(depth % 3 ? 'mt-1' : 'flex')}>{nest(depth - 1)}</ours.div> : 'Text';
${pair('nest(200)', 'nest(20)')}`;

export const PRESSABLE = `const Row = ({ index }) => <ours.div style={tw('group p-4 active:bg-gray-200')}><ours.span style={tw('group-active:underline')}>{'Name ' + index}</ours.span></ours.div>;
export const subjects = [() => ourList(Row)];`;

/** Each string is new to `tw()` and to the layer. */
export const FIRST_DRAW = `import texts from './texts.json';
import { create as createTwrnc } from 'twrnc';
const twrnc = createTwrnc();
export const subjects = [
  () => <ours.div style={tw('block')}>{texts.map((text, key) => <ours.div key={key} style={tw(text)} />)}</ours.div>,
  () => void texts.map((text) => twrnc.style(text)),
];`;
