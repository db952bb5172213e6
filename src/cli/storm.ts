import { formatClass, formatCompact, formatNumber } from '@domain/basics/format';
import { PERCENT, type Row, WHOLE } from '@domain/basics/table';
import type { StormCost } from '@domain/portfolio/storm';
import { type StormReport, unreachedCautions } from '@domain/what-if/storm-report';
import type { InputOf } from '@main/commands';
import { nameAndValue, type Printing } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

export interface StormOptions extends Printing {
  /** `TABLE=SIZE` for one storm, or a table alone. */
  industry?: string;
  events?: string;
  peril?: string;
  lost?: [string, string][];
}

const COST_COLUMNS = [
  { key: 'mean', label: 'Lost', format: WHOLE },
  { key: 'low', label: '10th percentile', format: WHOLE },
  { key: 'high', label: '90th percentile', format: WHOLE },
  { key: 'trapped', label: 'Only trapped', format: WHOLE },
];

function costCells({ lost, trapped }: StormCost<string>): Row {
  return { ...lost, trapped: trapped.mean };
}

async function printLadder(
  terminal: Terminal,
  date: string,
  table: string,
  options: StormOptions,
): Promise<void> {
  const ladder = await terminal.call('storms.ladder', { date, table, peril: options.peril });
  for (const caution of unreachedCautions(ladder.unreached)) terminal.warn(caution);
  const rows = ladder.rungs.map((rung) => ({
    ...rung,
    ...costCells(rung),
    size: formatCompact(rung.size),
    chance: rung.returnPeriod && `1 in ${formatNumber(rung.returnPeriod, 0)}`,
  }));
  const columns = [
    { key: 'size', label: 'Industry loss' },
    { key: 'chance', label: 'Chance' },
    { key: 'events', label: 'Events', format: WHOLE },
    ...COST_COLUMNS,
    { key: 'share', label: `Of ${ladder.base.label}`, format: PERCENT },
  ];
  terminal.print(options, ladder, () => textTable(columns, rows));
}

export function stormText(storm: StormReport): string {
  const rows = [
    ...storm.positions.map((position) => ({ id: position.id, ...costCells(position) })),
    ...storm.unreached.map(({ id, side, typed }) =>
      typed === null ? { id: `${id} (not reached)` } : { id, mean: side * Number(typed) },
    ),
    { id: 'The fund', ...costCells(storm.industry) },
    ...storm.classes.map((each) => ({ id: `  ${formatClass(each.id)}`, ...costCells(each) })),
  ];
  return `${storm.summary}\n\n${textTable([{ key: 'id', label: 'Position' }, ...COST_COLUMNS], rows)}`;
}

export function stormAsked(options: StormOptions): Omit<InputOf<'storms.run'>, 'date'> {
  const { industry: asked, events: file, peril } = options;
  const [table, size] = asked?.includes('=') ? nameAndValue(asked) : [asked];
  return { table, size, file, peril, lost: Object.fromEntries(options.lost ?? []) };
}

export async function printStorm(
  terminal: Terminal,
  date: string,
  options: StormOptions,
): Promise<void> {
  const asked = stormAsked(options);
  const { table, size, file } = asked;
  if (table && !size && !file) return printLadder(terminal, date, table, options);
  const storm = await terminal.call('storms.run', { date, ...asked });
  for (const caution of storm.cautions) terminal.warn(caution);
  terminal.print(options, storm, () => stormText(storm));
}
