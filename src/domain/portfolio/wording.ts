// A portfolio's risk in plain words, with all that was assumed to reach it.
import { groupBy, unique } from '../basics/collections';
import { big, isZero, ZERO } from '../basics/decimal';
import { formatCount, formatFirstFew, formatPercent } from '../basics/format';
import { sizeOf, sizeWithShare } from '../what-if/base';
import { perilOrder } from './assumed-losses';
import type { Figure, RiskFigures, Scale } from './figures';
import { type Holding, isOnTable, type LeftOut } from '../holdings/stake';
import type { Trade } from './measure';
import type { Dependence } from './trial-set';

export interface Assumption {
  status: 'modelled' | 'assumed' | 'left-out';
  text: string;
}

const WHY_LEFT_OUT: Record<LeftOut['reason'], string> = {
  'no-expected-loss': 'Bonds with no expected loss in the book, so that the true risk is higher',
  distressed: 'Bonds whose price signals a loss, which no expected loss describes',
  'not-begun': 'Contracts that have not begun',
};

export function riskSummary(figures: RiskFigures, { currency, base }: Scale): string {
  const size = ({ amount }: Figure): string => sizeWithShare(amount, currency, base);
  const { var100, expectedLoss, chanceOfLoss } = figures;
  const tail = ZERO.lt(var100.amount)
    ? `The fund has a 1 in 100 chance of losing ${size(var100)} or more`
    : `Even at 1 in 100 the fund gains ${size(var100)}`;
  return (
    `${tail} before its positions run off. The expected loss is ${size(expectedLoss)}, ` +
    `and the chance of losing money is ${formatPercent(chanceOfLoss, 1)}.`
  );
}

/** So that no headline passes an assumption off as a modelled result. */
export function relianceSentences(held: readonly Holding[], assumedShare: number | null): string[] {
  if (!held.some(isOnTable)) {
    return ['No loss table models it: the tail is assumed from expected losses.'];
  }
  if (assumedShare) {
    const share = formatPercent(assumedShare, assumedShare < 0.01 ? 2 : 0);
    return [`The tail is partly assumed: ${share} of the expected loss has no loss table.`];
  }
  return assumesLinks(held) ? ['How its loss tables move together is assumed.'] : [];
}

export function tradeSummary(gain: Figure, tvar: Figure, { currency, base }: Scale): string {
  const moves = ({ amount }: Figure, size: string, what: string): string => {
    if (isZero(big(amount))) return `leaves ${what} as it is`;
    return `${ZERO.lt(amount) ? 'raises' : 'lowers'} ${what} by ${size}`;
  };
  const onGain = moves(gain, sizeWithShare(gain.amount, currency, base), 'the expected return');
  const onTail = moves(tvar, sizeOf(tvar.amount, currency), 'the 1 in 100 TVaR');
  return `It ${onGain}, and ${onTail}.`;
}

export function leftOutTexts(leftOut: readonly LeftOut[]): string[] {
  return [...groupBy(leftOut, ({ reason }) => reason)].map(
    ([reason, all]) => `${WHY_LEFT_OUT[reason]}: ${formatFirstFew(all.map(({ id }) => id))}.`,
  );
}

export function assumptionsOf(
  held: readonly Holding[],
  leftOut: readonly LeftOut[],
  dependence: Dependence,
): Assumption[] {
  const having = (status: Assumption['status'], texts: string[]): Assumption[] =>
    texts.map((text) => ({ status, text }));
  const outside =
    'Changes to losses already reported, moves in prices and currencies, fees, and interest on collateral.';
  return [
    ...having('modelled', tableTexts(held)),
    ...having('assumed', [...shapeTexts(held), ...linkTexts(held, dependence)]),
    ...having('left-out', [...leftOutTexts(leftOut), outside]),
  ];
}

function tableTexts(held: readonly Holding[]): string[] {
  const byTable = groupBy(held.filter(isOnTable), ({ exposure }) => exposure.table.name);
  return [...byTable].map(([name, contracts]) => {
    const { years } = contracts[0].exposure.table;
    const over =
      contracts[0].basis === 'year-table'
        ? `its ${formatCount(years ?? 0, 'simulated year')}`
        : 'years drawn from its event rates';
    const meet = contracts.length === 1 ? 'meets the' : 'meet the same';
    return `${formatCount(contracts.length, 'contract')} on "${name}" ${meet} events, over ${over}.`;
  });
}

function shapeTexts(held: readonly Holding[]): string[] {
  const count = (basis: Holding['basis']): number =>
    held.filter((holding) => holding.basis === basis).length;
  const isSplit = held.some((holding) => isOnTable(holding) && holding.perils.length > 1);
  return [
    count('curve') > 0 &&
      `${formatCount(count('curve'), 'contract')} on curves: each loses one whole limit or nothing, with the chance that gives its expected loss.`,
    count('bond') > 0 &&
      `${formatCount(count('bond'), 'bond')}: each loses all of its principal or nothing by maturity, and if lost pays half of the spread that is left.`,
    isSplit &&
      'A table does not say which peril an event is, so its contracts are split by their peril weights.',
  ].filter((text) => text !== false);
}

/** A table is one source of loss, and so is each position that has none. */
function sourcesOf(holdings: readonly Holding[]): string[] {
  return unique(
    holdings.map((each) => (isOnTable(each) ? `table ${each.exposure.table.name}` : each.id)),
  );
}

/** Whether the choice of dependence matters. */
export function assumesLinks(holdings: readonly Holding[]): boolean {
  return sourcesOf(holdings).length > 1;
}

function linkTexts(held: readonly Holding[], dependence: Dependence): string[] {
  if (!assumesLinks(held)) return [];
  if (dependence === 'independent') {
    return [
      'Separate tables, curve contracts and bonds are independent, even within a peril. One storm can hit several, so this understates the tail.',
    ];
  }
  return [
    'Separate tables, curve contracts and bonds have their worst outcomes together within a peril, and perils are independent. A peril is a seasonal curve: all that is on "flat" counts as one, and so do the two US hurricane curves. A table goes with its contracts’ main peril, or alone if they name none.',
  ];
}

/** How far the candidate's effect on the tail is modelled. */
export function tradeAssumption(
  trade: Trade,
  held: readonly Holding[],
  dependence: Dependence,
): Assumption {
  const assumed = (text: string): Assumption => ({ status: 'assumed', text });
  if ('retrocession' in trade) {
    return assumed(
      'The cover pays on the sum of the fund’s further claims until its positions run off, so its value rests on every assumption about them.',
    );
  }
  const { holding, side } = trade;
  if (isOnTable(holding) && sourcesOf(held).includes(sourcesOf([holding])[0])) {
    const rest = assumesLinks(held) ? ' Its link to the rest of the book is assumed.' : '';
    const text = `The candidate meets the same events as the fund’s contracts on "${holding.exposure.table.name}".${rest}`;
    return { status: 'modelled', text };
  }
  const unlinked = 'No loss table links the candidate to the book, so it is taken to';
  if (dependence === 'independent') return assumed(`${unlinked} be independent of it.`);
  const perilsHeld = new Set(
    held.flatMap(({ perils }) => perils.map(({ name }) => perilOrder(name))),
  );
  if (!holding.perils.some(({ name }) => perilsHeld.has(perilOrder(name)))) {
    return assumed(
      'No position names a peril of the candidate’s, so it is taken to be independent of the book.',
    );
  }
  const flattery = side < 0 ? ' That ignores basis risk, and flatters a hedge.' : '';
  return assumed(`${unlinked} be hit in the book’s worst outcomes for its perils.${flattery}`);
}
