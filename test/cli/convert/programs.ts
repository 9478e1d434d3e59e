/** Small programs in the ways that people write React, combined from a seed. */
import { createRandom } from '../../../tools/conformance/random.js';

/** Classes that compete, in a family each. */
const FAMILIES = [
  'p-2 p-4 px-1 md:p-8 pt-6',
  'text-sm text-2xl leading-none text-red-500 text-blue-500',
  'flex hidden block truncate overflow-visible',
  'mb-1 m-3 md:mb-8 border border-t-4',
].map((family) => family.split(' '));

const OF_PARENT = ['', 'flex', 'space-y-4', '*:p-3', '[&_button]:mb-6', 'divide-y', 'plain'];

const ATTRIBUTES = ['', 'title="a"', 'tabIndex={2}', "onClick={() => log('click')}", 'hidden={on}'];

const STYLES = ['', '', 'style={{ padding: 5 }}', 'style={on ? { marginBottom: 2 } : undefined}'];

/** `a` and `b` are expressions. `b` may be undefined. */
const JOINS = [
  (a) => a,
  (a, b) => `cn(${a}, ${b})`,
  (a, b) => `cn(${a}, ${b})`,
  (a, b) => `clsx(${a}, ${b})`,
  (a, b) => `\`\${${a}} \${${b}}\``,
  (a, b) => `[${a}, ${b}].filter(Boolean).join(' ')`,
  (a, b, c) => `cva(${a}, { variants: { size: { big: ${c} } } })({ size: 'big', className: ${b} })`,
  (a, b, c) => `cn(cva(${a}, { variants: { size: { big: ${c} } } })({ size: 'big' }), ${b})`,
];

/** Each defines `Thing`. `join` adds a caller's classes to its own. */
const WRAPPERS = [
  ({ tag, type, join }) =>
    `function Thing({ className, ...props }: ${type}) { return <${tag} className={${join('className')}} {...props} />; }`,
  ({ tag, type, join }) =>
    `const Thing = (props: ${type}) => <${tag} {...props} className={${join('props.className')}} />;`,
  ({ tag, type, join, style }) =>
    `const Thing = ({ ...rest }: ${type}) => <${tag} className={${join('undefined')}} ${style} {...rest} />;`,
  ({ tag, type, join }) =>
    `const Thing = React.forwardRef<React.ComponentRef<'${tag}'>, ${type}>(({ className, style, ...props }, ref) => <${tag} {...props} ref={ref} style={{ top: 1, ...style }} className={${join('className')}} />);`,
  ({ tag, type, join }) =>
    `type Props = Omit<${type}, 'id'> & { id?: number };
    function Thing(props: Props) { const { className, id, ...rest } = props; return <${tag} className={${join('className')}} {...rest} />; }`,
  ({ tag, type, join }) =>
    `const Inner = ({ className, ...props }: ${type}) => <${tag} className={cn('m-3', className)} {...props} />;
    const Thing = ({ className, ...props }: ${type}) => <Inner className={${join('className')}} {...props} />;`,
  ({ tag, type, join }) =>
    `function Thing({ className, asChild, ...props }: ${type} & { asChild?: boolean }) { const Comp = asChild ? Slot : '${tag}'; return <Comp className={${join('className')}} {...props} />; }`,
];

/** What stands around the element. */
const PARENTS = [
  (child) => child,
  (child) => child,
  (child) => `<Panel>${child}</Panel>`,
  (child) => `{[1, 2].map((key) => <React.Fragment key={key}>${child}</React.Fragment>)}`,
  (child) => `<Slot className="p-2 md:mb-8" style={{ left: 1 }}>${child}</Slot>`,
  (child) => `{React.cloneElement(${child}, { style: { left: 2 } })}`,
  (child) => `<React.Suspense>{on || ${child}}</React.Suspense>`,
];

export function createPrograms(count, seed) {
  const random = createRandom(seed);
  const pick = (items) => items[random(items.length)];
  return Array.from({ length: count }, () => {
    const family = pick(FAMILIES);
    const text = () => `'${pick(family)} ${pick(family)}'`;
    const one = () => `'${pick(family)}'`;
    const given = () =>
      pick([
        one,
        one,
        text,
        () => `on ? ${one()} : undefined`,
        () => 'styles.card',
        () => "'plain'",
      ])();
    const join = (more) => pick(JOINS)(one(), more, one());
    const tag = pick(['div', 'button', 'button', 'input', 'label', 'h2', 'a', 'textarea']);
    const type = `React.ComponentProps<'${tag}'>`;
    const isWrapped = random(3) > 0;
    const wrapper = isWrapped
      ? pick(WRAPPERS)({ tag, type, join, style: pick(STYLES.slice(1, 3)) })
      : '';
    const className = pick([
      '',
      `className={${isWrapped ? given() : join(given())}}`,
      `className={${isWrapped ? one() : join(one())}}`,
    ]);
    const props = `${className} ${pick(STYLES)} ${pick(ATTRIBUTES)}`;
    const element = `<${isWrapped ? 'Thing' : tag} ${props} />`;
    const root = pick(['div', 'form']);
    return `${wrapper}
      export const App = ({ on }: { on: boolean }) => (
        <${root} className="${pick(OF_PARENT)}">${pick(PARENTS)(element)}<p>Last</p></${root}>
      );`;
  });
}
