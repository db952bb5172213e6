import { backupCommands } from './backups';
import { bookCommands } from './book';
import type { Context } from '../session/context';
import type { Command } from './command';
import { calendarCommands } from './calendars';
import { curveCommands } from './curves';
import { dealCommands } from './deals';
import { importCommands } from './import';
import { recipeCommands } from './recipes';
import { rowCommands } from './rows';
import { settingsCommands } from './settings';
import { undoCommands } from './undo';
import { labCommands } from './lab';
import { reconcileCommands } from './reconcile';
import { reportCommands } from './reports';
import { tableCommands } from './tables';
import { towerCommands } from './tower';
import { trustCommands } from './trusts';
import { journalCommands } from './journals';
import { ledgerCommands } from './ledger';
import { markCommands } from './marks';
import { navCommands } from './nav';
import { overviewCommands } from './overview';
import { positionCommands } from './positions';
import { sampleCommands } from './sample';
import { eventCommands } from './events';
import { historyCommands } from './history';
import { investorCommands } from './investors';
import { peopleCommands } from './people';
import { restoreCommands } from './restore';
import { reportSetCommands } from './report-set';
import { planCommands } from './plans';
import { pocketCommands } from './pockets';
import { reviewCommands } from './review';
import { strikeCommands } from './strikes';
import { takeOnCommands } from './take-on';
import { whatIfCommands } from './what-if';

/** Everything a user can do. The window's and the command line's types are inferred from it. */
export const commands = {
  ...bookCommands,
  ...calendarCommands,
  ...curveCommands,
  ...backupCommands,
  ...restoreCommands,
  ...importCommands,
  ...recipeCommands,
  ...rowCommands,
  ...settingsCommands,
  ...undoCommands,
  ...labCommands,
  ...tableCommands,
  ...reconcileCommands,
  ...reportCommands,
  ...trustCommands,
  ...journalCommands,
  ...ledgerCommands,
  ...markCommands,
  ...navCommands,
  ...overviewCommands,
  ...positionCommands,
  ...towerCommands,
  ...sampleCommands,
  ...historyCommands,
  ...investorCommands,
  ...peopleCommands,
  ...reportSetCommands,
  ...eventCommands,
  ...pocketCommands,
  ...reviewCommands,
  ...strikeCommands,
  ...takeOnCommands,
  ...whatIfCommands,
  ...dealCommands,
  ...planCommands,
};

export type CommandName = keyof typeof commands;
export type InputOf<Name extends CommandName> = Parameters<(typeof commands)[Name]>[1];
export type ResultOf<Name extends CommandName> = Awaited<ReturnType<(typeof commands)[Name]>>;

export function isCommandName(name: unknown): name is CommandName {
  return typeof name === 'string' && Object.hasOwn(commands, name);
}

export function execute<Name extends CommandName>(
  context: Context,
  name: Name,
  input: InputOf<Name>,
): Promise<ResultOf<Name>> {
  const run = commands[name] as Command<InputOf<Name>, ResultOf<Name>>;
  return run(context, input);
}
