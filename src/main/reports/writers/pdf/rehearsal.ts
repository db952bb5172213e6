// A worker's first PDF opens the fonts and compiles three libraries. A throwaway one does that
// while the real report is still being gathered.
import { money } from '@domain/basics/table';
import type { Chart, Table } from '../../document';
import { pdfOf } from './pdf';

const ROWS = 100;

const chart: Chart = {
  kind: 'chart',
  option: {
    legend: {},
    xAxis: { type: 'time' },
    yAxis: { type: 'value' },
    series: [
      {
        type: 'line',
        name: 'Class A',
        data: [
          ['2025-01-03', 100],
          ['2025-12-26', 107],
        ],
      },
    ],
  },
};

const table: Table = {
  kind: 'table',
  columns: [
    { key: 'name', label: 'Position' },
    { key: 'value', label: 'Value', format: money('USD') },
  ],
  rows: Array.from({ length: ROWS }, (_, row) => ({ name: `Layer ${row}`, value: `${row}000` })),
};

let rehearsal: Promise<unknown> | undefined;

export async function rehearse(): Promise<void> {
  rehearsal ??= pdfOf({
    title: 'Rehearsal',
    sections: [{ title: 'Marks', blocks: [chart, table] }],
  });
  await rehearsal;
}
