import { type Command, Option } from 'commander';
import { choice, type Printing, wholeNumber } from './options';
import type { Terminal } from './terminal';

interface ReportOptions extends Printing {
  kind: keyof typeof KINDS;
  date: string;
  out?: string;
  folder?: string;
  navVersion?: number;
  investor?: string;
  from?: string;
}

/** The options that each kind of report takes, beside `--date` and `--out`. */
const KINDS = {
  pack: ['--nav-version'],
  statements: ['--nav-version', '--investor', '--folder'],
  'contract-notes': ['--nav-version', '--investor', '--folder'],
  'daily-marks': ['--from'],
  journal: ['--from'],
  factsheet: [] as string[],
  accounts: ['--from'],
};

interface Written {
  path: string;
  status?: string;
  files?: string[];
}

function write(terminal: Terminal, options: ReportOptions): Promise<Written> {
  const { kind, date, out, folder, navVersion: version, investor, from } = options;
  const file = out ?? '';
  const letters = { date, version, investor, file: out, folder };
  switch (kind) {
    case 'pack':
      return terminal.call('reports.save', { kind: 'pack', date, version, file });
    case 'statements':
      return terminal.call('reports.statements', letters);
    case 'contract-notes':
      return terminal.call('reports.contractNotes', letters);
    case 'daily-marks':
      return terminal.call('reports.save', {
        kind: 'daily-marks',
        from: from ?? date,
        to: date,
        file,
      });
    case 'accounts':
      return terminal.call('reports.save', { kind: 'accounts', from, date, file });
    case 'factsheet':
      return terminal.call('reports.save', { kind: 'factsheet', date, file });
    case 'journal':
      return terminal.call('reports.save', { kind: 'journal', from, to: date, file });
  }
}

/** What is wrong with this mix of options, if anything is. */
function misuse(subcommand: Command, { kind, out, folder }: ReportOptions): string | undefined {
  const ofOtherKinds = Object.values(KINDS)
    .flat()
    .filter((flag) => !KINDS[kind].includes(flag));
  const stray = subcommand.options.find(
    (option) =>
      ofOtherKinds.includes(option.long ?? '') &&
      subcommand.getOptionValue(option.attributeName()) !== undefined,
  );
  if (stray) return `${stray.long} does not go with --kind ${kind}`;
  if (out !== undefined || folder !== undefined) return undefined;
  return KINDS[kind].includes('--folder') ? 'give --out or --folder' : 'give --out';
}

export function addReport(program: Command, terminal: Terminal): void {
  const kind = choice('--kind <kind>', 'which report', Object.keys(KINDS));
  program
    .command('report')
    .description(
      'write the valuation pack, the factsheet, investor statements, daily marks or the journal',
    )
    .argument('<book>')
    .requiredOption('--date <day>', "the NAV's date, or the last day of a range, as YYYY-MM-DD")
    .option('--out <file>', 'a .pdf, .xlsx or .csv file')
    .addOption(kind.default('pack'))
    .option('--nav-version <number>', 'an earlier version of a restated NAV', wholeNumber)
    .option('--investor <id>', 'only this investor')
    .addOption(new Option('--folder <folder>', 'write a file for each investor').conflicts('out'))
    .option('--from <day>', 'the first day of daily marks, the journal or the accounts')
    .action(async (file: string, options: ReportOptions, subcommand: Command) => {
      const wrong = misuse(subcommand, options);
      if (wrong) subcommand.error(`error: ${wrong}`);
      await terminal.call('book.open', { file });
      const { path, status, files = [path] } = await write(terminal, options);
      if (status === 'draft') terminal.warn('This date is not struck, so the report is a draft.');
      terminal.print(options, { files, status }, () =>
        files.map((name) => `Wrote ${name}`).join('\n'),
      );
    });
}
