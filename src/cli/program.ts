import { Command, CommanderError } from 'commander';
import { Refusal } from '@domain/basics/refusal';
import type { WorkerPool } from '@main/jobs/worker-pool';
import { description, version } from '../../package.json';
import { addExport } from './export';
import { addBackups } from './backups';
import { addDemo } from './demo';
import { addHistory } from './history';
import { addImport } from './import';
import { addInit } from './init';
import { addLab } from './lab';
import { addLosses } from './losses';
import { addMarks } from './marks';
import { addNav } from './nav';
import { addRestate } from './restate';
import { addApprove, addStrike } from './strike';
import { addReport } from './report';
import { addRisk } from './risk';
import { Terminal } from './terminal';
import { addVerify } from './verify';
import { addWhatIf } from './what-if';

const EXIT_REFUSED = 1;
const EXIT_USAGE = 2;

/** In the order that the help lists them. */
const SUBCOMMANDS = [
  addDemo,
  addInit,
  addImport,
  addExport,
  addMarks,
  addNav,
  addApprove,
  addStrike,
  addRestate,
  addReport,
  addVerify,
  addHistory,
  addBackups,
  addLosses,
  addWhatIf,
  addRisk,
  addLab,
];

/** Runs the command line, and gives its exit code. */
export async function runProgram(argv: string[], workers: WorkerPool): Promise<number> {
  const terminal = new Terminal(workers);
  const program = new Command('perilbook').description(description).version(version);
  program.exitOverride().showHelpAfterError('(add --help to see the usage)');
  for (const add of SUBCOMMANDS) add(program, terminal);
  for (const subcommand of program.commands) subcommand.option('--json', 'print one JSON document');

  try {
    await program.parseAsync(argv);
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_USAGE;
    if (!(error instanceof Refusal)) throw error;
    terminal.warn(error.message);
    return EXIT_REFUSED;
  } finally {
    terminal.close();
  }
}
