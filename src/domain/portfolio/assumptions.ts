// What was modelled, assumed and left out in measuring a portfolio's risk.
import { groupBy, unique } from '../basics/collections';
import { formatCount, formatFirstFew } from '../basics/format';
import type { Outlook } from '../holdings/outlook';
import {
  type PositionAtRisk,
  isOnTable,
  isRetrocession,
  type LeftOut,
  perilsOrTable,
} from '../holdings/stake';
import type { PositionsAtRisk } from './holdings';
import { sourceName } from './source';
import type { Dependence } from './trial-set';

export interface Assumption {
  status: 'modelled' | 'assumed' | 'left-out';
  text: string;
}

const WHY_LEFT_OUT: Record<LeftOut['reason'], string> = {
  'no-expected-loss':
    'Positions with no expected loss in the book, so that the true risk is higher',
  matured: 'Bonds that are held past their maturity, which no new event can reach',
};

const OUTSIDE =
  'Changes to losses already reported, moves in prices and currencies, fees, and interest on collateral.';

export function leftOutTexts(leftOut: readonly LeftOut[]): string[] {
  return [...groupBy(leftOut, ({ reason }) => reason)].map(
    ([reason, all]) => `${WHY_LEFT_OUT[reason]}: ${formatFirstFew(all.map(({ id }) => id))}.`,
  );
}

/** Each position once, without its renewal. */
function positionsAmong(held: readonly PositionAtRisk[]): PositionAtRisk[] {
  return [...groupBy(held, ({ id }) => id).values()].map(([first]) => first);
}

export function renewalCautions(held: readonly PositionAtRisk[], outlook: Outlook): string[] {
  const bound = held.filter(({ isBound, isCopy }) => isBound && !isCopy);
  const copies = held.filter(({ isCopy }) => isCopy);
  const renewals = outlook.endings.map(({ by }) => by);
  const doubtful = bound.filter(
    ({ id, side, basis }) =>
      basis !== 'own-claims' &&
      !renewals.includes(id) &&
      copies.some((copy) => copy.id !== id && copy.side === side),
  );
  if (doubtful.length === 0) return [];
  const ids = formatFirstFew(doubtful.map(({ id }) => id));
  return [
    `These deals are bound, and are like no position that ends, so they count as new business: ${ids}. If one is a renewal, say what it renews.`,
  ];
}

/** With no peril to share, they are independent although the choice reads "together". */
export function unlinkedCautions({
  held,
  dependence,
}: PositionsAtRisk & { dependence: Dependence }): string[] {
  const unnamed = held.filter(isOnTable).flatMap(({ perils, table }) => {
    const [{ curve }] = perilsOrTable([], table);
    return perils.some(({ name }) => name === curve) ? curve : [];
  });
  const names = unique(unnamed);
  if (dependence === 'independent' || names.length < 2) return [];
  return [
    `These have positions that name no peril, so they are taken to be independent: ${formatFirstFew(names)}. If one storm can hit several, the tail is understated. Give the tables one catalogue, or the positions their perils.`,
  ];
}

function renewalTexts({ renews, endings }: Outlook): string[] {
  if (!renews) return [];
  const pairs = endings.flatMap(({ of, by }) => (by === undefined ? [] : `${by} for ${of}`));
  const lapsing = endings.flatMap(({ of, by }) => (by === undefined ? of : []));
  const sentences = [
    'Each position that ends is followed by a copy on the same terms.',
    pairs.length > 0 && `These deals take the place of a copy: ${pairs.join(', ')}.`,
    lapsing.length > 0 && `These lapse: ${lapsing.join(', ')}.`,
  ];
  return [sentences.filter(Boolean).join(' ')];
}

export function assumptionsOf(
  basis: PositionsAtRisk & { dependence: Dependence },
  outlook: Outlook,
): Assumption[] {
  const having = (status: Assumption['status'], texts: string[]): Assumption[] =>
    texts.map((text) => ({ status, text }));
  const held = positionsAmong(basis.held);
  return [
    ...having('modelled', tableTexts(held)),
    ...having('assumed', [...shapeTexts(held), ...linkTexts(held, basis.dependence)]),
    ...having('assumed', renewalTexts(outlook)),
    ...having('left-out', [...leftOutTexts(basis.leftOut), OUTSIDE]),
  ];
}

function tableTexts(held: readonly PositionAtRisk[]): string[] {
  const bySource = groupBy(held.filter(isOnTable), ({ table }) => sourceName(table));
  return [...bySource.values()].map((positions) => {
    const { name, catalogue, years } = positions[0].table;
    const on = catalogue === undefined ? `on "${name}"` : `in the catalogue "${catalogue}"`;
    const over =
      years === undefined
        ? 'years drawn from its event rates'
        : `its ${formatCount(years, 'simulated year')}`;
    const meet = positions.length === 1 ? 'meets the' : 'meet the same';
    return `${formatCount(positions.length, 'position')} ${on} ${meet} events, over ${over}.`;
  });
}

function shapeTexts(held: readonly PositionAtRisk[]): string[] {
  const tabled = held.filter(isOnTable);
  const retrocession = held.filter(isRetrocession).map(({ id }) => id);
  const assumed = held.filter((holding) => !isOnTable(holding)).filter(({ cover }) => !cover);
  const partial = assumed.filter(({ severity }) => severity < 1).length;
  const count = (wanted: PositionAtRisk['basis']): number =>
    assumed.filter(({ basis, severity }) => basis === wanted && severity === 1).length;
  return [
    count('curve') > 0 &&
      `${formatCount(count('curve'), 'contract')} on curves: each loses one whole limit or nothing, with the chance that gives its expected loss.`,
    count('bond') > 0 &&
      `${formatCount(count('bond'), 'bond')}: each loses all of its principal or nothing (if distressed, its market value), and if lost pays half of the spread that is left.`,
    count('participation') > 0 &&
      `${formatCount(count('participation'), 'participation')}: each loses all of its value or nothing, which overstates its tail.`,
    retrocession.length > 0 &&
      `Retrocession pays on the sum of the fund’s other claims in its term, so it rests on every assumption about them: ${formatFirstFew(retrocession)}.`,
    partial > 0 &&
      `${formatCount(partial, 'position')} with an attachment probability: the chance of a larger loss falls in a straight line from it.`,
    tabled.some(({ table, perils }) => !table.perils && perils.length > 1) &&
      'A table does not say which peril an event is, so its positions are split by their peril weights.',
    tabled.some(({ exposure }) => exposure.paysFrom) &&
      'An aggregate bond with no loss reported in its risk year is eroded by each trial’s own events since its anniversary.',
  ].filter((text) => text !== false);
}

/** A catalogue or a table is one source of loss, and so is each position that has none. */
export function sourcesOf(holdings: readonly PositionAtRisk[]): string[] {
  const own = holdings.filter((each) => !isRetrocession(each));
  return unique(own.map((each) => (isOnTable(each) ? sourceName(each.table) : each.id)));
}

/** Whether the choice of dependence matters. */
export function assumesLinks(holdings: readonly PositionAtRisk[]): boolean {
  return sourcesOf(holdings).length > 1;
}

function linkTexts(held: readonly PositionAtRisk[], dependence: Dependence): string[] {
  if (!assumesLinks(held)) return [];
  const link =
    dependence === 'independent'
      ? 'Separate tables, and positions on no table, are independent, even within a peril. One storm can hit several, so this understates the tail.'
      : `Separate tables, and positions on no table, have their worst outcomes together within a peril while both are on risk. Perils are independent. A peril is a seasonal curve: all that is on "flat" counts as one, and so do the two US hurricane curves. A table goes with its positions’ main peril, or alone if they name none.`;
  const join =
    'Tables that one model simulated need no such assumption: give them one catalogue, under Data.';
  const tabled = held.filter(isOnTable);
  const couldJoin =
    sourcesOf(tabled).length > unique(tabled.map(({ table }) => table.years)).length;
  return couldJoin ? [`${link} ${join}`] : [link];
}
