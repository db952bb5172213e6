import { Command, CommanderError } from 'commander';
import { describeMessage, type Message, Refusal } from '@domain/basics/refusal';
import { codeOf } from '@main/files/error-code';
import type { WorkerPool } from '@main/jobs/worker-pool';
import { description, version } from '../../package.json';
import { Terminal } from './terminal';

const EXIT_REFUSED = 1;
const EXIT_USAGE = 2;
/** Unlike a refusal, this does not promise that the book is unchanged. */
const EXIT_FAILED = 3;

/** A form's fields, by the options that give them. A passphrase has none, and its cause names it. */
const OPTIONS = new Map([
  ['by', '--by'],
  ['approvedBy', '--approved-by'],
  ['acceptWarnings', undefined],
  ['passphrase', undefined],
  ['approverPassphrase', undefined],
  ['newPassphrase', undefined],
]);

function describeForTerminal(message: Message): string {
  const { field = '' } = message;
  // A scenario's message has its change for a place, and the form's path to it adds nothing.
  if (field.startsWith('changes.')) return describeMessage({ ...message, field: undefined });
  return describeMessage(OPTIONS.has(field) ? { ...message, field: OPTIONS.get(field) } : message);
}

type Subcommand = (program: Command, terminal: Terminal) => void;

/** A reader that has gone, as `head` does, undoes none of the work. Other lost output is a failure. */
function outliveClosedOutput(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error) => {
    if (['EPIPE', 'EOF'].includes(codeOf(error))) return;
    process.stderr.write(
      `The work is done, but its output could not be written (${codeOf(error)}).\n`,
    );
    process.once('exit', () => (process.exitCode = EXIT_FAILED));
  });
}

/** Runs the command line with these subcommands, and gives its exit code. */
export async function runWith(
  subcommands: Subcommand[],
  argv: string[],
  workers: WorkerPool,
): Promise<number> {
  outliveClosedOutput();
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
    if (!(error instanceof Refusal)) {
      console.error(error);
      return EXIT_FAILED;
    }
    terminal.warn(error.errors.map(describeForTerminal).join('\n'));
    return terminal.session.hasWritten ? EXIT_FAILED : EXIT_REFUSED;
  } finally {
    terminal.close();
  }
}
