import { addDays, laterOf } from '../../basics/day';
import { formatDay, formatMoney } from '../../basics/format';
import { moneyText } from '../../basics/money';
import { firstDayOf } from '../../facts/evidence';
import { type HistoryChart, chartedDays, datesOf, type History, pointsOn } from '../history';
import { changingReports, reportNote } from '../loss-reports';
import type { ParticipationPosition } from './position';

/** From inception to expiry or the last news after it, and never past a final distribution. */
export function participationHistory(position: ParticipationPosition): History {
  const { snapshot, id, terms, closed, currency } = position;
  const reports = changingReports(position.reports);
  const statements = snapshot.about('statements', id);
  const losses = reports.map(({ countsFrom }) => countsFrom);
  const arrivals = statements.map((statement) => firstDayOf(snapshot, 'statements', statement));
  const payouts = datesOf(snapshot.about('collateral', id));
  const lastNews = [...losses, ...arrivals, ...payouts].reduce(laterOf, terms.expiry);
  const dates = chartedDays(terms.inception, closed ? addDays(closed, -1) : lastNews);
  const values = dates.map((day) => position.valueOn(day));
  const stated = dates.map((day) => moneyText(position.anchorOn(day).stated, currency));
  const chart: HistoryChart = {
    title: `Value in ${currency}`,
    label: 'The daily value beside the latest statement',
    unit: 'money',
    lines: [
      { name: 'Value', role: 'main', values },
      { name: 'Latest statement', role: 'straight', values: stated },
    ],
    flags: [
      { name: 'Loss report', role: 'loss', points: pointsOn(dates, values, losses) },
      { name: 'Statement', role: 'news', points: pointsOn(dates, values, arrivals) },
      { name: 'Distribution', role: 'cash', points: pointsOn(dates, values, payouts) },
    ],
  };
  const notes = [
    ...reports.map((report) => reportNote(report, currency)),
    ...statements.map(({ asOf, value }, index) => ({
      date: arrivals[index],
      text: `Statement as of ${formatDay(asOf)}: ${formatMoney(value, currency)}`,
    })),
    ...payouts.map((date) => ({ date, text: 'Distribution' })),
  ];
  return { dates, charts: [chart], notes };
}
