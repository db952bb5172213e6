// How an override is shown beside the model's value.
import type { Day } from '../../basics/day';
import { isZero, sumOf, ZERO } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import { moneyText } from '../../basics/money';
import { collecting } from '../../basics/refusal';
import { type Column, money } from '../../basics/table';
import type { Override } from '../../facts/types';
import type { Schedule } from '../display';
import type { HistoryChart, History, HistoryLine } from '../history';
import type { MarkFigures, PositionValue } from '../mark';
import type { Position } from '../position';
import { amount, type Step, step, summing } from '../step';
import { paidOutBy } from '../position';
import { differenceOf, type OverriddenPosition } from './position';

const MODEL_VALUE = "Model's value";

export const METHOD = {
  Overrides:
    "An override puts a valuation committee's value in place of the model's for a stated time. It " +
    'falls by the cash that the position pays, and rises by the cash paid for it. After later ' +
    "news of a loss it is the lower of that and the model's, or the higher for protection bought. " +
    'The position is ' +
    "then at level 3, and the difference from the model's value is a line of the bridge.",
};

export const DIFFERENCE_COLUMN: Column = {
  key: 'overriddenBy',
  label: 'Override',
  format: money(),
  hint: "The value less the model's",
  isOptional: true,
};

export function differenceCell(mark: PositionValue): MarkFigures {
  return { [DIFFERENCE_COLUMN.key]: moneyText(differenceOf(mark), mark.currency) };
}

function ruleOn(
  position: OverriddenPosition,
  override: Override,
  day: Day,
): { formula: string; note?: string } {
  const decided = 'override − paid';
  if (!position.snapshot.rules.overridesYield) return { formula: decided };
  const { isProtection, canOwe } = position.describe();
  const news = position.newsAfter(override, day);
  const formula = news ? `${isProtection ? 'max' : 'min'}(${decided}, model)` : decided;
  const isFloored = !canOwe && position.decidedValue(override, day).lt(ZERO);
  return {
    formula: isFloored ? `max(${formula}, 0)` : formula,
    note: news && `The committee had not seen the news of ${formatDay(news)}.`,
  };
}

export function withOverrideStep(model: Step, position: OverriddenPosition, day: Day): Step {
  const override = position.overrideOn(day);
  if (!override) return model;
  const { currency } = position;
  const movements = position
    .movementsBetween(override.date, day)
    .filter((each) => !isZero(paidOutBy(each)));
  const payments = movements.map((each) =>
    step('', `On ${formatDay(each.date)}`, amount(paidOutBy(each), currency)),
  );
  const term = `${formatDay(override.date)} to ${formatDay(override.until)}`;
  const { formula, note } = ruleOn(position, override, day);
  const modelLabel = formula.includes('model') ? MODEL_VALUE : `${MODEL_VALUE}, which is not used`;
  return step('V', model.label, amount(position.valueOn(day), currency), {
    formula,
    note,
    parts: [
      step('override', `Override, ${term}`, amount(override.value, currency), {
        note: override.reason,
      }),
      step(
        'paid',
        'Paid by it since, less paid for it',
        amount(sumOf(movements, paidOutBy), currency),
        summing(payments),
      ),
      { ...model, symbol: 'model', label: modelLabel },
    ],
  });
}

export function withOverrideChart(history: History, position: OverriddenPosition): History {
  const { model, currency, overrides } = position;
  const { dates, charts, notes } = history;
  const daily = (of: Position): HistoryLine['values'] =>
    dates.map((day) => collecting([], () => (of.isHeldOn(day) ? of.valueOn(day) : null)) ?? null);
  const lines: HistoryLine[] = [
    { name: 'Value', role: 'main', values: daily(position) },
    { name: MODEL_VALUE, role: 'without-losses', values: daily(model) },
  ];
  const label = "The daily value beside the model's";
  const chart: HistoryChart = { title: `Value in ${currency}`, label, unit: 'money', lines };
  const isReplaced = charts[0].title === chart.title;
  return {
    dates,
    charts: isReplaced
      ? [{ ...chart, flags: charts[0].flags }, ...charts.slice(1)]
      : [chart, ...charts],
    notes: [
      ...notes,
      ...overrides.map(({ date, reason }) => ({ date, text: `Overridden: ${reason}` })),
    ],
  };
}

/** The kind's own columns still make the model's value, and one more makes up the difference. */
export function withOverrideColumn(schedule: Schedule<PositionValue>): Schedule<PositionValue> {
  return {
    ...schedule,
    note: `${schedule.note} An override is added to that, and puts its position at level 3.`,
    columns: [...schedule.columns, DIFFERENCE_COLUMN],
    formula: schedule.formula && `${schedule.formula}+{${DIFFERENCE_COLUMN.key}}`,
    cellsOf: (mark) => ({
      ...schedule.cellsOf(mark),
      ...differenceCell(mark),
    }),
  };
}
