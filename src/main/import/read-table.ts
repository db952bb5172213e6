// One sheet, read with what the user says now and with what the book remembers of its headings.
import type { Currency } from '@domain/basics/money';
import type { RowKind } from '@domain/facts/types';
import { filledTexts, type SheetRow, textOf } from '../sheets/sheet';
import { accountNamed } from './bank/titles';
import { type Choice, Choices, describeChoice, keyOfChoice } from './choices';
import { SPECS } from './columns';
import { type FoundTable, kindsStatedFor } from './find-tables';
import { ANSWERS, type Answers, type KeptChoice, type Remembered } from './memory';
import type { ImportOptions } from './options';
import type { ImportPart } from './part';

import { readWithAnswers } from './earlier-answers';
import { brokerOf, type Marks, marksOf, withSender } from './senders';

export interface TableRequest {
  /** Each with its sheet and kind. */
  choices: Choice[];
  options: ImportOptions;
  base: Currency;
  fileName: string;
  isOnlySheet: boolean;
}

/** The parts of one sheet, and what the book should remember of it once they are imported. */
export function readTable(
  table: FoundTable,
  request: TableRequest,
): { parts: ImportPart[]; toRemember: Remembered } {
  const { sheet, header, kinds, shown, remembered } = table;
  const { options, base } = request;
  const marks = marksOf(header.above.flatMap(filledTexts), request.fileName);
  const rows = new RowNames(header.below);
  const stated = request.choices.filter((choice) => choice.sheet === sheet.name);
  const forgotten = new Set(
    stated.flatMap((choice) => (choice.type === 'forget' ? choice.key : [])),
  );
  const answers = pick(remembered.answers, (option) => !forgotten.has(option));
  const kept = remembered.choices.filter(({ kind }) => kind && !kinds.includes(kind));
  let { senders } = remembered;

  const parts = kinds.map((kind): ImportPart => {
    const own = stated.filter((choice) => choice.kind === kind);
    const named = accountNamed(kind, header.above, sheet.name, request.fileName);
    // The last file with these headings may have been another account's.
    const recalled = recall(remembered, kind, rows, marks, options).filter(
      (choice) => !(named.currency && choice.type === 'value' && choice.column === 'currency'),
    );
    const choices = new Choices([...recalled, ...own]);
    const siblings = kinds.filter((other) => other !== kind);
    const isOnlyTable = request.isOnlySheet && siblings.length === 0;
    const partRequest = {
      sheet,
      header,
      kind,
      choices: choices.all,
      options,
      base,
      siblings,
      isOnlyTable,
      named,
    };
    const { part, answered } = readWithAnswers(partRequest, answers);

    const broker =
      choices.valueFor('broker') ??
      (kind === 'prices' && !('broker' in part.mapping) ? options.broker : undefined);
    if (broker) senders = withSender(senders, { broker, ...marks });
    kept.push(
      ...choices.all
        .filter((choice) => isLasting(choice, kind))
        .map((choice) => rows.toKeep(choice)),
    );

    const titles = header.headings.map(({ title }) => title);
    const shownChoices = choices.all.map((choice) => ({
      key: keyOfChoice(choice),
      text: describeChoice(choice, SPECS[kind].columns, titles),
      isRemembered: recalled.includes(choice),
    }));
    return {
      ...part,
      choices: [...shownChoices, ...answered],
      offers: shown.filter((other) => !kinds.includes(other)),
      addsOnly:
        (kind === 'bonds' || kind === 'securities') &&
        (siblings.length > 0 || shown.includes('prices')),
    };
  });

  const toRemember: Remembered = {
    version: 2,
    kinds: kindsToRemember(table, stated, options),
    choices: kept,
    answers: { ...answers, ...pick(options, () => true) },
    senders,
  };
  return { parts, toRemember };
}

function pick(from: Answers, isWanted: (option: keyof Answers) => boolean): Answers {
  const options = ANSWERS.filter((option) => from[option] !== undefined && isWanted(option));
  return Object.fromEntries(options.map((option) => [option, from[option]]));
}

/** An option that is stated now comes before a choice that was made on the same point before. */
function recall(
  { choices, senders }: Remembered,
  kind: RowKind,
  rows: RowNames,
  marks: Marks,
  options: ImportOptions,
): Choice[] {
  const isOverruled = (choice: Choice): boolean => {
    if (choice.type === 'column')
      return (choice.column === 'date' || choice.column === 'broker') && !!options[choice.column];
    if (choice.type !== 'unit') return false;
    const type = SPECS[kind].columns.find(({ name }) => name === choice.column)?.type;
    return (type === 'rate' && !!options.rates) || (type === 'amount' && !!options.amounts);
  };
  const recalled = choices
    .filter((choice) => choice.kind === kind && !isOverruled(choice))
    .flatMap((choice) => rows.recalled(choice));
  const broker = kind === 'prices' && !options.broker ? brokerOf(marks, senders) : undefined;
  return broker ? [...recalled, { type: 'value', column: 'broker', value: broker }] : recalled;
}

/** A date, a figure for every row, or a word on prices near 1 or on costs, holds for one file only. */
function isLasting(choice: Choice, kind: RowKind): boolean {
  if (choice.type === 'unit') return !['points', 'costs', 'income'].includes(choice.unit);
  if (choice.type !== 'value') return true;
  const type = SPECS[kind].columns.find(({ name }) => name === choice.column)?.type;
  // The next statement with these headings may be another account's.
  if (choice.column === 'account') return false;
  return choice.column !== 'broker' && !['date', 'amount', 'price', 'number'].includes(type ?? '');
}

function kindsToRemember(
  { sheet, kinds, shown, remembered }: FoundTable,
  stated: Choice[],
  options: ImportOptions,
): RowKind[] | undefined {
  const isStated =
    kindsStatedFor(sheet, options) ?? options.also ?? stated.find(({ type }) => type === 'column');
  if (!isStated) return remembered.kinds;
  // Seeding the list of bonds is done once: next week the sheet is prices again.
  const isSeed = kinds.includes('bonds') && shown.includes('prices') && !kinds.includes('trades');
  return isSeed ? ['prices'] : kinds;
}

/** Names a row by its cells, and by how many equal rows stand above it. */
class RowNames {
  private byLine?: Map<number, string>;

  constructor(private readonly rows: SheetRow[]) {}

  toKeep({ sheet: _sheet, ...choice }: Choice): KeptChoice {
    return 'line' in choice ? { ...choice, cells: this.names().get(choice.line) } : choice;
  }

  recalled(choice: KeptChoice): Choice[] {
    if (!('line' in choice)) return [choice];
    const found = [...this.names()].find(([, name]) => name === choice.cells);
    return found ? [{ ...choice, line: found[0] }] : [];
  }

  private names(): Map<number, string> {
    const counts = new Map<string, number>();
    this.byLine ??= new Map(
      this.rows.map(({ line, cells }) => {
        const text = JSON.stringify(cells.map(textOf));
        counts.set(text, (counts.get(text) ?? 0) + 1);
        return [line, `${counts.get(text)} ${text}`];
      }),
    );
    return this.byLine;
  }
}
