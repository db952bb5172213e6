import { addDays, type Day, daysBetween, laterOf } from '../../basics/day';
import { type Big, big, type Decimal, fromNumber, max, ZERO } from '../../basics/decimal';
import { moneyText } from '../../basics/money';
import { termsOf } from '../../terms/terms';
import {
  type HistoryChart,
  chartedDays,
  datesOf,
  type History,
  type HistoryLine,
  pointsOn,
} from '../history';
import { changingReports, reportNote } from '../loss-reports';
import { ContractPosition, type ContractWorking } from './position';

/** The contract's days as they were, and as if nothing had been reported or remodelled. */
interface Life {
  position: ContractPosition;
  dates: Day[];
  real: ContractWorking[];
  /** Absent where it would be the same. */
  clean?: ContractWorking[];
  news: Record<'losses' | 'remodels' | 'releases', Day[]>;
}

function withoutLosses({ snapshot, contract }: ContractPosition): ContractPosition {
  const quiet = snapshot.reading({
    all: (kind) => (kind === 'losses' || kind === 'remodels' ? [] : snapshot.all(kind)),
  });
  return new ContractPosition(quiet, contract);
}

function money({ position }: Life, amounts: readonly Big[]): Decimal[] {
  return amounts.map((amount) => moneyText(amount, position.currency));
}

/** A figure's line, and its line without losses where that differs. */
function linesOf(
  life: Life,
  name: string,
  figureOf: (working: ContractWorking) => Big,
): HistoryLine[] {
  const main: HistoryLine = { name, role: 'main', values: money(life, life.real.map(figureOf)) };
  if (!life.clean) return [main];
  const values = money(life, life.clean.map(figureOf));
  return [main, { name: 'Without losses', role: 'without-losses', values }];
}

/** With no losses, and the premium earned evenly by the day. */
function straightLine(life: Life): HistoryLine {
  const { contract, collateral, p0, isBought } = life.position;
  const termDays = fromNumber(daysBetween(contract.inception, contract.expiry) + 1);
  const values = life.dates.map((date, index) => {
    const daysLeft = fromNumber(Math.max(daysBetween(date, contract.expiry), 0));
    const unearned = p0.times(daysLeft).div(termDays);
    const { released, interest, premiumDue = ZERO } = life.real[index];
    const whole = isBought ? unearned : collateral.plus(interest).minus(unearned);
    return max(whole.minus(released), ZERO).plus(premiumDue);
  });
  return { name: 'Straight line', role: 'straight', values: money(life, values) };
}

function valueChart(life: Life): HistoryChart {
  const { position, dates, news } = life;
  const lines = [...linesOf(life, 'Value', ({ value }) => value), straightLine(life)];
  const [{ values }] = lines;
  return {
    title: `Value in ${position.currency}`,
    label: 'The daily value beside the straight line',
    unit: 'money',
    lines,
    flags: [
      { name: 'Loss report', role: 'loss', points: pointsOn(dates, values, news.losses) },
      { name: 'Remodel', role: 'news', points: pointsOn(dates, values, news.remodels) },
      {
        name: position.isBought ? 'Recovery' : 'Release',
        role: 'cash',
        points: pointsOn(dates, values, news.releases),
      },
    ],
  };
}

function riskCharts(life: Life): HistoryChart[] {
  const frame = { unit: 'money', fromZero: true } as const;
  const left = linesOf(life, 'Expected loss left', (working) => fromNumber(working.left.el));
  const risk = { ...frame, title: 'Risk left', label: 'The expected loss left', lines: left };
  const deductible = big(termsOf(life.position.contract).deductible);
  if (deductible.eq(ZERO)) return [risk];
  const totals = life.real.map(({ losses }) => losses.whole.total);
  const limits = life.dates.map(() => deductible);
  const lines: HistoryLine[] = [
    { name: 'Events at 100%', role: 'filled', values: money(life, totals) },
    { name: 'Deductible', role: 'limit', values: money(life, limits) },
  ];
  return [risk, { ...frame, title: 'the deductible', label: "The deductible's erosion", lines }];
}

/** From inception to expiry or the last news after it, and never past a final release. */
export function contractHistory(position: ContractPosition): History {
  const { snapshot, id, contract, closed, currency } = position;
  const reports = changingReports(position.reports);
  const news = {
    losses: reports.map(({ countsFrom }) => countsFrom),
    remodels: datesOf(snapshot.about('remodels', id)),
    releases: datesOf(snapshot.about('collateral', id)),
  };
  const lastNews = [...news.losses, ...news.releases].reduce(laterOf, contract.expiry);
  const dates = chartedDays(contract.inception, closed ? addDays(closed, -1) : lastNews);
  const daily = (of: ContractPosition): ContractWorking[] => dates.map((day) => of.workingOn(day));
  const isTouched = news.losses.length + news.remodels.length > 0;
  const clean = isTouched ? daily(withoutLosses(position)) : undefined;
  const life = { position, dates, real: daily(position), clean, news };

  const notes = [
    ...reports.map((report) => reportNote(report, currency)),
    ...news.remodels.map((date) => ({ date, text: 'Remodelled' })),
    ...news.releases.map((date) => ({
      date,
      text: position.isBought ? 'Recovery collected' : 'Collateral released',
    })),
  ];
  return { dates, charts: [valueChart(life), ...riskCharts(life)], notes };
}
