import type { Day } from '@domain/basics/day';
import { formatMoney } from '@domain/basics/format';
import type { ContractHistory } from '@domain/marks/history';
import type { PositionOnDay } from '@domain/marks/position-on-day';
import { chartColors, type ChartOption, dayChart } from '@renderer/kit';
import { COMPARISON, dayMarker, flags, line } from './chart-parts';

export interface Charted {
  position: PositionOnDay;
  history: ContractHistory;
  day: Day;
}

function frame({ position, history }: Charted, fromZero: boolean): ChartOption {
  const format = (figure: string): string => formatMoney(figure, position.currency);
  const notesOn = (day: Day): string[] => [
    ...history.losses
      .filter(({ reportedDate }) => reportedDate === day)
      .map(({ event, loss }) => `${event} reported at ${format(loss)}`),
    ...(history.remodels.includes(day) ? ['Remodelled'] : []),
    ...(history.releases.includes(day) ? ['Collateral released'] : []),
  ];
  return dayChart({ format, subject: position.name, notesOn, fromZero });
}

function hasNews({ losses, remodels }: ContractHistory): boolean {
  return losses.length + remodels.length > 0;
}

export function valueChart(charted: Charted): ChartOption {
  const { days, losses, remodels, releases } = charted.history;
  const { series, muted, negative } = chartColors();
  const values = new Map(days.map(({ date, value }) => [date, value]));
  const flag = (date: Day) => ({ date, figure: values.get(date) });
  const withoutLosses = line(
    'Without losses',
    series[2],
    days,
    (day) => day.valueWithoutLosses,
    COMPARISON,
  );
  return {
    ...frame(charted, false),
    series: [
      line('Value', series[0], days, (day) => day.value),
      ...(hasNews(charted.history) ? [withoutLosses] : []),
      line('Straight line', muted, days, (day) => day.straightLine, COMPARISON),
      ...flags(
        'Loss report',
        negative,
        losses.map(({ reportedDate }) => flag(reportedDate)),
      ),
      ...flags('Remodel', series[3], remodels.map(flag), {
        symbol: 'diamond',
        symbolSize: 13,
        z: 4,
      }),
      ...flags('Release', series[1], releases.map(flag), { symbol: 'rect' }),
      dayMarker(charted.day),
    ],
  };
}

export function expectedLossChart(charted: Charted): ChartOption {
  const { days } = charted.history;
  const { series } = chartColors();
  const withoutLosses = line(
    'Without losses',
    series[2],
    days,
    (day) => day.elWithoutLosses,
    COMPARISON,
  );
  return {
    ...frame(charted, true),
    series: [
      line('Expected loss left', series[0], days, (day) => day.el),
      ...(hasNews(charted.history) ? [withoutLosses] : []),
      dayMarker(charted.day),
    ],
  };
}

export function erosionChart(charted: Charted): ChartOption {
  const { days, deductible } = charted.history;
  const { series, negative } = chartColors();
  return {
    ...frame(charted, true),
    series: [
      line('Events at 100%', series[1], days, (day) => day.eventTotal, {
        step: 'end',
        areaStyle: { opacity: 0.15 },
      }),
      line('Deductible', negative, days, () => deductible, COMPARISON),
      dayMarker(charted.day),
    ],
  };
}
