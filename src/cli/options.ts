// Options and parsers that several subcommands share.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { countIn } from '@domain/basics/typed-figures';

/** Every subcommand takes `--json`. */
export interface Printing {
  json?: boolean;
}

export function choice(flags: string, help: string, values: readonly string[]): Option {
  return new Option(flags, help).choices(values);
}

export function wholeNumber(text: string): number {
  const count = countIn(text);
  if (count !== undefined && !Number.isNaN(count)) return count;
  throw new InvalidArgumentError('Give a whole number.');
}

/** Splits at the last `=`, since a name may hold one and a figure cannot. */
export function nameAndValue(text: string): [string, string] {
  const at = text.lastIndexOf('=');
  if (at < 0) throw new InvalidArgumentError('Write a name, an equals sign and a value.');
  return [text.slice(0, at), text.slice(at + 1)];
}

/** Collects an option that is given once for each `name=value`. */
export function addPair(text: string, pairs: [string, string][] = []): [string, string][] {
  return [...pairs, nameAndValue(text)];
}

export interface PeriodOptions extends Printing {
  date: string;
  from?: string;
}

/** A subcommand that reads a run of a book's NAVs. */
export function periodCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .argument('<book>')
    .requiredOption('--date <day>', 'the last day, as YYYY-MM-DD')
    .option('--from <day>', "the first day, if not that of the fund's year");
}
