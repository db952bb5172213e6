import { moneyText } from '@domain/basics/money';
import { convert } from '@domain/facts/fx';
import { differenceOf } from '@domain/holdings/override/position';
import type { Nav } from '@domain/nav/types';
import { DAY, decimals, money, onSheets, summed, type Table } from '../document';

/** Nothing where every position is at its model's value. */
export function overridesOf({ positions, currency: base }: Nav): Table[] {
  const rows = positions.flatMap((mark) => {
    if (!mark.override) return [];
    const { id, currency, modelValue, value, fxRate } = mark;
    const { date, until, reason } = mark.override;
    const difference = moneyText(differenceOf(mark), currency);
    const baseDifference = moneyText(convert(difference, fxRate, base), base);
    return {
      id,
      date,
      until,
      reason,
      currency,
      modelValue,
      value,
      difference,
      fxRate,
      baseDifference,
    };
  });
  if (rows.length === 0) return [];
  return [
    {
      kind: 'table',
      title: 'Overrides',
      note: "These positions are at a valuation committee's value, moved by their cash since it was set.",
      columns: [
        { key: 'id', header: 'Position' },
        { key: 'date', header: 'From', format: DAY },
        { key: 'until', header: 'Until', format: DAY },
        { key: 'reason', header: 'Reason' },
        { key: 'currency', header: 'Ccy' },
        { key: 'modelValue', header: "Model's value", format: money() },
        { key: 'value', header: 'Value', format: money() },
        {
          key: 'difference',
          header: 'Difference',
          format: money(),
          formula: '{value}-{modelValue}',
        },
        ...onSheets({ key: 'fxRate', header: `${base} for one unit`, format: decimals() }),
        summed(
          'baseDifference',
          `Difference in ${base}`,
          base,
          'ROUND({difference}*{fxRate},{places})',
        ),
      ],
      rows,
    },
  ];
}
