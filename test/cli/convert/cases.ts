/**
 * Programs for `convert`, each with an `App`. An element that it has to leave has `data-left` as its first
 * attribute, and it has to convert every other. `on` turns true with the first click.
 */

export const SHARED = {
  'lib/cn.ts': `import { clsx, type ClassValue } from 'clsx';
    import { twMerge } from 'tailwind-merge';
    export const cn = (...inputs: ClassValue[]) => twMerge(clsx(inputs));`,
  'lib/index.ts': "export * from './cn';\nexport { default as Panel } from './panel';",
  'lib/types.ts': `import type { HTMLAttributes } from 'react';
    export interface PanelProps extends Omit<HTMLAttributes<HTMLElement>, 'title'> { title?: number }`,
  'lib/panel.tsx': `import type { PanelProps } from './types';
    import { cn } from './cn';
    export default function Panel({ className, title, ...props }: PanelProps) {
      return <section className={cn('p-4', className)} {...props} />;
    }`,
  'lib/tile.tsx': `export const Tile = ({ className }: { className?: string }) => <p data-left className={className} />;`,
  'card.module.css': '.card { padding: 7px }',
  'plain.css': '.plain { padding: 9px } .plain > .pl-9 { color: red }',
  'globals.d.ts': `declare module '*.module.css' { const names: Record<string, string>; export default names }
    declare module '*/plain.css';
    declare const log: (entry: unknown) => void;`,
};

export const HEADER = `/// <reference path="globals.d.ts" />
import './plain.css';
import * as React from 'react';
import { Slot } from '@radix-ui/react-slot';
import { cva } from 'class-variance-authority';
import { clsx } from 'clsx';
import { cn, Panel } from './lib';
import styles from './card.module.css';
`;

const app = (body, before = '') =>
  `${before}\nexport function App({ on }: { on: boolean }) { ${body.startsWith('<') ? `return <>${body}</>;` : body} }`;

export const CASES = {
  'a button in a component still submits': app(
    `<form><Save /><Typed /><Spread type={undefined} /><Spread type="button" /><button type={on ? 'button' : 'reset'} /></form>`,
    `const Save = () => <button>Save</button>;
    const Typed = ({ type }: { type?: 'button' }) => <button type={type}>Typed</button>;
    const Spread = (props: React.ComponentProps<'button'>) => <button {...props}>Spread</button>;`,
  ),
  'a field keeps the direction of its parent': app(
    '<div dir="rtl"><input defaultValue="abc" /><textarea /><input dir="ltr" /></div>',
  ),
  'asChild keeps its style': app(
    `<Button asChild><Link /></Button>
    <Button asChild><a data-left className="p-8"><b>Inside</b></a></Button>
    <Button><i className="p-1">Child</i></Button>
    <Action className="m-2">Continue</Action>`,
    `const variants = cva('inline-flex p-2', { variants: { tone: { dark: 'bg-black' } }, defaultVariants: { tone: 'dark' } });
    function Button({ asChild = false, className, ...props }: React.ComponentProps<'button'> & { asChild?: boolean }) {
      const Comp = asChild ? Slot : 'button';
      return <Comp className={cn(variants(), className)} {...props} />;
    }
    const Link = (props: React.ComponentProps<'a'>) => <a data-left {...props}>Link</a>;
    const Primitive = (props: React.ComponentProps<'button'>) => <button data-left type="button" {...props} />;
    const Action = ({ className, ...props }: React.ComponentProps<'button'>) => <Button asChild><Primitive className={className} {...props} /></Button>;`,
  ),
  'classes in conflict keep their winner': app(
    `<h2 className={cn('leading-none', 'text-2xl')}>a</h2>
    <p data-left className={clsx('px-2', on && 'p-4')} />
    <p className={cn('px-2', on && 'p-4')} />
    <p className={clsx('p-2', on && 'p-4')} />
    <p className={on ? 'p-4' : 'p-2'} />
    <p className="p-4 p-2 text-red-500 text-blue-500" />
    <p data-left className={cn('[padding-left:1px]', 'p-4')} />
    <Joined className="p-2" />`,
    'const Joined = ({ className }: { className?: string }) => <p data-left className={`p-4 ${className}`} />;',
  ),
  "a class that is not Tailwind's still applies": app(
    `<p data-left className={styles.card} />
    <div data-left className="plain"><p data-left className="pl-9" /></div>
    <Tile className={styles.card} />
    <p className="kept group p-1" />
    <p data-left className="rival p-1" />
    <p className="rival m-1" />`,
    "import { Tile } from './lib/tile';",
  ),
  'spreads and attributes reach the element': app(
    `const [{ getRootProps, register }] = React.useState(() => ({
      getRootProps: (): React.HTMLAttributes<HTMLElement> => ({ style: { top: 1 }, className: 'p-2', onClick: () => log('root') }),
      register: () => ({ name: 'a', type: 'email' }),
    }));
    return <div data-left className="m-1" {...getRootProps()}>
      <input data-left {...register()} />
      <input {...{ name: 'b' }} {...(on && { disabled: true })} accept=".png" pattern="a" title="b" form="c" onDoubleClick={() => log('double')} />
    </div>;`,
  ),
  "a wrapper's style, htmlFor and className still apply": app(
    `<Panel style={{ width: 120 }} className="p-1" />
    <Label htmlFor="field">Name</Label><input id="field" type="checkbox" />
    <Box className="p-3" /><Default /><Default className="m-1" style={{ left: 1 }} /><Last className="p-3" /><Erased className={undefined} />`,
    `const Label = (props: React.LabelHTMLAttributes<HTMLLabelElement>) => <label {...props} />;
    function Box({ ...rest }: React.ComponentProps<'div'>) { return <div {...rest} />; }
    const Default: React.FC<React.ComponentProps<'p'>> = (props) => <p className="p-4" style={{ top: 1 }} {...props} />;
    const Last = React.memo((props: React.ComponentProps<'p'>) => <p {...props} className="m-1" />);
    const Erased = (props: React.ComponentProps<'p'>) => <p data-left className="p-4" {...props} />;`,
  ),
  'an element without a class is under Preflight': app(
    '<article><h1>a</h1><button>b</button><hr />{[1].map((key) => <ul key={key} />)}<Panel><h2 /></Panel></article>',
  ),
  'an inline style stays inline': app(
    `const ref = React.useRef<HTMLDivElement>(null);
    React.useEffect(() => { if (on) ref.current!.style.height = '90px'; }, [on]);
    return <div ref={ref} style={{ height: 40 }} className="h-2">
      <p style={{ borderTop: '3px solid red', border: '1px solid', columns: 2 }} className="md:border-4" />
      <p style={on ? { position: 'absolute' } : undefined} />
      <p style={{ '--x': 1 } as React.CSSProperties} />
    </div>;`,
  ),
  'a tag in a variable stays a string': app(
    `const Tag = on ? 'h1' : 'h2';
    return <Tag className="p-1"><b>{Tag === 'h1' ? 'big' : 'small'}</b></Tag>;`,
  ),
  'a parameter may be named html or tw': app(
    '<Raw html="a" tw={typeof html} />',
    `import { html } from 'strictwind/react';
    const Raw = ({ html, tw }: { html: string; tw: string }) => <p className="p-1">{html}{tw}</p>;`,
  ),
  'a parent may clone or inspect its children': app(
    `const item = <i data-left className="p-1" />;
    const rows = [{ icon: <s data-left /> }, { icon: null }];
    return <>
      <Cloning>{item}</Cloning>
      {rows.map((row, key) => row.icon && React.cloneElement(row.icon, { key, style: { top: 1 } }))}
      <Counting><u data-left /><b data-left /></Counting>
      <Plain icon={<em />}>{() => <sub />}</Plain>
    </>;`,
    `const Cloning = ({ children }: { children: React.ReactElement<{ className?: string }> }) => React.cloneElement(children, { className: 'm-3' });
    const Counting = ({ children }: { children: React.ReactElement[] }) => <p>{children.filter((child) => child.type === 'u').length}</p>;
    const Plain = (props: { icon: React.ReactNode; children: () => React.ReactNode }) => <p>{props.icon}{props.children()}</p>;`,
  ),
  'state outlasts a change of branch': app(
    'if (on) return <div data-left className={styles.card}><input type="checkbox" /></div>;\nreturn <div data-left><input type="checkbox" /></div>;',
  ),
  'state outlasts a change of variable or helper': app(
    `const plain = <div data-left><input type="checkbox" /></div>;
    const card = () => <div data-left className={styles.card}><input type="checkbox" /></div>;
    return <main>{on ? card() : plain}<div /></main>;`,
  ),
  'a helper may spread an argument that it is not given': app(
    '<p>{draw()}{draw({ id: "a" })}</p>',
    "const draw = (props?: React.ComponentProps<'b'>) => <b {...props} />;",
  ),
  'a script may add a class, or look for one': app(
    `return <p data-left className="flex pr-9" onClick={(event) => {
      event.currentTarget.classList.add('hidden');
      document.querySelector('[data-toggled]')!.classList.toggle('italic');
      log(document.querySelectorAll('.pr-9').length);
    }} />;`,
  ),
  "another file's script may remove a class, or look for one": app(
    '<p data-left data-toggled className="italic" /><p data-left className="pr-9" /><p className="hidden" />',
  ),
  "a parent's classes reach an element that is left, and the other way round": app(
    `<div className="space-y-4 *:p-4"><p data-left className={\`\${styles.none} mb-1 md:p-1\`} /><p /></div>
    <div data-left className={clsx(styles.none, 'space-y-4 [&_p]:p-4')}><p className="mb-1 p-1" /><p /></div>
    <div data-left className="*:indent-4!"><p data-left className="indent-1!" /></div>`,
  ),
  'a class may be put together, where all its spellings are known': app(
    `const width = 13;
    let tone = 'text-red-500';
    if (on) tone = 'text-blue-500';
    const list = ['p-2'];
    list.push(styles.card!);
    return <>
      <p className={\`p-4\${on ? ' flex' : ''} text-\${on ? 'red' : 'blue'}-500\`} />
      <p className={tone} />
      <p data-left className={\`w-[\${width}px]\`} />
      <p data-left className={list.join(' ')} />
      <Icon icon={on} />
    </>;`,
    "const Icon = ({ icon }: { icon: React.ReactNode }) => <p className={`m-1 ${icon && 'p-1'}`} />;",
  ),
  'comments inside a tag stay': app(
    `return <Commented />;`,
    `const Commented = (props: React.ComponentProps<'p'>) => (
    <p // first
      className={
        'p-1' // second
      }
      // third
      {...props}
      // fourth
    />
  );`,
  ),
};
