/** These functions run in the page. */
import type { Fixture } from './fixture.js';

/** Turn 0 clears the attributes that variants test; each later turn sets the next value of each. */
export function setAttributes({
  fixtures,
  turn,
}: {
  fixtures: readonly Fixture[];
  turn: number;
}): void {
  document.querySelectorAll('section').forEach((section, index) => {
    for (const [name, values] of Object.entries(fixtures[index]!.attributes)) {
      for (const node of Array.from(section.querySelectorAll('[data-part]'))) {
        if (turn === 0) node.removeAttribute(name);
        else node.setAttribute(name, values[turn % values.length]!);
      }
    }
  });
}

interface Request {
  texts: readonly string[];
  properties: readonly string[];
  /** The strings to give in full. Without it, each string gives a hash. */
  detailed?: readonly number[];
}

export function takeSnapshot({
  texts,
  properties,
  detailed,
}: Request): (number | Record<string, string>)[] {
  for (const animation of document.getAnimations()) {
    animation.pause();
    animation.currentTime = 300;
  }
  const onRequest = [
    'marker',
    'placeholder',
    'selection',
    'backdrop',
    'first-letter',
    'first-line',
    'file-selector-button',
  ];
  const sections = document.querySelectorAll('section');

  return (detailed ?? texts.map((_, index) => index)).map((index) => {
    const values: Record<string, string> = {};
    let hash = 0;
    const read = (node: Element, pseudo?: string): void => {
      const style = getComputedStyle(node, pseudo);
      const isAbsent = /before|after/.test(pseudo ?? '') && style.content === 'none';
      for (const property of isAbsent ? ['content'] : properties) {
        const value = style.getPropertyValue(property);
        if (detailed)
          values[`${node.getAttribute('data-part')}${pseudo ?? ''} ${property}`] = value;
        for (let at = 0; at < value.length; at++)
          hash = (Math.imul(hash, 31) + value.charCodeAt(at)) | 0;
      }
    };
    for (const node of Array.from(sections[index]!.querySelectorAll('[data-part]')).slice(2)) {
      for (const pseudo of [undefined, '::before', '::after']) read(node, pseudo);
    }
    const element = sections[index]!.querySelector('[data-part=element]')!;
    for (const name of onRequest)
      if (texts[index]!.includes(name.replace('-selector-button', ''))) read(element, `::${name}`);
    return detailed ? values : hash;
  });
}
