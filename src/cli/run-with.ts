import { Command, CommanderError } from 'commander';
import { Refusal } from '@domain/basics/refusal';
import type { WorkerPool } from '@main/jobs/worker-pool';
import { description, version } from '../../package.json';
import { Terminal } from './terminal';

const EXIT_REFUSED = 1;
const EXIT_USAGE = 2;

type Subcommand = (program: Command, terminal: Terminal) => void;

/** Runs the command line with these subcommands, and gives its exit code. */
export async function runWith(
  subcommands: Subcommand[],
  argv: string[],
  workers: WorkerPool,
): Promise<number> {
  const terminal = new Terminal(workers);
  const program = new Command('perilbook').description(description).version(version);
  program.exitOverride().showHelpAfterError('(add --help to see the usage)');
  for (const add of subcommands) add(program, terminal);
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
