/** Plain Tailwind, under the conditions that a phone has and a browser lacks. */
import postcss from 'postcss';

const FLEX_ONLY =
  /^(flex-(direction|wrap)|align-items|justify-content|(row-|column-)?gap|place-(items|content))$/;
const SCALED = /^(font-size|line-height|letter-spacing|--tw-(leading|tracking))$/;

export function adaptToPhone(css: string, os: string): string {
  // The browser is to take this platform's variants for true, and `web:` for false.
  const root = postcss.parse(
    css
      .replace(
        new RegExp(`\\(platform: (native|${os})\\)|\\((any-)?pointer: coarse\\)`, 'g'),
        (test) => (test.includes('pointer') ? '(width > 0px)' : '(color: red)'),
      )
      .replace(/\((any-)?pointer: fine\)/g, '(width < 0px)'),
  );
  root.walkDecls((declaration) => {
    const { prop, value } = declaration;
    // A phone scales all text, and a browser only what is in rem.
    if (SCALED.test(prop) && /^-?[\d.]+px$/.test(value))
      declaration.value = `calc(${value} * var(--font-scale))`;
    // Inside a shadow, a rem is 16 on native.
    if (prop.includes('shadow'))
      declaration.value = value.replace(/([\d.]+)rem/g, (_, amount: string) => `${+amount * 16}px`);
    if (FLEX_ONLY.test(prop)) declaration.cloneAfter({ prop: '--asks-for-flex', value: '1' });
  });
  return `@property --asks-for-flex { syntax: "*"; inherits: false }
    ${root}
    @layer base { [data-implicit] { display: flex; flex-direction: column } }`;
}

/**
 * Runs in the page. A string that is written the React Native way, with `items-center` but no display
 * class, is a flex column on native, and is compared with one.
 */
export function markImplicitFlex(displayClasses: string[]): void {
  for (const element of Array.from(document.querySelectorAll('[class]'))) {
    const hasDisplay = displayClasses.some((name) => element.classList.contains(name));
    const hasGrowing = Array.from(element.children).some(
      (child) => getComputedStyle(child).flexGrow !== '0',
    );
    if (
      !hasDisplay &&
      (hasGrowing || getComputedStyle(element).getPropertyValue('--asks-for-flex'))
    )
      element.setAttribute('data-implicit', '');
  }
}
