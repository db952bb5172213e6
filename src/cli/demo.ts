import { join } from 'node:path';
import type { Command } from 'commander';
import type { Day } from '@domain/basics/day';
import { navDocument, navText } from './nav-output';
import type { Printing } from './options';
import type { Terminal } from './terminal';

/** One of each kind, for the NAV of `date`. Gives their paths. */
async function writeReports(terminal: Terminal, folder: string, date: Day): Promise<string[]> {
  const as = (name: string): { file: string } => ({ file: join(folder, name) });
  const thisYear = { from: `${date.slice(0, 4)}-01-01`, to: date };
  const written = [
    await terminal.call('reports.save', { kind: 'pack', date, ...as('valuation-pack.pdf') }),
    await terminal.call('reports.save', { kind: 'pack', date, ...as('valuation-pack.xlsx') }),
    await terminal.call('reports.save', { kind: 'pack', date, ...as('positions.csv') }),
    await terminal.call('reports.save', { kind: 'statements', date, ...as('statements.pdf') }),
    await terminal.call('reports.save', {
      kind: 'contract-notes',
      date,
      ...as('contract-notes.pdf'),
    }),
    await terminal.call('reports.save', {
      kind: 'daily-marks',
      ...thisYear,
      ...as('daily-marks.csv'),
    }),
    await terminal.call('reports.save', { kind: 'journal', to: date, ...as('journal.csv') }),
  ];
  return written.map(({ path }) => path);
}

export function addDemo(program: Command, terminal: Terminal): void {
  program
    .command('demo')
    .description('build an invented sample fund, strike it and write its reports')
    .argument('[folder]', 'where to put it; each run makes a new folder inside', 'perilbook-demo')
    .action(async (parent: string, options: Printing) => {
      const { path, folder, inputs } = await terminal.call('sample.create', { folder: parent });
      const { lastStruck } = await terminal.call('nav.calendar', {});
      if (lastStruck === null) throw new Error('The sample fund has no struck NAV');

      const view = await terminal.call('nav.on', { date: lastStruck });
      const reports = await writeReports(terminal, folder, lastStruck);

      terminal.print(options, { ...navDocument(view), book: path, inputs, reports }, () =>
        [
          'This is a sample fund. Its contracts, investors and losses are all invented.',
          navText(view),
          `The book:\n  ${path}`,
          `The files that it was made from:\n  ${inputs}`,
          `The reports:\n  ${reports.join('\n  ')}`,
        ].join('\n\n'),
      );
    });
}
