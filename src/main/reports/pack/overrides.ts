import { moneyText } from '@domain/basics/money';
import { DAY, decimals, money, onSheets, summed } from '@domain/basics/table';
import { convert } from '@domain/facts/fx';
import { differenceOf } from '@domain/holdings/override/position';
import type { Nav } from '@domain/nav/types';
import type { Table } from '../document';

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
        { key: 'id', label: 'Position' },
        { key: 'date', label: 'From', format: DAY },
        { key: 'until', label: 'Until', format: DAY },
        { key: 'reason', label: 'Reason' },
        { key: 'currency', label: 'Ccy' },
        { key: 'modelValue', label: "Model's value", format: money() },
        { key: 'value', label: 'Value', format: money() },
        {
          key: 'difference',
          label: 'Difference',
          format: money(),
          formula: '{value}-{modelValue}',
        },
        ...onSheets({ key: 'fxRate', label: `${base} for one unit`, format: decimals() }),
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
