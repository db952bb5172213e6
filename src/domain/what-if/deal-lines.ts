// The lines on which deals are compared, for the screen, the terminal and the exports alike.
import type { Decimal } from '../basics/decimal';
import { formatDay, formatNumber, formatPercent } from '../basics/format';
import type { RiskFigures } from '../portfolio/figures';
import type { RiskReport } from '../portfolio/report';
import {
  type DealEffect,
  type LineFormat,
  type PricedDeal,
  priceText,
  type SheetLine,
} from './deal-sheet';

type Value = Decimal | number | null | undefined;

interface Line<Of> {
  label: string;
  hint: string;
  format: LineFormat;
  of(deal: Of): Value;
}

function line<Of>(
  label: string,
  format: LineFormat,
  of: (deal: Of) => Value,
  hint: string,
): Line<Of> {
  return { label, format, of, hint };
}

const PRICE_LINES: Line<PricedDeal>[] = [
  line(
    'Rate on line',
    'percent',
    (deal) => deal.rateOnLine,
    'The premium over one limit, or a bond’s spread.',
  ),
  line(
    'Expected loss',
    'percent',
    (deal) => deal.expectedLoss,
    'Of one limit for the term, or of a bond’s face for a year.',
  ),
  line('Multiple', 'multiple', (deal) => deal.multiple, 'The rate on line over the expected loss.'),
  line(
    'Chance of attaching in its term',
    'percent',
    (deal) => deal.attach,
    'Of any loss, in all of its years.',
  ),
  line(
    'Chance of exhausting in its term',
    'percent',
    (deal) => deal.exhaust,
    'Of losing a whole limit, in all of its years.',
  ),
  line(
    'Price offered',
    'text',
    ({ price, currency }) => priceText(price.type, price.quoted, currency),
    'The premium at 100% of the layer, or the spread.',
  ),
  line(
    'Break-even price',
    'text',
    ({ price, breakEven, currency }) =>
      Number(breakEven) > 0 ? priceText(price.type, breakEven ?? '0', currency) : 'None',
    'Where the fund’s expected return over its 1 in 100 TVaR stays as it is.',
  ),
  line(
    'Bad years with no payout',
    'percent',
    ({ basisRisk }) => basisRisk?.tails.find(({ returnPeriod }) => returnPeriod === 100)?.unpaid,
    'Basis risk: the part of the fund’s worst 1 in 100 years in which the hedge does not pay.',
  ),
];

const CASH_LINES: Line<DealEffect>[] = [
  line(
    'Cash needed',
    'money',
    ({ cash }) => cash.needed,
    'Collateral less premium, or the price paid.',
  ),
  line(
    'Free cash now',
    'money',
    ({ cash }) => cash.freeNow,
    'The main pool’s cash, less the fees that it owes.',
  ),
  line('Needed by', 'day', ({ cash }) => cash.by, 'The day on which it begins.'),
  line(
    'Free cash by then',
    'money',
    ({ cash }) => cash.free,
    'The main pool’s cash, with what is due to come and go, less fees owed and deals bound.',
  ),
];

function returnOnTail({ expectedGain, afterIncome: { tvar100 } }: RiskFigures): number | null {
  return Number(tvar100.amount) > 0 ? Number(expectedGain.amount) / Number(tvar100.amount) : null;
}

function effectLines(book: RiskReport): Line<DealEffect>[] {
  const now = returnOnTail(book);
  const afterIncome = 'The change in the fall in value, after income.';
  return [
    line(
      'Expected return',
      'change',
      ({ risk }) => risk.change.expectedGain.amount,
      'The change in income less expected loss.',
    ),
    line(
      'VaR 1 in 100',
      'change',
      ({ risk }) => risk.change.afterIncome.var100.amount,
      afterIncome,
    ),
    line(
      'TVaR 1 in 100',
      'change',
      ({ risk }) => risk.change.afterIncome.tvar100.amount,
      afterIncome,
    ),
    line(
      'Sampling error of that',
      'money',
      ({ risk }) => risk.samplingError?.amount,
      'One standard error of the change in the TVaR.',
    ),
    line(
      'TVaR 1 in 250',
      'change',
      ({ risk }) => risk.change.afterIncome.tvar250.amount,
      afterIncome,
    ),
    line(
      `Return on tail risk${now === null ? '' : `, from ${formatPercent(now)}`}`,
      'percent',
      ({ risk }) => returnOnTail(risk),
      'The fund’s expected return over its 1 in 100 TVaR, with the deal.',
    ),
    line(
      'Limits exceeded',
      'text',
      ({ limits }) =>
        limits.length > 0
          ? String(limits.filter(({ breaches }) => breaches.length > 0).length)
          : null,
      'Of the fund’s limits, once it has begun.',
    ),
  ];
}

function textOf(value: Decimal | number, format: LineFormat): string {
  switch (format) {
    case 'percent':
      return formatPercent(value);
    case 'multiple':
      return `${formatNumber(value, 2)}×`;
    case 'money':
      return formatNumber(value, 0);
    case 'change':
      return `${Number(value) >= 0.5 ? '+' : ''}${formatNumber(value, 0)}`;
    case 'day':
      return formatDay(String(value));
    case 'text':
      return String(value);
  }
}

export function linesOf(
  book: RiskReport,
  deals: readonly PricedDeal[],
  together: DealEffect | null,
): SheetLine[] {
  const effects = together ? [...deals, together] : deals;
  const read = <Of>(section: string, lines: Line<Of>[], all: readonly Of[]): SheetLine[] =>
    lines.map(({ of, ...heading }) => {
      const values = effects.map((_, place) =>
        place < all.length ? (of(all[place]) ?? null) : null,
      );
      const texts = values.map((value) => (value === null ? '' : textOf(value, heading.format)));
      return { section, ...heading, values, texts };
    });
  return [
    ...read('Price', PRICE_LINES, deals),
    ...read(`Cash, in ${book.currency}`, CASH_LINES, effects),
    ...read(`Change to the fund, in ${book.currency}`, effectLines(book), effects),
  ].filter(({ values }) => values.some((value) => value !== null));
}
