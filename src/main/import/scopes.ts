// Which of a file's tables each of the user's choices is for.
import type { Message } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import { type Choice, unitsOf } from './choices';
import { SPECS } from './columns';
import type { FoundTable } from './find-tables';
import { rateColumnsIn } from './layout/rate-columns';

interface Target {
  table: FoundTable;
  kind: RowKind;
}

function isInScope({ sheet, kind }: Choice, target: Target): boolean {
  if (kind)
    return kind === target.kind && (sheet ?? target.table.sheet.name) === target.table.sheet.name;
  const names = [target.table.sheet.name.trim().toLowerCase(), target.kind];
  return sheet === undefined || names.includes(sheet.trim().toLowerCase());
}

function targetsOf(choice: Choice, targets: Target[]): Target[] | Message {
  const inScope = targets.filter((target) => isInScope(choice, target));
  if (inScope.length === 0) {
    // A choice that was made for one kind lapses when the sheet is read as another.
    if (choice.kind) return [];
    return { cause: `No sheet or kind "${choice.sheet}" is read.`, remedy: 'Check its spelling.' };
  }
  const field = 'column' in choice ? choice.column : undefined;
  const columns = inScope.flatMap(({ kind }) => SPECS[kind].columns);
  const column = columns.find(({ name }) => name === field);
  if (field !== undefined && !column) {
    const remedy = `Use one of: ${[...new Set(columns.map(({ name }) => name))].join(', ')}.`;
    return { field, cause: 'This kind of file has no such column.', remedy };
  }
  if (column && choice.type === 'unit' && !unitsOf(column).includes(choice.unit)) {
    const units = unitsOf(column).join(', ');
    return {
      field,
      cause: `It cannot be in ${choice.unit}.`,
      remedy: units ? `Use one of: ${units}.` : 'It takes no unit.',
    };
  }

  const having = inScope.filter(
    ({ kind }) => !field || SPECS[kind].columns.some(({ name }) => name === field),
  );
  const headed = having.filter(({ table }) => hasHeading(choice, table));
  if (headed.length > 0) return headed;
  const isByPosition = 'line' in choice || (choice.type === 'column' && choice.heading !== null);
  if (!isByPosition || having.every(({ table }) => table === having[0].table)) return having;
  const cause = 'More than one sheet could be meant.';
  return { field, cause, remedy: `Put the sheet first, as in "${having[0].table.sheet.name}!…".` };
}

function hasHeading(choice: Choice, { header }: FoundTable): boolean {
  if (choice.type !== 'column' || typeof choice.heading !== 'string') return false;
  const wanted = choice.heading.toLowerCase();
  return header.headings.some(({ title }) => title.toLowerCase() === wanted);
}

function isAcross({ header, kinds }: FoundTable): boolean {
  return kinds.includes('fx') && rateColumnsIn(header.headings).length > 1;
}

function missingRow(choice: Choice, { table }: Target): Message[] {
  if (choice.type === 'cell' && !choice.letter && choice.column === 'rate' && isAcross(table)) {
    const cause = `Row ${choice.line} has a rate for each of several currencies.`;
    return [
      { cause, remedy: `Give the cell's column too, as in --cell B${choice.line}:rate=1.25.` },
    ];
  }
  if (!('line' in choice) || table.header.below.some(({ line }) => line === choice.line)) return [];
  const cause = `There is no row ${choice.line} below the headings.`;
  return [{ cause, remedy: 'Number the rows as the spreadsheet does.' }];
}

/** Gives each choice the sheet and kind of every table that it is for. */
export function scoped(
  choices: Choice[],
  tables: FoundTable[],
): { choices: Choice[]; errors: Message[] } {
  const targets = tables.flatMap((table) => table.kinds.map((kind) => ({ table, kind })));
  const errors: Message[] = [];
  const placed = choices.flatMap((choice) => {
    const found = targetsOf(choice, targets);
    errors.push(
      ...(Array.isArray(found)
        ? found.slice(0, 1).flatMap((each) => missingRow(choice, each))
        : [found]),
    );
    return Array.isArray(found)
      ? found.map(({ table, kind }) => ({ ...choice, sheet: table.sheet.name, kind }))
      : [];
  });
  return { choices: placed, errors };
}
