'use client';

import { useState } from 'react';
import { tw, vars } from 'strictwind';
import { html, Page } from 'strictwind/react';
import { ACCENTS, AccentSwitch } from './AccentSwitch';
import { Bar } from './Bar';
import { GOAL_KILOMETRES, HIKES } from './data';
import { HikeForm } from './HikeForm';
import { HikeList } from './HikeList';
import { Alert, AlertText, AlertTitle } from './kit/Alert';
import { Card } from './kit/Card';
import { Icon } from './kit/Icon';
import { MonthTable } from './MonthTable';
import { SchemeSwitch } from './SchemeSwitch';
import { Settings } from './Settings';
import { TrailGrid } from './TrailGrid';

const SAFE_AREA =
  'pt-[env(safe-area-inset-top)] pr-[env(safe-area-inset-right)] pb-[env(safe-area-inset-bottom)] pl-[env(safe-area-inset-left)]';

export function App() {
  const [accent, setAccent] = useState(ACCENTS[0]!);
  const [hikes, setHikes] = useState(HIKES);
  const [preferences, setPreferences] = useState({
    goal: GOAL_KILOMETRES,
    grade: '',
    showsAdvice: true,
  });
  const walked = Math.round(hikes.reduce((sum, hike) => sum + hike.kilometres, 0));

  return (
    <Page viewportFit="cover">
      <html.main
        style={tw(
          'min-h-dvh bg-slate-50 text-slate-900 dark:bg-slate-950 dark:text-white',
          SAFE_AREA,
          vars({ '--color-brand': accent.color }),
        )}
      >
        <html.div style={tw('mx-auto flex max-w-5xl flex-col gap-5 p-4 md:gap-7 md:p-8')}>
          <html.header style={tw('flex items-center gap-2')}>
            <html.div
              data-testid="logo"
              style={tw('flex size-9 items-center justify-center rounded-xl bg-brand')}
            >
              <Icon name="peak" style={tw('size-5 text-white')} />
            </html.div>
            <html.span style={tw('flex-1 text-xl font-bold tracking-tight')}>Trail log</html.span>
            <SchemeSwitch />
          </html.header>

          <html.h1 style={tw('text-4xl font-extrabold tracking-tight md:text-6xl')}>
            Where to next?
          </html.h1>
          {preferences.showsAdvice && (
            <Alert>
              <Icon name="info" />
              <AlertTitle>Snow on Dawn Ridge</AlertTitle>
              <AlertText>The upper path is closed until Friday.</AlertText>
            </Alert>
          )}
          <TrailGrid only={preferences.grade} />

          <html.div style={tw('grid gap-5 md:grid-cols-2')}>
            <Card title="Your hikes">
              <HikeList hikes={hikes} onChange={setHikes} />
            </Card>
            <Card title="Log a hike">
              <HikeForm onSaved={(hike) => setHikes((earlier) => [hike, ...earlier])} />
            </Card>
            <Card title={`${walked} of ${preferences.goal} km this season`}>
              <Bar percent={Math.min(100, Math.round((walked / preferences.goal) * 100))} />
              <MonthTable hikes={hikes} />
            </Card>
            <Card title="Settings">
              <Settings current={preferences} onChange={setPreferences} />
            </Card>
          </html.div>

          <html.footer style={tw('flex items-center justify-between')}>
            <html.p style={tw('text-sm font-extrabold text-slate-500')}>
              Write it once, in Tailwind
            </html.p>
            <AccentSwitch current={accent} onChange={setAccent} />
          </html.footer>
        </html.div>
      </html.main>
    </Page>
  );
}
