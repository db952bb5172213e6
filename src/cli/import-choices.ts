// The flags for what the window's preview lets a user choose.
import { type Command, InvalidArgumentError } from 'commander';
import type { RowKind } from '@domain/facts/types';
import { type Choice, type ColumnUnit, UNIT_LABELS } from '@main/import/choices';
import { ROW_KINDS } from '@main/import/columns';
import type { ImportOptions } from '@main/import/options';
import { EFFECTS } from '@main/sheets/recipe/unread';
import {
  choiceParser,
  type ColumnFlags,
  columnOptionsIn,
  withColumnOptions,
} from './import-columns';

export interface ChoiceFlags extends ColumnFlags, Pick<ImportOptions, 'also' | 'forget'> {
  set?: Choice[];
  unit?: Choice[];
  map?: Choice[];
  mean?: Choice[];
  cell?: Choice[];
  skipRow?: Choice[];
  sheetAs?: ImportOptions['kinds'];
}

interface Flag {
  usage: string;
  help: string;
  pattern: RegExp;
  example: string;
  choice(parts: string[]): Choice;
}

const NAME_AND_VALUE = /^(\w+)=(.*)$/;
const UNITS = Object.keys(UNIT_LABELS);

const FLAGS: Flag[] = [
  {
    usage: '--set <name=value>',
    help: 'give every row this value',
    pattern: NAME_AND_VALUE,
    example: '--set currency=USD',
    choice: ([column, value]) => ({ type: 'value', column, value }),
  },
  {
    usage: '--unit <name=unit>',
    help: `the unit of a column: ${UNITS.join(', ')}`,
    pattern: NAME_AND_VALUE,
    example: '--unit spread=basis-points',
    choice: ([column, unit]) => ({
      type: 'unit',
      column,
      unit: oneOf(unit.replace(/^bps?$/, 'basis-points'), UNITS) as ColumnUnit,
    }),
  },
  {
    usage: '--map <name:word=value>',
    help: 'what a word in a column stands for',
    pattern: /^(\w+):(.*)=(.*)$/,
    example: '--map "type:Top layer=occurrence"',
    choice: ([column, written, value]) => ({ type: 'word', column, written, value }),
  },
  {
    usage: '--mean <heading:word=effect>',
    help: `what a word in an unread column does to its row, or with no word its figures: ${EFFECTS.join(', ')}`,
    pattern: /^(.+?)(?::(.+))?=(\w+)$/,
    example: '--mean Status:Cancelled=omit',
    choice: ([heading, written, effect]) => ({
      type: 'meaning',
      heading,
      written,
      value: oneOf(effect, written ? ['keep', 'omit', 'out', 'in'] : ['keep', 'add', 'deduct']),
    }),
  },
  {
    usage: '--cell <row:name=value>',
    help: 'correct one cell',
    pattern: /^([A-Z]+)?([1-9]\d*):(\w+)=(.*)$/,
    example: '--cell 7:limit=5m',
    choice: ([letter, line, column, value]) => ({
      type: 'cell',
      column,
      line: Number(line),
      letter,
      value,
    }),
  },
  {
    usage: '--skip-row <row>',
    help: 'leave a row out',
    pattern: /^([A-Z]+)?([1-9]\d*)$/,
    example: '--skip-row 7',
    choice: ([letter, line]) => ({ type: 'omit', line: Number(line), letter }),
  },
];

function oneOf<Name extends string>(text: string, names: Name[]): Name {
  const name = names.find((each) => each === text);
  if (!name) throw new InvalidArgumentError(`Use one of: ${names.join(', ')}.`);
  return name;
}

function addSheet(text: string, earlier: ImportOptions['kinds']): ImportOptions['kinds'] {
  const [, sheet, kinds] = /^(.+)=(.*)$/.exec(text) ?? [];
  if (!sheet) throw new InvalidArgumentError('Write it as in --sheet-as Holdings=bonds,trades.');
  const named = kinds.split(',').filter(Boolean);
  return { ...earlier, [sheet]: named.map((kind) => oneOf(kind, ROW_KINDS)) };
}

export function withChoiceOptions(command: Command): Command {
  withColumnOptions(command);
  for (const { usage, help, pattern, example, choice } of FLAGS)
    command.option(usage, help, choiceParser(pattern, example, choice));
  const addKind = (text: string, earlier: RowKind[] = []): RowKind[] => [
    ...earlier,
    oneOf(text, ROW_KINDS),
  ];
  return command
    .option('--also <kind>', "read this kind too, as bonds from a broker's sheet", addKind)
    .option('--sheet-as <sheet=kinds>', 'what one sheet of several holds, if anything', addSheet)
    .option('--forget', 'drop what the book remembers of these headings');
}

export function choicesOf(
  flags: ChoiceFlags,
): Pick<ImportOptions, 'choices' | 'kinds' | 'also' | 'forget'> {
  const { set, unit, map, mean, cell, skipRow, sheetAs, also, forget } = flags;
  const { choices: ofColumns, acceptDifferences } = columnOptionsIn(flags);
  const choices = [ofColumns, set, unit, map, mean, cell, skipRow].flatMap(
    (some): Choice[] => some ?? [],
  );
  if (acceptDifferences) choices.push({ type: 'accept' });
  return { choices, kinds: sheetAs, also, forget };
}
