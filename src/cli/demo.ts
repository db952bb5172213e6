import { join } from 'node:path';
import type { Command } from 'commander';
import { navDocument, navText } from './nav-output';
import type { Terminal } from './terminal';

const REPORTS = ['valuation-pack.pdf', 'valuation-pack.xlsx', 'positions.csv'];

export function addDemo(program: Command, terminal: Terminal): void {
  program
    .command('demo')
    .description('build an invented sample fund, strike it and write its reports')
    .argument('[folder]', 'where to put it; each run makes a new folder inside', 'perilbook-demo')
    .action(async (parent: string, options: { json?: boolean }) => {
      const { path, folder, inputs } = await terminal.call('sample.create', { folder: parent });
      const { lastStruck } = await terminal.call('nav.calendar', {});
      if (lastStruck === null) throw new Error('The sample fund has no struck NAV');

      const view = await terminal.call('nav.on', { date: lastStruck });
      const reports = REPORTS.map((name) => join(folder, name));
      for (const file of reports) await terminal.call('reports.pack', { date: lastStruck, file });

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
