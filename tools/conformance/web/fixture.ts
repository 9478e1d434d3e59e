/** A string with the surroundings that its variants ask about. */
export interface Fixture {
  text: string;
  group: string;
  peer: string;
  /** Attributes that its variants test, each with the values tested. */
  attributes: Record<string, string[]>;
}

/** The second child has classes of its own, for a parent's `space-y-4` and `*:p-2` to compete with. */
export const CHILD_CLASSES = 'mb-8 p-1 border-b';

export function createFixture(text: string, prefix: string): Fixture {
  const names = (marker: string): string[] =>
    [...text.matchAll(new RegExp(`(?:^|[ :])${marker}[^ /]*/([\\w-]+):`, 'g'))].map(
      (match) => match[1]!,
    );
  const markers = (marker: string, found: string[]): string[] => [
    marker,
    ...found.map((name) => `${marker}/${name}`),
  ];
  const join = (classes: string[]): string =>
    [...new Set(classes)].map((name) => prefix + name).join(' ');

  const attributes: Fixture['attributes'] = {};
  const add = (name: string, value: string): void => void (attributes[name] ??= []).push(value);
  for (const [, kind, name, value] of text.matchAll(
    /\b(data|aria)-\[?([a-z][a-z-]*)(?:=['"]?([\w-]+))?/g,
  )) {
    add(`${kind}-${name}`, value ?? 'true');
  }
  if (/\bopen[:/]/.test(text)) add('open', '');
  return {
    text,
    group: join([...markers('group', names('group-')), ...markers('@container', names('@'))]),
    peer: join(markers('peer', names('peer-'))),
    attributes,
  };
}

/** The same tree for both sides: `h.div` and `style` are React Strict DOM's and `tw()`, or the DOM's and `className`. */
export function printApp(
  fixtures: readonly Fixture[],
  prefix: string,
  element: string,
  imports: string,
  style: (classes: string) => string,
): string {
  const child = CHILD_CLASSES.split(' ')
    .map((name) => prefix + name)
    .join(' ');
  return `${imports}
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const fixtures = ${JSON.stringify(fixtures, null, 1)};

flushSync(() => createRoot(document.getElementById('root')).render(fixtures.map((fixture, index) => (
  <section key={index} style={{ contain: 'strict', height: 120 }}>
    <${element} data-part="group" ${style('fixture.group')}>
      <${element} data-part="peer" ${style('fixture.peer')} />
      <${element} data-part="element" ${style('fixture.text')}>
        <${element} data-part="child 1">Text</${element}>
        <${element} data-part="child 2" ${style(JSON.stringify(child))}><a data-part="link">Link</a></${element}>
        <svg data-part="svg" width="8" height="8" />
        <span data-part="last child">End</span>
      </${element}>
      <p data-part="sibling" />
    </${element}>
  </section>
))));
`;
}
