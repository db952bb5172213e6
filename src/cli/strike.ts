import { type Command, InvalidArgumentError, Option } from 'commander';
import { WARNING_CODES } from '@domain/basics/check';
import { formatCount, formatDay } from '@domain/basics/format';
import { describeMessage, Refusal } from '@domain/basics/refusal';
import { printNav, printNotices } from './nav-output';
import type { Printing } from './options';
import { credentialsOf } from './people';
import type { Terminal } from './terminal';

interface SignOptions extends Printing {
  date: string;
  by: string;
}

type Reasons = Record<string, string>;

interface StrikeOptions extends SignOptions {
  reason?: Reasons;
  acceptWarnings?: string;
  allDue?: boolean;
  reports?: boolean;
}

interface ApproveOptions extends SignOptions {
  only?: boolean;
  restateFrom?: string;
  withdrawal?: boolean;
}

function addReason(text: string, earlier: Reasons = {}): Reasons {
  const code = WARNING_CODES.find((each) => text.startsWith(`${each}=`));
  if (code) return { ...earlier, [code]: text.slice(code.length + 1) };
  const codes = WARNING_CODES.join(', ');
  throw new InvalidArgumentError(`Write CODE=TEXT, where CODE is one of ${codes}.`);
}

/** The strike stands whether or not this works, so a failure is a warning and not a refusal. */
async function saveReports(terminal: Terminal, dates: readonly string[]): Promise<void> {
  try {
    for (const date of dates) {
      const { folder, files } = await terminal.call('reports.saveSet', { date });
      terminal.warn(`Saved ${formatCount(files.length, 'report')} in ${folder}`);
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    terminal.warn(`Warning: the reports were not saved. ${describeMessage(error.errors[0])}`);
  }
}

/** Gives the dates that it struck. */
async function strike(terminal: Terminal, options: StrikeOptions): Promise<string[]> {
  const { date, by, reason: reasons, acceptWarnings } = options;
  const signature = { reasons, acceptWarnings, ...(await credentialsOf(terminal, by)) };
  if (!options.allDue) {
    await terminal.call('nav.strike', { date, ...signature });
    printNav(terminal, options, await terminal.call('nav.on', { date }));
    return [date];
  }
  const struck = await terminal.call('nav.strikeDue', { upTo: date, ...signature });
  for (const nav of struck) printNotices(terminal, nav);
  const dates = struck.map((nav) => nav.date);
  const text = `Struck ${formatCount(dates.length, 'NAV')} up to ${formatDay(date)}.`;
  terminal.print(options, { dates }, () => text);
  return dates;
}

export function addStrike(program: Command, terminal: Terminal): void {
  program
    .command('strike')
    .description('strike the NAV of a day')
    .argument('<book>')
    .requiredOption('--date <day>', 'the day, as YYYY-MM-DD')
    .requiredOption('--by <name>', 'who strikes it')
    .option('--reason <code=text>', 'why the warnings of one cause are accepted', addReason)
    .option('--accept-warnings <reason>', 'one reason for all its other warnings')
    .option('--all-due', 'strike every date on the valuation calendar up to the day')
    .option('--reports', "then save the book's set of reports in a dated folder")
    .action(async (file: string, options: StrikeOptions) => {
      await terminal.call('book.open', { file });
      const dates = await strike(terminal, options);
      if (options.reports) await saveReports(terminal, dates);
    });
}

export function addApprove(program: Command, terminal: Terminal): void {
  const only = new Option('--only', 'that day alone, passing over any earlier that are due');
  const restating = new Option('--restate-from <day>', 'a restatement from that day on');
  const withdrawal = new Option('--withdrawal', "the withdrawal of that day's NAV");
  program
    .command('approve')
    .description('approve, as a second person, the NAVs up to a day')
    .argument('<book>')
    .requiredOption('--date <day>', 'the last day approved, as YYYY-MM-DD')
    .requiredOption('--by <name>', 'who approves them')
    .addOption(only.conflicts(['restateFrom', 'withdrawal']))
    .addOption(restating.conflicts('withdrawal'))
    .addOption(withdrawal)
    .action(async (file: string, options: ApproveOptions) => {
      const { json, by, ...request } = options;
      await terminal.call('book.open', { file });
      const signature = await credentialsOf(terminal, by);
      const { what, ...approval } = await terminal.call('nav.approve', {
        ...request,
        ...signature,
      });
      const unsigned = approval.signatures ? '' : ', with no signature';
      terminal.print(options, approval, () => `${approval.by} approved ${what}${unsigned}.`);
    });
}

export function addWithdraw(program: Command, terminal: Terminal): void {
  program
    .command('withdraw')
    .description('take back the latest struck NAV, which stays in the history')
    .argument('<book>')
    .requiredOption('--date <day>', 'its day, as YYYY-MM-DD')
    .requiredOption('--by <name>', 'who withdraws it')
    .requiredOption('--reason <text>', 'why')
    .action(async (file: string, options: SignOptions & { reason: string }) => {
      const { date, by, reason } = options;
      await terminal.call('book.open', { file });
      const signature = await credentialsOf(terminal, by);
      const withdrawn = await terminal.call('nav.withdraw', { date, reason, ...signature });
      terminal.print(options, withdrawn, () => `Withdrew the NAV of ${formatDay(date)}.`);
    });
}
