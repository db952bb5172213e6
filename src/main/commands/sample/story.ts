// The invented fund's two years, as the commands that its administrator would have run.
import { join } from 'node:path';
import type { Day } from '@domain/basics/day';
import type { RowKind } from '@domain/facts/types';
import type { GivenReasons } from '@domain/nav/reasons';
import type { Context } from '../../session/context';
import type { Cataloguing } from '../../tables/catalogues';
import { importCommands } from '../import';
import { strikeCommands } from '../strikes';
import { tableCommands } from '../tables';
import { whatIfCommands } from '../what-if';
import type { SavedScenario } from '../../what-if/saved';
import { SCENARIOS } from './scenarios';

export interface StoryStep {
  label: string;
  /** `inputs` is the folder that holds the sample's files. */
  run(context: Context, inputs: string): Promise<unknown>;
}

const APPROVER = 'Head of valuation';

/** Each after those that it refers to. A kind's file has the kind's name. */
const KINDS: RowKind[] = [
  'classes',
  'investors',
  'fx',
  'indexes',
  'rates',
  'market',
  'contracts',
  'participations',
  'statements',
  'events',
  'losses',
  'remodels',
  'premiums',
  'trust-statements',
  'collateral',
  'bonds',
  'securities',
  'trades',
  'prices',
  'writedowns',
  'exchanges',
  'dealing',
  'pockets',
  'cash',
  'bank-balances',
];

type TableOptions = Cataloguing & { years?: number };

const ATLANTIC = { catalogue: 'Atlantic wind' };

function loadTable(name: string, file: string, options: TableOptions): StoryStep {
  return {
    label: 'Loading the loss tables',
    run: (context, inputs) =>
      tableCommands['tables.import'](context, { name, ...options, file: join(inputs, file) }),
  };
}

function importRows(kind: RowKind, file = `${kind}.csv`, reason?: string): StoryStep {
  return {
    label: `Importing ${file}`,
    run: (context, inputs) =>
      importCommands['import.apply'](context, { kind, reason, file: join(inputs, file) }),
  };
}

function approve(date: Day): StoryStep {
  return {
    label: 'Approving the NAVs',
    run: (context) => strikeCommands['nav.approve'](context, { date, by: APPROVER }),
  };
}

function strikeUpTo(
  upTo: Day,
  acceptWarnings?: string,
  reasons?: GivenReasons['byCode'],
): StoryStep[] {
  const strike: StoryStep = {
    label: 'Striking the weekly NAVs',
    run: (context) => strikeCommands['nav.strikeDue'](context, { upTo, acceptWarnings, reasons }),
  };
  return [approve(upTo), strike];
}

function restate(from: Day, reason: string): StoryStep {
  return {
    label: 'Restating',
    run: (context) => strikeCommands['nav.restate'](context, { from, reason }),
  };
}

function saveScenario(scenario: SavedScenario): StoryStep {
  return {
    label: 'Saving some scenarios',
    run: (context) => whatIfCommands['scenarios.save'](context, scenario),
  };
}

const MISTYPED = 'The euro rate of 30 June was typed as 1.2110, and should have been 1.1210.';
const UNCERTAIN = 'The valuation committee agrees that the loss is too uncertain to deal at.';
const ERODED = 'The losses have only eroded deductibles, and the marks allow for that.';

export const STORY: StoryStep[] = [
  loadTable('Worldwide', 'worldwide-year-table.csv', { years: 1000 }),
  loadTable('Gulf wind', 'gulf-wind-event-table.csv', ATLANTIC),
  loadTable('Florida wind', 'florida-wind-event-table.csv', ATLANTIC),
  loadTable('US wind industry', 'us-wind-industry-event-table.csv', {
    ...ATLANTIC,
    industry: true,
  }),
  ...KINDS.map((kind) => importRows(kind)),
  ...strikeUpTo('2024-06-30'),
  ...strikeUpTo('2024-12-31'),
  ...strikeUpTo('2025-07-04', ERODED),
  importRows('fx', 'fx-correction.csv', MISTYPED),
  approve('2025-07-04'),
  restate('2025-06-30', MISTYPED),
  ...strikeUpTo('2025-11-30', 'The other losses are too small to pocket.', {
    'pocket-opens': UNCERTAIN,
    'lone-price-move':
      'Both brokers confirm their bids, which follow the news of Hurricane Mirage.',
  }),
  ...strikeUpTo('2025-12-31', 'The other losses are too small to pocket.', {
    'pocket-opens': UNCERTAIN,
    'model-price': 'Neither broker quotes Blefuscu Re.',
  }),
  ...SCENARIOS.map(saveScenario),
  importRows('candidates'),
];
