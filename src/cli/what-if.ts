import { type Command, Option } from 'commander';
import { describeMessage } from '@domain/basics/refusal';
import { money, PERCENT, PRICE } from '@domain/basics/table';
import { type ScenarioChange, CHANGE_TYPES, type ChangeType } from '@domain/what-if/scenario';
import type { ScenarioResult } from '@main/what-if/scenarios';
import { addPair, nameAndValue } from './options';
import { printStorm, type StormOptions } from './storm';
import type { Terminal } from './terminal';
import { sideBySide, textTable } from './text-table';

interface WhatIfOptions extends StormOptions {
  date?: string;
  moveTo?: string;
  scenario?: string;
  save?: string;
  replace?: boolean;
  compare?: string[] | true;
  remove?: string;
}

const CHANGE_FLAGS: Record<ChangeType, [value: string, help: string]> = {
  loss: ['contract=amount[@event]', "an event's whole loss, before the contract's terms"],
  event: [
    'table=id[@year]',
    'an event of a loss table, which hits every position in its catalogue',
  ],
  multiple: ['segment=multiple', 'a market multiple'],
  price: ['bond=price', "a bond's price"],
  'write-down': ['bond=factor', "the part of a bond's principal that is left"],
  fx: ['currency=rate', 'base currency for one unit'],
};

/** The options that make no sense beside `--compare` or `--remove`. */
const OF_ONE_SCENARIO = [
  'moveTo',
  'scenario',
  'save',
  'loss',
  'event',
  'multiple',
  'price',
  'writeDown',
  'fx',
];

function changeOf(type: ChangeType, text: string): ScenarioChange {
  const [subject, rest] = nameAndValue(text);
  const [, value, after] = /^([^@]*)@(.+)$/.exec(rest) ?? [];
  if (after && type === 'loss') return { type, subject, value, event: after };
  if (after && type === 'event') return { type, subject, value, year: Number(after) };
  return { type, subject, value: rest };
}

function resultText(result: ScenarioResult): string {
  const format = money(result.currency);
  const seriesColumns = [
    { key: 'name', label: 'Series' },
    { key: 'pool', label: 'Pool' },
    { key: 'before', label: 'Before', format: PRICE },
    { key: 'after', label: 'After', format: PRICE },
    { key: 'change', label: 'Change', format: PERCENT },
  ];
  const positionColumns = [
    { key: 'id', label: 'Position' },
    { key: 'before', label: 'Before', format },
    { key: 'after', label: 'After', format },
    { key: 'change', label: 'Change', format },
    { key: 'trappedAfter', label: 'Trapped', format },
    { key: 'pocketed', label: 'Side pocket' },
  ];
  const moved = result.positions
    .filter((position) => position.moved)
    .map((position) => ({ ...position, pocketed: position.pocketed ? 'yes' : '' }));
  const texts = [
    ...(result.series.length > 0 ? [textTable(seriesColumns, result.series)] : []),
    ...(moved.length > 0 ? [textTable(positionColumns, moved)] : []),
  ];
  return [result.summary, ...texts].join('\n\n');
}

async function compare(terminal: Terminal, date: string, options: WhatIfOptions): Promise<void> {
  const names = Array.isArray(options.compare) ? options.compare : undefined;
  const { summary, rows, scenarios } = await terminal.call('scenarios.compare', { date, names });
  for (const { name, errors } of scenarios) {
    for (const message of errors)
      terminal.warn(`"${name}" cannot run. ${describeMessage(message)}`);
  }
  terminal.print(options, { date, summary, scenarios }, () => {
    if (rows.length === 0) return summary;
    const columns = [
      { key: 'label', label: '' },
      ...sideBySide(['Now', ...scenarios.map(({ name }) => name)]),
    ];
    const lines = rows.map(({ label, now, cells }) => ({ label, ...[now, ...cells] }));
    return `${summary}\n\n${textTable(columns, lines)}`;
  });
}

async function run(
  terminal: Terminal,
  date: string,
  typed: ScenarioChange[],
  options: WhatIfOptions,
): Promise<void> {
  const { scenario: name } = options;
  const saved = name ? await terminal.call('scenarios.open', { name }) : undefined;
  const scenario = {
    moveTo: options.moveTo ?? saved?.moveTo,
    changes: [...(saved?.changes ?? []), ...typed],
  };
  const result = await terminal.call('scenarios.run', { date, ...scenario });
  if (options.save !== undefined) {
    await terminal.call('scenarios.save', {
      name: options.save,
      replace: options.replace,
      ...scenario,
    });
  }
  for (const caution of result.cautions) terminal.warn(caution);
  terminal.print(options, result, () => resultText(result));
}

export function addWhatIf(program: Command, terminal: Terminal): void {
  const typed: ScenarioChange[] = [];
  const whatIf = program
    .command('what-if')
    .description('value the book as it would be after some changes, without recording them')
    .argument('<book>')
    .option('--date <day>', 'the day to start from, as YYYY-MM-DD (default: today)')
    .option('--move-to <day>', 'the day on which the changes happen, if another');
  for (const type of CHANGE_TYPES) {
    const [value, help] = CHANGE_FLAGS[type];
    whatIf.option(`--${type} <${value}>`, help, (text) => typed.push(changeOf(type, text)));
  }

  whatIf
    .option('--scenario <name>', 'start from a saved scenario')
    .option('--save <name>', 'save the scenario in the book')
    .option('--replace', 'let --save replace a scenario of that name')
    .addOption(
      new Option('--compare [names...]', 'set saved scenarios side by side').conflicts(
        OF_ONE_SCENARIO,
      ),
    )
    .addOption(
      new Option('--remove <name>', 'remove a saved scenario').conflicts([
        ...OF_ONE_SCENARIO,
        'compare',
      ]),
    )
    .addOption(
      new Option(
        '--industry <table[=loss]>',
        'a storm of that industry loss or range, or with none, a ladder of them',
      ).conflicts([...OF_ONE_SCENARIO, 'compare', 'remove']),
    )
    .addOption(
      new Option('--events <file>', "a storm like those on a vendor's list").conflicts([
        ...OF_ONE_SCENARIO,
        'compare',
        'remove',
      ]),
    )
    .option('--peril <name>', "take only the industry table's events of one peril")
    .option(
      '--lost <position=amount>',
      "the fund's own loss where the storm's catalogue does not reach",
      addPair,
    )
    .action(async (file: string, options: WhatIfOptions) => {
      const hasSize = options.industry?.includes('=');
      if (options.events && hasSize) whatIf.error('error: give --events or a loss, and not both');
      if (options.lost && !hasSize && !options.events) {
        whatIf.error('error: --lost needs --events, or --industry with a table and a loss');
      }
      await terminal.call('book.open', { file });
      const date = options.date ?? terminal.session.today();
      if (options.industry ?? options.events) return printStorm(terminal, date, options);
      if (options.compare) return compare(terminal, date, options);
      if (options.remove === undefined) return run(terminal, date, typed, options);
      const removed = await terminal.call('scenarios.remove', { name: options.remove });
      terminal.print(options, removed, () => `Removed "${removed.name}".`);
    });
}
