import { formatCount, formatPercent } from '@domain/basics/format';
import { PERCENT } from '@domain/basics/table';
import type { BondPriceResult, BondPriceStudy, PricedBond } from '@domain/lab/bond-price';
import type { Chart, Section, Table } from '../../reports/document';
import { DOTTED, line, plot, type Point } from './parts';
import { amounts, amountsLike, inUnit, saidIn, unitOf } from './units';
import { said } from './words';

type Figure = 'protection' | 'price' | 'yield' | 'protectionRate';

const TITLES: Record<Figure, string> = {
  price: 'Price of the bond',
  protection: 'Price of the protection',
  yield: 'Yield',
  protectionRate: 'Protection’s yearly rate on the limit',
};

const termName = (years: number): string =>
  Number.isInteger(years) ? formatCount(years, 'year') : `${said(years)} years`;
const isRate = (figure: Figure): boolean => figure === 'yield' || figure === 'protectionRate';

export function bondPriceReport(study: BondPriceStudy, result: BondPriceResult): Section[] {
  const { bonds } = result;
  const grid = (figure: Figure): Table => gridOf(study, bonds, figure);
  const charts = (['price', 'protection', 'yield'] as const).map((one) =>
    chartOf(study, bonds, one),
  );
  return [
    {
      title: 'The answer',
      blocks: [{ kind: 'text', text: answerOf(study, bonds[0]) }, grid('price')],
    },
    { title: 'Against limit and term', blocks: [...charts, payoffChart(study, result)] },
    { title: 'The grids', blocks: [grid('protection'), grid('yield'), grid('protectionRate')] },
  ];
}

function answerOf(study: BondPriceStudy, bond: PricedBond): string {
  const amount = (figure: number): string => saidIn(unitOf(study), figure, 4);
  const yielding = bond.yield === null ? '' : ` and yields ${formatPercent(bond.yield, 1)} a year`;
  return `A bond of ${amount(bond.limit)} over an index of ${amount(study.attachment)} for ${termName(bond.years)} is worth ${amount(bond.price)}${yielding}. Its protection costs ${amount(bond.protection)}, or ${formatPercent(bond.protectionRate, 1)} of the limit a year. These come from a formula, with no simulation error.`;
}

function gridOf(study: BondPriceStudy, bonds: PricedBond[], figure: Figure): Table {
  const unit = unitOf(study);
  const format = isRate(figure) ? PERCENT : amountsLike(Math.min(...study.limits) / 2, unit);
  return {
    kind: 'table',
    title: TITLES[figure],
    columns: [
      { key: 'limit', label: 'Limit', format: amounts(unit) },
      ...study.years.map((years) => ({ key: String(years), label: termName(years), format })),
    ],
    rows: study.limits.map((limit) => {
      const own = bonds.filter((bond) => bond.limit === limit);
      return { limit, ...Object.fromEntries(own.map((bond) => [bond.years, bond[figure]])) };
    }),
  };
}

function chartOf(study: BondPriceStudy, bonds: PricedBond[], figure: Figure): Chart {
  const unit = unitOf(study);
  const upright = isRate(figure) ? 'Rate a year' : inUnit('Price', unit);
  const series = study.years.map((years) => {
    const own = bonds.filter((bond) => bond.years === years).sort((a, b) => a.limit - b.limit);
    const points = own.map((bond): Point => [bond.limit, bond[figure]]);
    return line(termName(years), points, DOTTED);
  });
  return {
    kind: 'chart',
    title: TITLES[figure],
    option: plot(inUnit('Limit', unit), upright, series, {
      x: { scale: true },
      y: { scale: true },
    }),
    axes: { y: isRate(figure) ? 'percent' : 'compact' },
  };
}

function payoffChart(study: BondPriceStudy, { payoffs }: BondPriceResult): Chart {
  const unit = unitOf(study);
  const sideOf = (side: 'sponsor' | 'investor'): Point[] =>
    payoffs.map((payoff) => [payoff.index, payoff[side]]);
  const series = [line('The sponsor', sideOf('sponsor')), line('The investor', sideOf('investor'))];
  return {
    kind: 'chart',
    title: `What each side receives, on a limit of ${saidIn(unit, study.limits[0], 4)}`,
    option: plot(
      inUnit('The index at the end of the term', unit),
      inUnit('Received', unit),
      series,
    ),
  };
}
