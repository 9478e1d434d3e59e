/** The scenes, for any library. A side gives `draw(tag, classes, props, children)`, which makes one element. */
import { createElement, useState } from 'react';
import screens from './screens.json';

const Component = ({ children }) => children;

export const ROW = {
  row: 'flex items-center gap-3 p-4 md:p-6',
  avatar: 'size-10 rounded-full bg-gray-200 dark:bg-gray-700',
  name: 'text-sm font-semibold text-gray-900 dark:text-white',
  action: 'rounded-md px-3 bg-blue-600 hover:bg-blue-700',
};

const ignore = () => {};

const repeat = (Row, length) => Array.from({ length }, (_, key) => <Row key={key} index={key} />);

/** `drawPart` draws the parts of a list's row, which React Strict DOM styles without classes. */
export function createScenes(
  draw,
  drawPart = (tag, part, ...rest) => draw(tag, ROW[part], ...rest),
) {
  function paste(node) {
    if (typeof node === 'string') return node;
    const [tag, { class: classes, viewBox: _viewBox, ...props }, ...rest] = node;
    const children = rest.map(paste);
    // React Strict DOM has no `svg`, so on every side an icon is an image.
    return tag === '#'
      ? createElement(Component, null, ...children)
      : draw(tag === 'svg' ? 'img' : tag, classes, props, children);
  }
  const pasteAll = (all) => draw('div', 'block', {}, all.map(paste));

  function Search() {
    const [text, setText] = useState('');
    const onChange = ({ target, nativeEvent }) => setText(target.value ?? nativeEvent.text);
    return draw('div', 'flex gap-2', {}, [
      draw('input', 'flex-1 border p-2', { 'data-testid': 'field', value: text, onChange }, []),
      draw('button', 'p-2 active:opacity-50', { 'data-testid': 'button', onClick: ignore }, ['Go']),
    ]);
  }

  /** `globalThis.tick()` advances it. */
  function useCount() {
    const [count, setCount] = useState(0);
    globalThis.tick = () => setCount(count + 1);
    return count;
  }

  const Counter = () => draw('p', 'text-sm', {}, [`${useCount()} seconds`]);
  const Bar = () => draw('div', `h-2 bg-blue-600 w-[${(useCount() / 1001).toFixed(4)}%]`, {}, []);

  const Row = ({ index }) =>
    drawPart('div', 'row', {}, [
      drawPart('div', 'avatar', {}, []),
      drawPart('span', 'name', {}, [`Name ${index}`]),
      drawPart('div', 'action', {}, []),
    ]);
  const list = (length, Item = Row) => draw('div', 'flex flex-col', {}, [repeat(Item, length)]);

  function listWith(tag, props) {
    const Item = () =>
      createElement(
        Component,
        null,
        ...Object.keys(ROW).map((part) => drawPart(tag, part, props, [])),
      );
    return () => list(500, Item);
  }

  const nest = (depth) =>
    depth ? draw('div', depth % 3 ? 'mt-1' : 'flex', {}, [nest(depth - 1)]) : 'Text';

  return {
    screens: () => pasteAll(screens),
    tenfold: () => pasteAll(Array(10).fill(screens).flat()),
    interactive: () => draw('main', 'block', {}, [<Search />, <Counter />, pasteAll(screens)]),
    counter: (rows) => draw('main', 'block', {}, [<Counter />, list(rows)]),
    moving: () => draw('div', 'w-64 bg-gray-200', {}, [<Bar />]),
    list: (rows = 500) => list(rows),
    buttons: listWith('button', { onClick: ignore, onFocus: ignore }),
    links: listWith('a', { href: 'https://example.com', tabIndex: 0, 'aria-expanded': true }),
    refs: listWith('div', { ref: ignore }),
    fields: listWith('input', { ref: ignore, value: 'Name', onChange: ignore }),
    nested: nest,
  };
}
