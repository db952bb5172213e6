// One sheet: a recipe is inferred for each of its kinds, applied, and accounted for.
import { unique } from '@domain/basics/collections';
import type { Currency } from '@domain/basics/money';
import { columnLetter } from '@domain/basics/spelling';
import type { RowKind } from '@domain/facts/types';
import { filledTexts, textOf } from '../sheets/sheet';
import type { Choice } from './choices';
import { SPECS } from './columns';
import { type FoundTable, kindsStatedFor } from './find-tables';
import { READING_RULES } from './kinds';
import { isComplete } from './layout/header';
import { isSecurity } from './layout/look-alikes';
import type { Remembered } from './memory';
import type { ImportOptions } from './options';
import type { ImportPart } from './part';
import { KeptChoices } from './kept-choices';
import {
  accountForColumns,
  differencesFromTotals,
  notesOnUnread,
  recordsAboveBody,
  unsignedSections,
} from './recipe/account';
import { accountNamed } from './recipe/account-named';
import { apply } from './recipe/apply';
import { infer, type Inference } from './recipe/infer';
import { columnsRead } from './recipe/recipe';
import { marksOf } from './senders';
import { shownChoices } from './shown-choices';

export interface TableRequest {
  /** Each with its sheet and kind. */
  choices: Choice[];
  options: ImportOptions;
  base: Currency;
  fileName: string;
  isOnlySheet: boolean;
}

const ROWS_SAMPLED = 100;

/** The parts of one sheet, and what the book should remember of it once they are imported. */
export function readTable(
  table: FoundTable,
  request: TableRequest,
): { parts: ImportPart[]; toRemember: Remembered } {
  const { sheet, header, kinds, remembered } = table;
  const { options, base, fileName } = request;
  const stated = request.choices.filter((choice) => choice.sheet === sheet.name);
  const kept = new KeptChoices(
    remembered,
    header.below,
    marksOf(header.above.flatMap(filledTexts), fileName),
  );
  const isOnlyTable = request.isOnlySheet && kinds.length === 1;

  const inferences = kinds.map((kind) => {
    const own = stated.filter((choice) => choice.kind === kind);
    const named = accountNamed(SPECS[kind], header.above, sheet.name, fileName);
    const choices = [...kept.recall(kind, own, named), ...own];
    return infer({
      sheet,
      header,
      kind,
      choices,
      base,
      named,
      isOnlyTable,
      openingDate: options.openingDate,
    });
  });

  // The sheet's columns are asked about once, whichever kinds are read from it.
  const asker = inferences.find(({ recipe }) => !SPECS[recipe.kind].isMarketData);
  const unread = asker
    ? accountForColumns(asker, inferences)
    : { questions: [], kept: inferences[0].choices.ofType('meaning') };
  asker?.questions.unshift(...unread.questions);
  for (const inference of inferences) kept.keep(inference, unread.kept);

  const source = [fileName, sheet.name].filter(Boolean).join(', ');
  return {
    parts: inferences.map((inference) => partOf(inference, inferences, table)),
    toRemember: {
      ...kept.toRemember(kinds),
      source,
      kinds: kindsToRemember(table, inferences, stated, options),
    },
  };
}

function partOf(
  inference: Inference,
  ofSheet: Inference[],
  { sheet, kinds, shown }: FoundTable,
): ImportPart {
  const { recipe, header, body, choices, said, cautions } = inference;
  const { kind, fields, across, footnotes } = recipe;
  const read = inference.isReadable ? apply(recipe, sheet) : [];
  const {
    rows,
    differences = [],
    questions = [],
  } = READING_RULES[kind]?.prove?.(read, inference) ?? { rows: read };
  const used = ofSheet.flatMap((each) =>
    [...columnsRead(each.recipe)].filter((index) => index !== undefined),
  );
  const sample = body.records.slice(0, ROWS_SAMPLED);
  return {
    kind,
    sheet: sheet.name,
    recipe: { fields, across, footnotes },
    headings: header.headings.map(({ title, index }) => ({
      letter: columnLetter(index),
      title,
      example: textOf(sample.find(({ cells }) => cells[index])?.cells[index]),
    })),
    units: Object.fromEntries(Object.keys(fields).map((name) => [name, choices.scaleOf(name)])),
    choices: shownChoices(
      said.filter((each) => each.type !== 'ignore' || !used.includes(each.heading as number)),
      recipe,
    ),
    offers: shown.filter((other) => !kinds.includes(other)),
    addsOnly: isSecurity(kind) && (kinds.length > 1 || shown.includes('prices')),
    rows,
    errors: [...inference.errors, ...recordsAboveBody(inference)],
    questions: [...inference.questions, ...questions],
    differences: [
      ...differences,
      ...differencesFromTotals(inference, rows),
      ...(kinds.length === 1 ? unsignedSections(inference, rows) : []),
    ],
    acceptsDifferences: choices.ofType('accept').length > 0,
    cautions,
    notes: unique([...inference.notes, ...notesOnUnread(inference, ofSheet)]),
  };
}

function kindsToRemember(
  { sheet, kinds, shown, remembered }: FoundTable,
  inferences: Inference[],
  stated: Choice[],
  options: ImportOptions,
): RowKind[] | undefined {
  const isStated =
    kindsStatedFor(sheet, options) ?? options.also ?? stated.find(({ type }) => type === 'column');
  const wasNeeded = options.kind && inferences.some(({ unaided }) => !isComplete(unaided));
  if (!isStated && !wasNeeded) return remembered.kinds;
  // Seeding the list of bonds is done once: next week the sheet is prices again.
  const isSeed = kinds.includes('bonds') && shown.includes('prices') && !kinds.includes('trades');
  return isSeed ? ['prices'] : kinds;
}
