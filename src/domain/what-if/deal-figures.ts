// The figures of one deal that a plan's table has no room for.
import { formatDay, formatNumber, formatPercent } from '../basics/format';
import type { Currency } from '../basics/money';
import type { RiskFigures } from '../portfolio/figures';
import { type DealFigure, type PricedDeal, priceText } from './deal-sheet';

type Deal = Omit<PricedDeal, 'figures'>;
type Figure = [label: string, text: string | undefined, hint: string];

function priceFigures({ price, breakEven, currency, attach, exhaust, basisRisk }: Deal): Figure[] {
  const unpaid = basisRisk?.tails.find(({ returnPeriod }) => returnPeriod === 100)?.unpaid;
  return [
    [
      'Price offered',
      priceText(price.type, price.quoted, currency),
      'The premium at 100% of the layer, or the spread.',
    ],
    [
      'Break-even price',
      breakEven && Number(breakEven) > 0 ? priceText(price.type, breakEven, currency) : 'None',
      'Where the fund’s expected return over its 1 in 100 TVaR stays as it is.',
    ],
    ['Chance of attaching in its term', formatPercent(attach), 'Of any loss, in all of its years.'],
    [
      'Chance of exhausting in its term',
      formatPercent(exhaust),
      'Of losing a whole limit, in all of its years.',
    ],
    [
      'Bad years with no payout',
      unpaid === undefined ? undefined : formatPercent(unpaid),
      'Basis risk: the part of the fund’s worst 1 in 100 years in which the hedge does not pay.',
    ],
  ];
}

function cashFigures({ cash }: Deal): Figure[] {
  return [
    ['Cash needed', formatNumber(cash.needed, 0), 'Collateral less premium, or the price paid.'],
    [
      'Free cash now',
      formatNumber(cash.freeNow, 0),
      'The main pool’s cash, less the fees that it owes.',
    ],
    ['Needed by', formatDay(cash.by), 'The day on which it begins.'],
    [
      'Free cash by then',
      formatNumber(cash.free, 0),
      'The main pool’s cash, with what is due to come and go, less fees owed and deals bound.',
    ],
  ];
}

function returnOnTail({ expectedGain, afterIncome: { tvar100 } }: RiskFigures): string | undefined {
  const tvar = Number(tvar100.amount);
  return tvar > 0 ? formatPercent(Number(expectedGain.amount) / tvar) : undefined;
}

function tailFigures({ risk, without }: Deal): Figure[] {
  const against = 'At 1 in 100, against the planned book without it.';
  const ratio = 'The fund’s expected return over its 1 in 100 TVaR, after income.';
  return [
    ['Adds to the TVaR of claims', formatNumber(risk.change.claims.tvar100.amount, 0), against],
    ['Adds to it after income', formatNumber(risk.change.afterIncome.tvar100.amount, 0), against],
    [
      'Sampling error of that',
      risk.samplingError ? formatNumber(risk.samplingError.amount, 0) : undefined,
      'One standard error of the change in the TVaR.',
    ],
    ['Return on tail risk without it', returnOnTail(without), ratio],
    ['Return on tail risk with it', returnOnTail(risk), ratio],
  ];
}

export function figuresOfDeal(deal: Deal, base: Currency): DealFigure[] {
  const sections = {
    Price: priceFigures(deal),
    [`Cash, in ${base}`]: cashFigures(deal),
    [`The fund’s tail, in ${base}`]: tailFigures(deal),
  };
  return Object.entries(sections).flatMap(([section, figures]) =>
    figures.flatMap(([label, text, hint]) => (text ? { section, label, text, hint } : [])),
  );
}
