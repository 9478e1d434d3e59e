/** Strings beside plain Tailwind. More random ones, and the other modes of a build, are in conformance.test.ts. */
import { describe, expect, test } from 'vitest';
import { compareThroughLayer } from '../../tools/conformance/layer/compare.js';
import { compareOnNative } from '../../tools/conformance/native/compare.js';
import { createRandomStrings } from '../../tools/conformance/random.js';
import { SCENARIOS } from '../../tools/conformance/scenario.js';
import { compareOnWeb } from '../../tools/conformance/web/compare.js';
import { APP_CSS } from '../../tools/harness/project.js';
import { expectNoDifference, useBrowser, useProject } from '../support/fixtures.js';

const getBrowser = useBrowser();

describe('on the web', () => {
  test('competing utilities cascade as in Tailwind', async () => {
    const texts = createRandomStrings(30, 'web', 1);
    expectNoDifference(await compareOnWeb(getBrowser(), useProject(), texts));
  });

  test('every kind of variant, and what StyleX refuses or rewrites, agrees', async () => {
    const texts = [
      'group-hover/card:p-4 peer-focus/field:m-2 group-has-[svg]:w-4 in-focus:h-4',
      'aria-expanded:p-4 aria-[sort=up]:m-2 data-[state=open]:w-4 not-data-[state=open]:w-8 has-[>svg]:h-4 not-hover:h-8',
      '@sm:p-4 @max-lg:m-2 @min-[700px]/main:w-4 supports-[display:grid]:grid not-supports-[display:grid]:flex',
      "before:content-['a_&_b'] before:p-1 hover:after:block marker:text-red-500 selection:bg-black first-letter:text-xl",
      "*:p-2 **:m-1 [&>svg]:size-6 [&_a:hover]:underline [&+p]:mt-4 [[data-part=group]_&]:w-4 [&_div:not([class*='mb-'])]:h-4",
      '[.border-b]:pt-6 border-b [&.active]:w-4 active',
      'space-x-4 space-x-reverse divide-y-2 divide-red-500 md:space-x-1',
      'p-4! md:p-2! lg:p-8 hover:pl-1!',
      'animate-spin md:animate-bounce hover:animate-none',
      'blur-sm md:blur-none ring-2 ring-offset-0 translate-x-0 flex-[0px]',
      'float-start clear-end',
      '[background:red] bg-blue-500 [border:2px_dotted] md:[border-top:none] hover:[all:unset]',
      'container max-w-md',
      'truncate text-wrap',
      'outline-hidden outline-2 starting:opacity-0 print:hidden',
      'mbs-2 mt-4 inline-8 md:w-4 [--size:3px] h-(--size)',
    ];
    expectNoDifference(await compareOnWeb(getBrowser(), useProject(), texts));
  });

  test('plugins, a config, utilities and variants of the theme agree', async () => {
    const project = useProject({
      'app.css': `@react-strict-dom;
        @import "tailwindcss";
        @plugin "@tailwindcss/forms";
        @plugin "./plugin.cjs";
        @config "./config.cjs";
        @custom-variant dark (&:where(.dark, .dark *));
        @custom-variant hocus (&:hover, &:focus);
        @theme { --breakpoint-tab: 690px; --animate-nod: nod 1s infinite; @keyframes nod { to { opacity: 0.2; } } }
        @utility tab-* { tab-size: --value(integer); }
        @utility stack { display: flex; & > * + * { margin-top: 3px; } }
        @utility layered { @layer kit { &:hover { top: 1px; left: 1px; } } }
        @layer components { .btn { padding: 7px; } }`,
      'plugin.cjs': `module.exports = ({ matchComponents }) => matchComponents(
        { chip: (size) => ({ paddingLeft: size, marginTop: size, marginBlockStart: '1px', border: '1px solid red', '&:hover': { paddingLeft: '0px' }, '@media (min-width: 800px)': { width: size } }) },
        { values: { big: '20px' } },
      );`,
      'config.cjs': "module.exports = { theme: { extend: { colors: { legacy: '#123456' } } } };",
    });
    const texts = [
      'form-input',
      'form-input ps-10 py-1 border-red-500 focus:ring-2',
      'form-checkbox size-6 rounded md:form-radio',
      'chip-big',
      'chip-[9px] p-4 w-4 border-2',
      'bg-legacy dark:bg-black hocus:bg-white tab:bg-red-500 md:bg-blue-500',
      'animate-nod tab-3 stack',
      'btn pl-1',
      'layered relative top-4',
    ];
    expectNoDifference(await compareOnWeb(getBrowser(), project, texts));
  });

  test('the runner sees a difference where there is one', async () => {
    // tw() removes the first class. Tailwind keeps it, and lets it win.
    const [verdict] = await compareOnWeb(getBrowser(), useProject(), ['px-2 p-4'], {
      scenarios: [SCENARIOS[0]],
    });
    expect(verdict.differences).toContainEqual(
      expect.objectContaining({ where: 'element padding-left', expected: '8px', actual: '16px' }),
    );
  });
});

describe('on native', () => {
  test("competing utilities and states give Tailwind's picture through the layer", async () => {
    const texts = createRandomStrings(12, 'layer', 3);
    const verdicts = await compareThroughLayer(getBrowser(), useProject(), texts);
    expectNoDifference(verdicts);
    expect(verdicts.filter(({ reports }) => reports.length === 0).length).toBeGreaterThan(6);
  });

  test('a token theme is right in both schemes', async () => {
    const project = useProject({
      'app.css': `${APP_CSS}
        @custom-variant dark (&:is(.dark, .dark *));
        @theme { --spacing: 3px; --text-lead: 1.1rem; --text-lead--line-height: 2; --color-accent: oklch(0.7 0.3 150); }
        @theme inline { --color-card: var(--card); --color-line: hsl(var(--line)); --radius-md: calc(var(--radius) - 2px); }
        :root { --card: oklch(1 0 0); --line: 210 40% 90%; --radius: 0.5rem; }
        .dark { --card: oklch(0.2 0.02 260); --line: 210 20% 20%; }
        @theme { --color-wash: var(--wash); --color-page: white; }
        @layer base {
          :root { --wash: color-mix(in oklab, var(--card) 50%, transparent); @variant dark { --color-page: black; } }
          @media (width >= 1000px) { :root, :host { --spacing: 5px; } }
          * { @apply border-line; }
        }`,
    });
    const texts = [
      'rounded-md border border-line bg-card/80 p-4 text-lead hover:bg-accent dark:border-line/50',
      'shadow-md shadow-card/20 ring-1 ring-line focus:ring-accent/50 -translate-x-2 leading-6 text-sm',
      'border-b bg-wash text-page',
      'border-red-500 md:border-2 hover:border-t-4',
      'bg-linear-to-b from-card to-accent/0 text-card md:bg-current placeholder:text-line',
    ];
    const verdicts = await compareOnNative(getBrowser(), project, texts);
    expectNoDifference(verdicts);
    expect(verdicts.flatMap(({ reports }) => reports)).toEqual([]);
  });

  test('the runner sees a difference where there is one', async () => {
    const [verdict] = await compareOnNative(getBrowser(), useProject(), ['px-2 p-4'], 'ios', [
      SCENARIOS[0],
    ]);
    expect(verdict.differences).toContainEqual(
      expect.objectContaining({ where: 'padding-left', expected: '8px', actual: '16px' }),
    );
    const [pictured] = await compareThroughLayer(getBrowser(), useProject(), ['px-2 p-4'], 'ios', [
      SCENARIOS[0],
    ]);
    expect(pictured.differences).not.toEqual([]);
  });
});
