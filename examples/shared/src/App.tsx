'use client';

import { useState } from 'react';
import { html } from 'react-strict-dom';
import { tw, vars } from 'strictwind';
import { Bar } from './Bar';
import { Button } from './Button';
import { Card } from './Card';
import { THEMES, ThemeSwitch } from './ThemeSwitch';

const FEATURES = [
  [
    'One string',
    'Paste Tailwind markup. Variants, arbitrary values and your own theme all come along.',
  ],
  ['Every platform', 'The same component renders in a browser, on iOS and on Android.'],
  ['No surprises', 'What a platform cannot do is skipped, and you are told why.'],
] as const;

export function App() {
  const [theme, setTheme] = useState(THEMES[0]!);
  const [progress, setProgress] = useState(60);

  return (
    <html.main
      style={tw(
        'flex min-h-screen flex-col items-center bg-slate-50 px-5 py-8 text-slate-900 md:px-10 dark:bg-slate-950 dark:text-white native:pt-16',
        vars({ '--color-brand': theme.color }),
      )}
    >
      <html.div style={tw('flex w-full max-w-5xl flex-col gap-10 md:gap-14')}>
        <html.header style={tw('flex items-center justify-between')}>
          <html.span style={tw('text-xl font-bold tracking-tight')}>strictwind</html.span>
          <ThemeSwitch current={theme} onChange={setTheme} />
        </html.header>

        <html.section style={tw('flex flex-col items-start gap-5 md:items-center')}>
          <html.span
            style={tw(
              'rounded-full bg-brand/10 px-3 py-1 text-sm font-medium text-brand dark:bg-brand/40 dark:text-white',
            )}
          >
            Tailwind 4 and React Strict DOM
          </html.span>
          <html.h1 style={tw('text-4xl font-extrabold tracking-tight md:text-center md:text-6xl')}>
            Write it once, in Tailwind
          </html.h1>
          <html.p style={tw('max-w-xl text-lg text-slate-600 md:text-center dark:text-slate-400')}>
            Every element on this page is styled by tw(). Resize the window, switch your system to
            dark mode, or pick another colour.
          </html.p>
        </html.section>

        <html.section style={tw('flex flex-col gap-4 md:flex-row md:gap-6')}>
          {FEATURES.map(([title, text]) => (
            <Card
              key={title}
              title={title}
              style={tw('transition hover:-translate-y-1 hover:border-brand md:flex-1')}
            >
              <html.p style={tw('text-slate-600 dark:text-slate-400')}>{text}</html.p>
            </Card>
          ))}
        </html.section>

        <Card title="A value from state" style={tw('gap-5')}>
          <Bar percent={progress} />
          <html.div style={tw('flex items-center gap-3')}>
            <html.span style={tw('flex-1 font-mono text-sm text-slate-600 dark:text-slate-400')}>
              {`${progress}% wide`}
            </html.span>
            <Button onClick={() => setProgress(Math.max(0, progress - 10))}>Less</Button>
            <Button isPrimary onClick={() => setProgress(Math.min(100, progress + 10))}>
              More
            </Button>
          </html.div>
        </Card>
      </html.div>
    </html.main>
  );
}
