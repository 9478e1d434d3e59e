import { tw } from 'strictwind';
import { html } from 'strictwind/react';
import type { Hike } from './data';

const getMonth = ({ day }: Hike) => day.split(' ').at(-1)!;

function Row({ title, hikes }: { title: string; hikes: readonly Hike[] }) {
  return (
    <html.tr style={tw('*:py-2')}>
      <html.th scope="row" style={tw('text-left font-medium')}>
        {title}
      </html.th>
      <html.td>{hikes.length}</html.td>
      <html.td>{Math.round(hikes.reduce((sum, hike) => sum + hike.kilometres, 0))} km</html.td>
    </html.tr>
  );
}

export function MonthTable({ hikes }: { hikes: readonly Hike[] }) {
  return (
    <html.table style={tw('mt-2 w-full text-right text-sm')}>
      <html.thead style={tw('text-slate-500 dark:text-slate-400')}>
        <html.tr>
          <html.th style={tw('text-left')}>Month</html.th>
          <html.th>Hikes</html.th>
          <html.th>Distance</html.th>
        </html.tr>
      </html.thead>
      <html.tbody style={tw('divide-y divide-slate-200 dark:divide-slate-800')}>
        {[...new Set(hikes.map(getMonth))].map((month) => (
          <Row key={month} title={month} hikes={hikes.filter((hike) => getMonth(hike) === month)} />
        ))}
      </html.tbody>
    </html.table>
  );
}
