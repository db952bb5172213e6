// "Our limit" is the fund's share of the limit, where a book keeps the whole layer and the share.
import { big, ZERO } from '@domain/basics/decimal';
import { formatPercent } from '@domain/basics/format';
import { isHeaded } from '../../sheets/recipe/match';
import { textOf } from '../../sheets/sheet';
import { isBlank, readCell } from '../cells/read-cell';
import { columnOf, SPECS } from '../columns';
import type { ImportField } from '../columns/column';
import { basisIn } from '../recipe/basis';
import { fedColumns, type Proposal, spareHeadings } from '../recipe/proposal';
import type { OtherColumn } from '../recipe/recipe';
import { said, SHARE_PLACES } from '../recipe/shares';
import { figureOf, reject, type TypedRow } from '../typed-row';
import { checkExpectedLoss } from './expected-loss';
import { proposeRateOnLine, takePremium } from './rate-on-line';
import type { Reading, ReadingRules } from './rules';

const SHARE = columnOf('contracts', 'share');
/** A share that is shown to two decimals of a percent may be out by this much. */
const ROUNDING = big('0.00005');

const INSTALMENTS = {
  annual: '1',
  annually: '1',
  'semi-annual': '2',
  'semi-annually': '2',
  'half-yearly': '2',
  quarterly: '4',
  monthly: '12',
};

function proposeOwnShares(proposal: Proposal): void {
  const { match, recipe, choices, notes } = proposal;
  const amounts = fedColumns(match).filter(([{ keptAt }]) => keptAt);
  const titles: string[] = [];
  for (const [{ name, ownShare = [] }, heading] of amounts) {
    const isOurs = isHeaded(heading, ownShare) || basisIn(heading.title) === 'own-share';
    const basis =
      said(proposal, name, 'own-share', 'whole-layer') ?? (isOurs ? 'own-share' : undefined);
    const ours =
      basis === 'own-share'
        ? heading
        : spareHeadings(proposal).find((each) => isHeaded(each, ownShare));
    const isLimitOurs = recipe.fields.limit.asWritten?.basis === 'own-share';
    const isUnclear = isLimitOurs && ownShare.length > 0 && !ours && !heading.title.includes('100');
    recipe.fields[name].asWritten = {
      column: name,
      title: heading.title,
      basis: basis ?? (isUnclear ? 'unclear' : undefined),
    };
    if (ours && ours !== heading)
      recipe.fields[name].ours = { column: ours.index, unit: ours.unit };
    if (ours) titles.push(`"${ours.title}"`);
  }
  if (titles.length === 0) return;
  const hasShare =
    Object.values(recipe.fields).some(({ ours }) => ours) ||
    match.sources.has('share') ||
    choices.valueFor('share');
  notes.push(
    hasShare
      ? `${titles.join(' and ')}: the fund's share. The layer is booked at 100%, with that share.`
      : `${titles.join(' and ')}: the file gives no share, so the fund's part is booked as the whole layer, and losses must be on that basis.`,
  );
}

function takeShare(row: TypedRow, reading: Reading): void {
  const { recipe, record, sources } = reading;
  let isKnown = !isBlank(sources.share.cell, SHARE);
  for (const column of SPECS.contracts.columns) {
    const { ours } = recipe.fields[column.name];
    if (
      !ours ||
      sources.share.stated ||
      isBlank(record.cells[ours.column], { ...column, isRequired: false })
    )
      continue;
    compareWithWhole(row, reading, column, ours, isKnown);
    isKnown = true;
  }
  const parts = row.asWritten?.filter(({ basis }) => basis === 'own-share') ?? [];
  if (isKnown || parts.length === 0 || recipe.fields.limit.asWritten?.basis === 'own-share') return;
  reject(row, SHARE, {
    cause:
      "An amount is the fund's part and the limit is the whole layer's, but there is no share.",
    remedy: "Give the fund's share.",
  });
}

/** Gives the row its share from the fund's part of an amount, or checks the one that it has. */
function compareWithWhole(
  row: TypedRow,
  { recipe, record, sources }: Reading,
  column: ImportField,
  { column: index, unit }: OtherColumn,
  isKnown: boolean,
): void {
  const [cell, title] = [record.cells[index], recipe.titles[index]];
  const { style } = recipe.fields[column.name];
  const [whole, stated] = [figureOf(row, column), figureOf(row, SHARE)];
  const ours = readCell(cell, column, { ...style, unit });
  if (typeof ours !== 'string') {
    const cause = `"${textOf(cell)}" under "${title}" cannot be read as an amount.`;
    return reject(row, SHARE, { cause, remedy: "Give the fund's share." });
  }
  if (!whole?.gt(ZERO) || !stated) return;
  const implied = big(ours).div(whole).round(SHARE_PLACES);
  if (!isKnown) {
    row.values.share = implied.toFixed();
    sources.share = { ...sources.share, cell: row.values.share };
  }
  // The fund's premium may well be net of brokerage, so only its limit can contradict a share.
  else if (column.name === 'limit' && implied.minus(stated).abs().gt(ROUNDING)) {
    const [is, written] = [implied, stated].map((each) => formatPercent(each.toFixed()));
    const cause = `"${title}" is ${is} of the limit, but the share is ${written}.`;
    reject(row, SHARE, { cause, remedy: 'Correct one of the three.' });
  }
}

export const contracts: ReadingRules = {
  propose(proposal) {
    proposeOwnShares(proposal);
    proposeRateOnLine(proposal);
    const { instalments } = proposal.recipe.fields;
    if (proposal.match.sources.has('instalments'))
      instalments.words = { ...INSTALMENTS, ...instalments.words };
  },
  finish(row, reading) {
    takePremium(row, reading);
    takeShare(row, reading);
    checkExpectedLoss(row, reading.sources.expected_loss, [
      'premium',
      'limit',
      'inception',
      'expiry',
    ]);
  },
};
