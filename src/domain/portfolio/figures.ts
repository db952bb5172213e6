// A portfolio's risk as money, with contributions that add up to their totals exactly.
import { groupBy } from '../basics/collections';
import { type Big, big, type Decimal, fromNumber, sum } from '../basics/decimal';
import { type Currency, moneyText, roundMoney } from '../basics/money';
import { type Base, shareOf } from './base';
import { type PositionAtRisk, isOnTable } from '../holdings/stake';
import {
  LOSS_MEASURES,
  type LossMeasure,
  type LossMeasures,
  type MeasuredRisk,
  type Measures,
  type RiskContribution,
  TAIL_MEASURES,
} from './measure';

const SHARED_OUT = ['income', 'expectedLoss', ...TAIL_MEASURES] as const;
export const AMOUNTS = ['income', 'expectedLoss', 'expectedGain', ...TAIL_MEASURES] as const;

export type AmountName = (typeof AMOUNTS)[number];
export type Contribution = Record<(typeof SHARED_OUT)[number], Decimal>;

export const AMOUNT_LABELS: Record<AmountName, string> = {
  income: 'Return with no loss',
  expectedLoss: 'Expected loss',
  expectedGain: 'Expected return',
  var100: 'VaR 1 in 100',
  tvar100: 'TVaR 1 in 100',
  var250: 'VaR 1 in 250',
  tvar250: 'TVaR 1 in 250',
};

export const LOSS_LABELS: Record<LossMeasure, string> = { ...AMOUNT_LABELS, mean: 'Mean' };

/** `share` is of the base: null if that is nothing. */
export interface RiskAmount {
  amount: Decimal;
  share: number | null;
}

export type LossFigures = Record<LossMeasure, RiskAmount>;

/** A VaR or TVaR is a fall from the day's marks, so one below 0 is a gain. */
export interface RiskFigures extends Record<AmountName, RiskAmount> {
  chanceOfLoss: number;
  /** Further claims and lost principal, less recoveries, before any premium or coupon. */
  claims: LossFigures;
  curve: { returnPeriod: number; fall: RiskAmount; claims: RiskAmount }[];
}

export interface PositionRisk extends Contribution, Pick<PositionAtRisk, 'id' | 'name' | 'basis'> {
  table: string | null;
}

export interface PerilRisk extends Contribution {
  peril: string;
}

export interface Scale {
  currency: Currency;
  base: Base;
}

/** A record with an entry for each of `names`. */
export function eachOf<Name extends string, Value>(
  names: readonly Name[],
  valueOf: (name: Name) => Value,
): Record<Name, Value> {
  return Object.fromEntries(names.map((name) => [name, valueOf(name)])) as Record<Name, Value>;
}

export function figureOf(value: number | Decimal, { currency, base }: Scale): RiskAmount {
  const amount = moneyText(typeof value === 'number' ? fromNumber(value) : big(value), currency);
  return { amount, share: shareOf(amount, base.amount) };
}

export function lossFiguresOf(measures: LossMeasures, scale: Scale): LossFigures {
  return eachOf(LOSS_MEASURES, (name) => figureOf(measures[name], scale));
}

export function figuresOf(measures: Measures, scale: Scale): RiskFigures {
  return {
    ...eachOf(AMOUNTS, (name) => figureOf(measures[name], scale)),
    chanceOfLoss: measures.chanceOfLoss,
    claims: lossFiguresOf(measures.claims, scale),
    curve: measures.curve.map(({ returnPeriod, fall, claims }) => ({
      returnPeriod,
      fall: figureOf(fall, scale),
      claims: figureOf(claims, scale),
    })),
  };
}

export function positionRisks(
  risk: MeasuredRisk,
  held: PositionAtRisk[],
  scale: Scale,
): PositionRisk[] {
  const byId = contributions(risk, ({ id }) => id, scale);
  // A renewal is listed with the position that it follows.
  const rows = [...groupBy(held, ({ id }) => id).values()].map(([holding]) => ({
    id: holding.id,
    name: holding.name,
    basis: holding.basis,
    table: isOnTable(holding) ? holding.table.name : null,
    ...(byId.get(holding.id) as Contribution),
  }));
  return rows.sort(byTail);
}

export function perilRisks(risk: MeasuredRisk, scale: Scale): PerilRisk[] {
  const byPeril = contributions(risk, ({ peril }) => peril, scale);
  return [...byPeril].map(([peril, contribution]) => ({ peril, ...contribution })).sort(byTail);
}

function byTail(a: Contribution, b: Contribution): number {
  return big(b.tvar100).cmp(a.tvar100);
}

function contributions(
  { parts, book }: MeasuredRisk,
  keyOf: (part: RiskContribution) => string,
  { currency }: Scale,
): Map<string, Contribution> {
  const groups = [...groupBy(parts, keyOf)];
  const columns = eachOf(SHARED_OUT, (name) => {
    const amounts = groups.map(([, all]) => all.reduce((total, part) => total + part[name], 0));
    return roundedToTotal(amounts, book[name], currency);
  });
  return new Map(
    groups.map(([key], row) => [key, eachOf(SHARED_OUT, (name) => columns[name][row])]),
  );
}

/** The largest part takes what rounding the others leaves over. */
function roundedToTotal(amounts: number[], total: number, currency: Currency): Decimal[] {
  const round = (amount: number): Big => roundMoney(fromNumber(amount), currency);
  const parts = amounts.map(round);
  const sizes = amounts.map(Math.abs);
  const largest = sizes.indexOf(Math.max(...sizes));
  const leftOver = round(total).minus(sum(parts));
  return parts.map((part, index) =>
    moneyText(index === largest ? part.plus(leftOver) : part, currency),
  );
}
