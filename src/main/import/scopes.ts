// Which of a file's tables each of the user's choices is for.
import { unique } from '@domain/basics/collections';
import type { Message } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import { headingChosen, noSuchHeading } from '../sheets/recipe/match';
import { type Choice, isOfSheet, unitsOf } from './choices';
import { readColumnsOf } from './columns';
import type { FoundTable } from './find-tables';

interface Target {
  table: FoundTable;
  kind: RowKind;
}

function isInScope(choice: Choice, { table, kind }: Target): boolean {
  const { sheet } = choice;
  const kinds = isOfSheet(choice) ? table.kinds : [kind];
  if (choice.kind)
    return kinds.includes(choice.kind) && (sheet ?? table.sheet.name) === table.sheet.name;
  return (
    sheet === undefined ||
    [table.sheet.name.trim().toLowerCase(), ...kinds].includes(sheet.trim().toLowerCase())
  );
}

function headingOf(choice: Choice): number | string | undefined {
  return ('heading' in choice ? choice.heading : undefined) ?? undefined;
}

function targetsOf(choice: Choice, targets: Target[]): Target[] | Message {
  const inScope = targets.filter((target) => isInScope(choice, target));
  if (inScope.length === 0) {
    // A choice that was made for one kind lapses when the sheet is read as another.
    if (choice.kind) return [];
    return { cause: `No sheet or kind "${choice.sheet}" is read.`, remedy: 'Check its spelling.' };
  }
  const field = 'column' in choice ? choice.column : undefined;
  const columns = inScope.flatMap(({ kind }) => readColumnsOf(kind));
  const column = columns.find(({ name }) => name === field);
  if (field !== undefined && !column) {
    const remedy = `Use one of: ${unique(columns.map(({ name }) => name)).join(', ')}.`;
    return { field, cause: 'This kind of file has no such column.', remedy };
  }
  if (column && choice.type === 'unit' && !unitsOf(column).includes(choice.unit)) {
    const units = unitsOf(column).join(', ');
    const remedy = units ? `Use one of: ${units}.` : 'It takes no unit.';
    return { field, cause: `It cannot be in ${choice.unit}.`, remedy };
  }

  const having = inScope.filter(
    ({ kind }) => !field || readColumnsOf(kind).some(({ name }) => name === field),
  );
  const heading = headingOf(choice);
  const headed = having.filter(({ table }) =>
    table.header.headings.some(
      ({ title }) => typeof heading === 'string' && title.toLowerCase() === heading.toLowerCase(),
    ),
  );
  if (headed.length > 0) return headed;
  const [{ table }] = having;
  if (
    heading !== undefined &&
    !having.some((each) => headingChosen(each.table.header.headings, heading))
  )
    return noSuchHeading(heading, field);
  if (!('line' in choice) && heading === undefined) return having;
  if (having.some((each) => each.table !== table))
    return {
      field,
      cause: 'More than one sheet could be meant.',
      remedy: `Put the sheet first, as in "${table.sheet.name}!…".`,
    };
  if (!('line' in choice) || table.header.below.some(({ line }) => line === choice.line))
    return having;
  return {
    cause: `There is no row ${choice.line} below the headings.`,
    remedy: 'Number the rows as the spreadsheet does.',
  };
}

/** Gives each choice the sheet and kind of every table that it is for, and its heading's position. */
export function scoped(
  choices: Choice[],
  tables: FoundTable[],
): { choices: Choice[]; errors: Message[] } {
  const targets = tables.flatMap((table) => table.kinds.map((kind) => ({ table, kind })));
  const found = choices.map((choice) => [choice, targetsOf(choice, targets)] as const);
  const placed = found.flatMap(([choice, some]) =>
    (Array.isArray(some) ? some : []).map(({ table, kind }): Choice => {
      const named = headingOf(choice);
      const heading = named === undefined ? undefined : headingChosen(table.header.headings, named);
      const isByName = choice.type === 'ignore' && typeof named === 'string';
      return {
        ...choice,
        ...(isByName && { isByName }),
        ...(heading && { heading: heading.index }),
        sheet: table.sheet.name,
        kind,
      };
    }),
  );
  return {
    choices: placed,
    errors: found.flatMap(([, some]) => (Array.isArray(some) ? [] : some)),
  };
}
