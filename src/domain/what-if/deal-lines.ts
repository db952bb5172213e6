// The lines on which deals are compared, for the screen, the terminal and the exports alike.
import { formatPercent } from '../basics/format';
import { type Cell, DAY, decimals, type Format, formatCell, PERCENT, WHOLE } from '../basics/table';
import type { RiskFigures } from '../portfolio/figures';
import type { RiskReport } from '../portfolio/report';
import { type DealEffect, type PricedDeal, priceText, type SheetLine } from './deal-sheet';

interface Line<Of> extends Pick<SheetLine, 'label' | 'hint' | 'format' | 'isChange'> {
  of(deal: Of): Cell;
}

function line<Of>(label: string, format: Format, of: Line<Of>['of'], hint: string): Line<Of> {
  return { label, format, of, hint, isChange: format === CHANGE || undefined };
}

const TEXT: Format = { type: 'text' };
const MULTIPLE = decimals(2);
const CHANGE = decimals(0);

const PRICE_LINES: Line<PricedDeal>[] = [
  line(
    'Rate on line',
    PERCENT,
    (deal) => deal.rateOnLine,
    'The premium over one limit, or a bond’s spread.',
  ),
  line(
    'Expected loss',
    PERCENT,
    (deal) => deal.expectedLoss,
    'Of one limit for the term, or of a bond’s face for a year.',
  ),
  line('Multiple', MULTIPLE, (deal) => deal.multiple, 'The rate on line over the expected loss.'),
  line(
    'Chance of attaching in its term',
    PERCENT,
    (deal) => deal.attach,
    'Of any loss, in all of its years.',
  ),
  line(
    'Chance of exhausting in its term',
    PERCENT,
    (deal) => deal.exhaust,
    'Of losing a whole limit, in all of its years.',
  ),
  line(
    'Price offered',
    TEXT,
    ({ price, currency }) => priceText(price.type, price.quoted, currency),
    'The premium at 100% of the layer, or the spread.',
  ),
  line(
    'Break-even price',
    TEXT,
    ({ price, breakEven, currency }) =>
      Number(breakEven) > 0 ? priceText(price.type, breakEven ?? '0', currency) : 'None',
    'Where the fund’s expected return over its 1 in 100 TVaR stays as it is.',
  ),
  line(
    'Bad years with no payout',
    PERCENT,
    ({ basisRisk }) => basisRisk?.tails.find(({ returnPeriod }) => returnPeriod === 100)?.unpaid,
    'Basis risk: the part of the fund’s worst 1 in 100 years in which the hedge does not pay.',
  ),
];

const CASH_LINES: Line<DealEffect>[] = [
  line(
    'Cash needed',
    WHOLE,
    ({ cash }) => cash.needed,
    'Collateral less premium, or the price paid.',
  ),
  line(
    'Free cash now',
    WHOLE,
    ({ cash }) => cash.freeNow,
    'The main pool’s cash, less the fees that it owes.',
  ),
  line('Needed by', DAY, ({ cash }) => cash.by, 'The day on which it begins.'),
  line(
    'Free cash by then',
    WHOLE,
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
      CHANGE,
      ({ risk }) => risk.change.expectedGain.amount,
      'The change in income less expected loss.',
    ),
    line(
      'VaR 1 in 100, after income',
      CHANGE,
      ({ risk }) => risk.change.afterIncome.var100.amount,
      afterIncome,
    ),
    line(
      'TVaR 1 in 100, after income',
      CHANGE,
      ({ risk }) => risk.change.afterIncome.tvar100.amount,
      afterIncome,
    ),
    line(
      'Sampling error of that',
      WHOLE,
      ({ risk }) => risk.samplingError?.amount,
      'One standard error of the change in the TVaR.',
    ),
    line(
      'TVaR 1 in 250, after income',
      CHANGE,
      ({ risk }) => risk.change.afterIncome.tvar250.amount,
      afterIncome,
    ),
    line(
      `Return on tail risk${now === null ? '' : `, from ${formatPercent(now)}`}`,
      PERCENT,
      ({ risk }) => returnOnTail(risk),
      'The fund’s expected return over its 1 in 100 TVaR, with the deal.',
    ),
    line(
      'Limits exceeded',
      TEXT,
      ({ limits }) =>
        limits.length > 0
          ? String(limits.filter(({ breaches }) => breaches.length > 0).length)
          : null,
      'Of the fund’s limits, once it has begun.',
    ),
  ];
}

function textOf(value: Cell, format?: Format): string {
  const sign = format === CHANGE && Number(value) >= 0.5 ? '+' : '';
  return sign + formatCell(value, format) + (format === MULTIPLE ? '×' : '');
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
