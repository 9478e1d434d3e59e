import { tw } from 'strictwind';
import { html } from 'strictwind/react';
import { TRAILS } from './data';

export function TrailGrid({ only }: { only: string }) {
  return (
    <html.ul style={tw('grid grid-cols-2 gap-3 md:grid-cols-4 md:gap-5')}>
      {TRAILS.filter(({ grade }) => !only || grade === only).map(
        ({ name, grade, kilometres, picture }) => (
          <html.li
            key={name}
            style={tw(
              'overflow-hidden rounded-card border border-slate-200 bg-white dark:border-slate-800 dark:bg-slate-900',
            )}
          >
            <html.img alt="" src={picture} width={480} height={300} style={tw('w-full')} />
            <html.div style={tw('px-3 py-2 md:p-4')}>
              <html.h2 style={tw('font-semibold')}>{name}</html.h2>
              <html.p style={tw('text-sm text-slate-500 dark:text-slate-400')}>
                {kilometres} km · {grade}
              </html.p>
            </html.div>
          </html.li>
        ),
      )}
    </html.ul>
  );
}
