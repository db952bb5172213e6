import { type Investment, investmentsOver } from '@domain/accounts/investments';
import { formatMoney } from '@domain/basics/format';
import { type Column, decimals, PERCENT, type Row, summed } from '@domain/basics/table';
import { MAIN_POOL } from '@domain/holdings/mark';
import { headingFor, HOLDING_KINDS, kindOf, ofKind } from '@domain/holdings/registry';
import { closingOf } from '@domain/nav/period';
import type { SeenPeriod } from '../../valuation/periods';
import type { Section } from '../document';
import { shareOf } from '../pack/net-assets';

const IDENTITY: Column[] = [
  { key: 'kind', label: 'Kind' },
  { key: 'id', label: 'Position' },
  { key: 'name', label: 'Name' },
];

function rowOf(investment: Investment, netAssets: string): Row {
  const { id, name, kind, currency, level, isOrdinary, ...amounts } = investment;
  const { income, realised, unrealisedChange, translation, value } = amounts;
  return {
    id,
    currency,
    level,
    name: name === id ? null : name,
    kind: headingFor(kindOf({ kind }), [{ kind, isOrdinary }]),
    ...Object.fromEntries(Object.entries(amounts).map(([key, amount]) => [key, amount.toFixed()])),
    share: shareOf(value.toFixed(), netAssets),
    result: income.plus(realised).plus(unrealisedChange).plus(translation).toFixed(),
  };
}

export function investmentsSection(period: SeenPeriod): Section {
  const { currency, netAssetsAfterDealing, pools, positions } = closingOf(period);
  const pocketOf = new Map(positions.map(({ id, pool }) => [id, pool === MAIN_POOL ? null : pool]));
  const pockets = pools
    .slice(1)
    .map(
      ({ name, netAssets }) =>
        ` The side pocket ${name} has net assets of ${formatMoney(netAssets, currency)}.`,
    );
  const opening = period.opening && period.seen[0];
  const all = investmentsOver(period, opening, period.seen[period.seen.length - 1]);
  const rows = HOLDING_KINDS.flatMap((kind) => ofKind(all, kind)).map((investment): Row => ({
    ...rowOf(investment, netAssetsAfterDealing),
    pocket: pocketOf.get(investment.id),
  }));
  const money = (key: string, label: string, formula?: string): Column =>
    summed(key, label, currency, formula);
  return {
    title: 'Schedule of investments',
    startsPage: true,
    blocks: [
      {
        kind: 'table',
        title: 'Investments held',
        note:
          `In ${currency}, at the closing rates. What is traded is at its average clean cost. A ` +
          `contract has cost the collateral that the fund put up, less what has come back.${pockets.join('')}`,
        columns: [
          ...IDENTITY,
          ...(pockets.length > 0 ? [{ key: 'pocket', label: 'Side pocket' }] : []),
          { key: 'currency', label: 'Ccy' },
          { key: 'level', label: 'Level', format: decimals(0) },
          money('cost', 'Cost'),
          money('accrued', 'Accrued interest'),
          money('unrealised', 'Unrealised gain', '{value}-{cost}-{accrued}'),
          money('value', 'Fair value'),
          { key: 'share', label: 'Of net assets', format: PERCENT },
        ],
        rows: rows.filter(({ level }) => level !== undefined),
        whenEmpty: 'The fund holds no positions.',
      },
      {
        kind: 'table',
        title: 'Results by investment',
        note:
          `In ${currency}, for the period. A gain is realised by a sale, a repayment or a ` +
          "write-down, or once a contract's collateral has come back.",
        columns: [
          ...IDENTITY,
          money('income', 'Coupons'),
          money('realised', 'Realised gain'),
          money('unrealisedChange', 'Change in unrealised'),
          money('translation', 'Currency'),
          money('result', 'Result', '{income}+{realised}+{unrealisedChange}+{translation}'),
        ],
        rows,
        whenEmpty: 'The fund held no positions.',
      },
    ],
  };
}
