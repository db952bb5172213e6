// The flags that account for a file's columns and totals, in rows and loss tables alike.
import { type Command, InvalidArgumentError } from 'commander';

type ColumnChoice = { sheet?: string } & (
  { type: 'column'; column: string; heading: string | null } | { type: 'ignore'; heading?: string }
);

export interface ColumnFlags {
  column?: ColumnChoice[];
  ignore?: ColumnChoice[];
  ignoreOthers?: boolean;
  acceptDifferences?: boolean;
}

/** As in a spreadsheet's formulas, `Deals!` before a choice names its sheet. */
export function choiceParser<Choice>(
  pattern: RegExp,
  example: string,
  choice: (parts: string[]) => Choice,
): (text: string, earlier?: Choice[]) => Choice[] {
  return (text, earlier = []) => {
    const [, sheet, rest] = /^(?:([^=:]+?)!(?=.))?(.*)$/.exec(text) ?? [];
    const parts = pattern.exec(rest);
    if (!parts) throw new InvalidArgumentError(`Write it as in ${example}.`);
    return [...earlier, { ...choice(parts.slice(1)), sheet }];
  };
}

export function withColumnOptions(command: Command): Command {
  const column = choiceParser<ColumnChoice>(
    /^(\w+)=(.*)$/,
    '--column limit="Layer size"',
    ([name, heading]) => ({ type: 'column', column: name, heading: heading || null }),
  );
  const ignore = choiceParser<ColumnChoice>(/^(.+)$/, '--ignore Status', ([heading]) => ({
    type: 'ignore',
    heading,
  }));
  return command
    .option('--column <name=heading>', 'take a column from this heading or letter, or none', column)
    .option('--ignore <heading>', 'a column that changes no figure, by heading or letter', ignore)
    .option('--ignore-others', 'no column that is left unread changes a figure')
    .option('--accept-differences', 'import rows that disagree with a total, balance or value');
}

export function columnOptionsIn(flags: ColumnFlags): {
  choices: ColumnChoice[];
  acceptDifferences?: boolean;
} {
  const { column = [], ignore = [], ignoreOthers, acceptDifferences } = flags;
  const others: ColumnChoice[] = ignoreOthers ? [{ type: 'ignore' }] : [];
  return { choices: [...column, ...ignore, ...others], acceptDifferences };
}
