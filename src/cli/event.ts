import { type Command, Option } from 'commander';
import { formatCount } from '@domain/basics/format';
import { money } from '@domain/basics/table';
import { addPair } from './options';
import { stormAsked, type StormOptions, stormText } from './storm';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface EventOptions extends StormOptions {
  book?: boolean;
  notice?: string;
  date?: string;
}

const RESERVE_COLUMNS = [
  { key: 'id', label: 'Position' },
  { key: 'currency', label: 'Ccy' },
  { key: 'reserve', label: 'Reserve', format: money() },
  { key: 'high', label: 'High', format: money() },
  { key: 'status', label: 'Status' },
  { key: 'note', label: 'Note' },
];

async function estimate(terminal: Terminal, event: string, options: EventOptions): Promise<void> {
  const storm = await terminal.call('events.estimate', { event, ...stormAsked(options) });
  for (const caution of storm.cautions) terminal.warn(caution);
  const reserves = storm.reserves.filter(({ status }) => status === 'proposed');
  const booking = { event, reserves, basis: storm.basis };
  const booked = options.book ? await terminal.call('events.reserve', booking) : undefined;
  const count = formatCount(reserves.length, 'reserve');
  const outcome = booked ? `Booked ${count}.` : `Add --book to book the ${count} proposed.`;
  terminal.print(options, { ...storm, ...booked }, () =>
    [
      stormText(storm),
      textTable(
        RESERVE_COLUMNS,
        storm.reserves.map((row) => ({ ...row, standing: null })),
      ),
      outcome,
    ].join('\n\n'),
  );
}

export function addEvent(program: Command, terminal: Terminal): void {
  const command = program
    .command('event')
    .description('estimate and reserve for an event that has happened, or write its notice')
    .argument('<book>')
    .argument('<event>', 'its name in the book')
    .option('--events <file>', "a vendor's list of similar events")
    .option('--industry <table[=loss]>', 'the industry table, with a loss or a range of them')
    .option('--peril <name>', "take only the industry table's events of one peril")
    .option(
      '--lost <position=amount>',
      "the fund's own loss where the catalogue does not reach",
      addPair,
    )
    .option('--book', 'book the reserves that are proposed')
    .addOption(
      new Option('--notice <file>', 'write the notice to investors, as a PDF').conflicts([
        'events',
        'industry',
        'peril',
        'lost',
        'book',
      ]),
    )
    .option('--date <day>', 'the NAV that the notice is of, as YYYY-MM-DD')
    .action(async (file: string, event: string, options: EventOptions) => {
      const { notice, date, events, industry } = options;
      const ways = [notice, events, industry?.includes('=')].filter(Boolean);
      if (ways.length !== 1)
        command.error('error: give one of --events, --industry with a loss, and --notice');
      if (Boolean(notice) !== Boolean(date))
        command.error('error: --notice and --date go together');
      await terminal.call('book.open', { file });
      if (!notice || !date) return estimate(terminal, event, options);
      const saved = await terminal.call('events.notice', { event, date, file: notice });
      terminal.print(options, saved, () => `Wrote ${saved.path}`);
    });
}
