import { type Command, Option } from 'commander';
import { REPORT_KINDS, type ReportKind, type ReportOption, takes } from '@domain/basics/reports';
import { choice, type Printing, wholeNumber } from './options';
import type { Terminal } from './terminal';

interface ReportOptions extends Printing {
  kind: ReportKind;
  date: string;
  out?: string;
  folder?: string;
  navVersion?: number;
  investor?: string;
  from?: string;
  commentary?: string;
}

/** What is wrong with this mix of options, if anything is. */
function misuse({
  kind,
  out,
  folder,
  navVersion,
  investor,
  from,
  commentary,
}: ReportOptions): string | undefined {
  const given: [flag: string, value: unknown, option: ReportOption][] = [
    ['--nav-version', navVersion, 'version'],
    ['--investor', investor, 'investor'],
    ['--folder', folder, 'investor'],
    ['--from', from, 'from'],
    ['--commentary', commentary, 'commentary'],
  ];
  const stray = given.find(([, value, option]) => value !== undefined && !takes(kind, option));
  if (stray) return `${stray[0]} does not go with --kind ${kind}`;
  if (out !== undefined || folder !== undefined) return undefined;
  return takes(kind, 'investor') ? 'give --out or --folder' : 'give --out';
}

export function addReport(program: Command, terminal: Terminal): void {
  const kind = choice('--kind <kind>', 'which report', Object.keys(REPORT_KINDS));
  program
    .command('report')
    .description(
      'write the valuation pack, the financial statements, investor statements or another report',
    )
    .argument('<book>')
    .requiredOption('--date <day>', "the NAV's date, or the last day of a range, as YYYY-MM-DD")
    .option('--out <file>', 'a .pdf, .xlsx or .csv file')
    .addOption(kind.default('pack'))
    .option('--nav-version <number>', 'an earlier version of a restated NAV', wholeNumber)
    .option('--investor <id>', 'only this investor')
    .addOption(new Option('--folder <folder>', 'write a file for each investor').conflicts('out'))
    .option('--from <day>', 'the first day of a report that covers a period')
    .option('--commentary <text>', "the factsheet's commentary, in place of the book's")
    .action(async (file: string, options: ReportOptions, subcommand: Command) => {
      const wrong = misuse(options);
      if (wrong) subcommand.error(`error: ${wrong}`);
      await terminal.call('book.open', { file });
      const { json, out, navVersion, ...request } = options;
      const { status, files } = await terminal.call('reports.save', {
        ...request,
        version: navVersion,
        file: out,
      });
      if (status === 'draft') terminal.warn('This date is not struck, so the report is a draft.');
      terminal.print({ json }, { files, status }, () =>
        files.map((name) => `Wrote ${name}`).join('\n'),
      );
    });
}
