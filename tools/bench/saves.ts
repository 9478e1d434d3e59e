/** From saving a file with a new class to the frame that shows it, in Vite's dev server and Chromium. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from '../harness/chromium.js';
import { createProject, type Project } from '../harness/project.js';
import { printViteConfig, startVite, VITE_APP, type DevServer } from '../harness/vite.js';
import { KIT_TEXTS, KIT_THEME } from './kit.js';
import { asMilliseconds, compare, median, type Row } from './row.js';

const COMPONENTS = 100;
const WARM_UP_SAVES = 3;
const SAVES = 15;

/** Long enough for what a save sets off after the paint, which would count against the next. */
const REST_MS = 600;

/** How an app is written and set up. */
interface Stack {
  imports: string;
  printElement: (classes: string, id?: string) => string;
  files: Record<string, string>;
}

const TAILWIND: Stack = {
  imports: '',
  printElement: (classes, id = '') => `<div ${id} className={${JSON.stringify(classes)}} />`,
  files: {
    'app.css': KIT_THEME,
    'index.html': VITE_APP['index.html']!,
    'vite.config.mjs': printViteConfig("import tailwind from '@tailwindcss/vite';", 'tailwind()'),
  },
};

const OURS: Stack = {
  imports: "import { html } from 'react-strict-dom';\nimport { tw } from 'strictwind';",
  printElement: (classes, id = '') => `<html.div ${id} style={tw(${JSON.stringify(classes)})} />`,
  files: { ...VITE_APP, 'app.css': `${KIT_THEME}@react-strict-dom;` },
};

function printComponent({ imports }: Stack, elements: readonly string[]): string {
  return `${imports}\nexport default function Part() {\n  return <>\n${elements.join('\n')}\n</>;\n}\n`;
}

function printEdited(stack: Stack, size: number): Record<string, string> {
  const element = stack.printElement(`h-4 bg-black w-[${size}px]`, 'id="edited"');
  return { 'src/edited.jsx': printComponent(stack, [element]) };
}

function createApp(stack: Stack, texts: readonly string[]): Project {
  const parts = Array.from({ length: COMPONENTS }, (_, index) => {
    const own = texts.filter((_, at) => at % COMPONENTS === index);
    const elements = own.map((text) => stack.printElement(text));
    return [`src/part-${index}.jsx`, printComponent(stack, elements)];
  });
  return createProject({
    ...stack.files,
    ...Object.fromEntries(parts),
    ...printEdited(stack, 100),
    // The parts are mounted but not drawn: the time to lay out a pile of samples is no part of this.
    'main.jsx': `import { createRoot } from 'react-dom/client';
      import './app.css';
      import Edited from './src/edited.jsx';
      const parts = Object.values(import.meta.glob('./src/part-*.jsx', { eager: true, import: 'default' }));
      createRoot(document.getElementById('root')).render(
        <><Edited /><div hidden>{parts.map((Part, index) => <Part key={index} />)}</div></>,
      );`,
  });
}

async function openApp(browser: Browser, server: DevServer): Promise<Page> {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(await server.address);
  await page.waitForSelector('#edited');
  return page;
}

async function timeSave(stack: Stack, project: Project, page: Page, size: number): Promise<number> {
  // Playwright asks at each animation frame.
  const painted = page.waitForFunction(
    `document.getElementById('edited').offsetWidth === ${size} && Date.now()`,
  );
  await sleep(REST_MS);
  const saved = Date.now();
  project.write(printEdited(stack, size));
  return ((await (await painted).jsonValue()) as number) - saved;
}

export async function benchSaves(corpusTexts: readonly string[]): Promise<Row[]> {
  const texts = [...corpusTexts, ...KIT_TEXTS, 'prose lg:prose-lg'];
  const browser = await launchChromium();
  const sides = [OURS, TAILWIND].map((stack) => {
    const project = createApp(stack, texts);
    return { stack, project, server: startVite(project), times: [] as number[] };
  });
  try {
    const pages = await Promise.all(sides.map(({ server }) => openApp(browser, server)));
    for (let save = 1; save <= WARM_UP_SAVES + SAVES; save++) {
      for (const [index, { stack, project, times }] of sides.entries())
        times.push(await timeSave(stack, project, pages[index]!, 100 + save));
    }
  } finally {
    await browser.close();
    for (const { server, project } of sides) {
      await server.stop();
      project.remove();
    }
  }
  const [ours, theirs] = sides.map(({ times }) => median(times.slice(WARM_UP_SAVES)));
  const classes = new Set(texts.join(' ').split(' ')).size;
  const what = `A new class among ${classes}, with typography and daisyUI`;
  return [compare(what, ours!, ['@tailwindcss/vite', theirs!], asMilliseconds, 2)];
}
