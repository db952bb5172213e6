import { formatCompact, formatNumber, formatPercent } from '@domain/basics/format';
import type { StormCost } from '@domain/portfolio/storm';
import { unreachedCautions } from '@domain/what-if/storm-report';
import { nameAndValue, type Printing } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

export interface StormOptions extends Printing {
  lost?: [string, string][];
}

const COST_HEADERS = ['Lost', '10th percentile', '90th percentile', 'Only trapped'];

function costCells({ lost, trapped }: StormCost<string>): string[] {
  return [lost.mean, lost.low, lost.high, trapped.mean].map((amount) => formatNumber(amount, 0));
}

async function printLadder(
  terminal: Terminal,
  date: string,
  table: string,
  options: StormOptions,
): Promise<void> {
  const ladder = await terminal.call('storms.ladder', { date, table });
  for (const caution of unreachedCautions(ladder.unreached)) terminal.warn(caution);
  const rows = ladder.rungs.map((rung) => [
    formatCompact(rung.size),
    rung.returnPeriod === null ? '' : `1 in ${formatNumber(rung.returnPeriod, 0)}`,
    formatNumber(rung.events, 0),
    ...costCells(rung),
    rung.share === null ? '' : formatPercent(rung.share),
  ]);
  const headers = ['Industry loss', 'Chance', 'Events', ...COST_HEADERS, `Of ${ladder.base.label}`];
  terminal.print(options, ladder, () => textTable(headers, rows));
}

/** `asked` is `TABLE=SIZE` for one storm, or a table alone for the ladder. */
export async function printStorm(
  terminal: Terminal,
  date: string,
  asked: string,
  options: StormOptions,
): Promise<void> {
  if (!asked.includes('=')) return printLadder(terminal, date, asked, options);
  const [table, size] = nameAndValue(asked);
  const lost = Object.fromEntries(options.lost ?? []);
  const storm = await terminal.call('storms.run', { date, table, size, lost });
  for (const caution of storm.cautions) terminal.warn(caution);
  const rows = [
    ...storm.positions.map((position) => [position.id, ...costCells(position)]),
    ...storm.unreached.map(({ id, side, typed }) => [
      id,
      typed === null ? 'not reached' : formatNumber(side * Number(typed), 0),
      ...['', '', ''],
    ]),
    ['The fund', ...costCells(storm.industry)],
  ];
  terminal.print(options, storm, () => {
    return `${storm.summary}\n\n${textTable(['Position', ...COST_HEADERS], rows)}`;
  });
}
