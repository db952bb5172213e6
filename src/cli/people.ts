import { type Command, Option } from 'commander';
import type { TwoCredentials } from '@main/people/people';
import type { Printing } from './options';
import { Passphrases } from './passphrases';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface PeopleOptions extends Printing {
  add?: string;
  reset?: string;
  remove?: string;
  removeAll?: boolean;
  by?: string;
  approvedBy?: string;
  reason?: string;
}

const CHANGES = ['add', 'reset', 'remove', 'removeAll'];

type Names = Pick<TwoCredentials, 'by' | 'approvedBy'>;

/** Asks for the passphrase of each name if `hasPeople`, and then for a new one for `newFor`. */
export async function askFor(
  { by, approvedBy }: Names,
  hasPeople: boolean,
  newFor?: string,
): Promise<TwoCredentials & { newPassphrase: string }> {
  const passphrases = new Passphrases();
  const ask = async (name?: string): Promise<string | undefined> =>
    hasPeople && name !== undefined ? passphrases.ask(`${name}'s passphrase`) : undefined;
  try {
    const passphrase = await ask(by);
    const approverPassphrase = await ask(approvedBy);
    const newPassphrase = newFor ? await passphrases.askNew(newFor) : '';
    return { by, passphrase, approvedBy, approverPassphrase, newPassphrase };
  } finally {
    passphrases.close();
  }
}

async function hasPeople(terminal: Terminal): Promise<boolean> {
  return (await terminal.call('people.list', {})).length > 0;
}

export async function credentialsOf(
  terminal: Terminal,
  by: string | undefined,
): Promise<{ by?: string; passphrase?: string }> {
  return { by, passphrase: (await askFor({ by }, await hasPeople(terminal))).passphrase };
}

async function change(
  terminal: Terminal,
  options: PeopleOptions,
): Promise<{ summary: string } | undefined> {
  const { add, reset, remove, removeAll, by, reason = '' } = options;
  if (add !== undefined) {
    const given = await askFor(options, await hasPeople(terminal), add);
    return terminal.call('people.add', { name: add, ...given });
  }
  if (reset !== undefined) {
    const given = await askFor(options, await hasPeople(terminal), reset);
    return terminal.call('people.reset', { name: reset, reason, ...given });
  }
  if (remove !== undefined) {
    const given = await credentialsOf(terminal, by);
    return terminal.call('people.remove', { name: remove, reason, ...given });
  }
  if (!removeAll) return undefined;
  if (by) terminal.user = by;
  return terminal.call('people.removeAll', { reason });
}

function changeOption(flags: string, help: string): Option {
  const option = new Option(flags, help);
  return option.conflicts(CHANGES.filter((name) => name !== option.attributeName()));
}

export function addPeople(program: Command, terminal: Terminal): void {
  program
    .command('people')
    .description("list or change the people who sign the book's NAVs")
    .argument('<book>')
    .addOption(changeOption('--add <name>', 'add a person'))
    .addOption(changeOption('--reset <name>', 'give a person a new passphrase and key'))
    .addOption(changeOption('--remove <name>', 'remove a person'))
    .addOption(changeOption('--remove-all', 'remove everyone, when every passphrase is lost'))
    .option('--by <name>', "which of the book's people vouches for the change")
    .option('--approved-by <name>', 'the second person who vouches for a new key')
    .option('--reason <text>', 'why a person is reset or removed')
    .action(async (file: string, options: PeopleOptions, subcommand: Command) => {
      const needsReason = options.reset ?? options.remove ?? options.removeAll;
      if (needsReason && !options.reason) subcommand.error('error: give --reason');
      await terminal.call('book.open', { file });
      const done = await change(terminal, options);
      const people = await terminal.call('people.list', {});
      terminal.print(options, { people }, () => {
        if (done) return `${done.summary}.`;
        if (people.length === 0) return 'This book has no people.';
        return textTable(
          [
            { key: 'name', label: 'Name' },
            { key: 'key', label: 'Key' },
            { key: 'vouchedBy', label: 'Vouched for by' },
          ],
          people,
        );
      });
    });
}
