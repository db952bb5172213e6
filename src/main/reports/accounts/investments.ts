import type { Investment } from '@domain/accounts/investments';
import { type Big, isZero, sum } from '@domain/basics/decimal';
import { formatMoney } from '@domain/basics/format';
import { type Column, decimals, PERCENT, type Row, summed } from '@domain/basics/table';
import { MAIN_POOL } from '@domain/holdings/mark';
import { headingFor, HOLDING_KINDS, kindOf, ofKind } from '@domain/holdings/registry';
import { closingOf, type Period } from '@domain/nav/period';
import type { Nav } from '@domain/nav/types';
import type { Section, Table } from '../document';
import { shareOf } from '../pack/net-assets';

const IDENTITY: Column[] = [
  { key: 'kind', label: 'Kind' },
  { key: 'id', label: 'Position' },
  { key: 'name', label: 'Name' },
];

function identityOf({ id, name, kind, isOrdinary }: Investment): Row {
  return {
    id,
    name: name === id ? null : name,
    kind: headingFor(kindOf({ kind }), [{ kind, isOrdinary }]),
  };
}

function heldTable(investments: readonly Investment[], nav: Nav): Table {
  const { currency, netAssetsAfterDealing, pools, positions } = nav;
  const pocketOf = new Map(positions.map(({ id, pool }) => [id, pool === MAIN_POOL ? null : pool]));
  const held = investments.filter(({ level }) => level !== undefined);
  const notes = [
    `In ${currency}. What is traded is at its average clean cost. Anything else has cost what the ` +
      'fund put up, less claims paid and what has come back. Accrued income is interest and ' +
      'premium earned, less what of them has been received.',
    ...(held.some((each) => each.currency !== currency)
      ? ['Cost is at the exchange rates of the days on which it was paid.']
      : []),
    ...pools
      .slice(1)
      .map(
        ({ name, netAssets }) =>
          `The side pocket ${name} has net assets of ${formatMoney(netAssets, currency)}.`,
      ),
  ];
  return {
    kind: 'table',
    title: 'Investments held',
    note: notes.join(' '),
    columns: [
      ...IDENTITY,
      { key: 'cedant', label: 'Cedant', isOptional: true },
      ...(pools.length > 1 ? [{ key: 'pocket', label: 'Side pocket' }] : []),
      { key: 'currency', label: 'Ccy' },
      { key: 'level', label: 'Level', format: decimals(0) },
      summed('cost', 'Cost', currency),
      summed('accrued', 'Accrued income', currency),
      summed('unrealised', 'Unrealised gain', currency, '{value}-{cost}-{accrued}'),
      summed('value', 'Fair value', currency),
      { key: 'share', label: 'Of net assets', format: PERCENT },
    ],
    rows: held.map((each) => ({
      ...identityOf(each),
      cedant: each.cedant,
      pocket: pocketOf.get(each.id),
      currency: each.currency,
      level: each.level,
      cost: each.cost.toFixed(),
      accrued: each.accrued.toFixed(),
      unrealised: each.unrealised.toFixed(),
      value: each.value.toFixed(),
      share: shareOf(each.value.toFixed(), netAssetsAfterDealing),
    })),
    whenEmpty: 'The fund holds no positions.',
  };
}

function partsOf(investment: Investment): Record<string, Big> {
  const { coupons, trustInterest, accretion, premium, realised, unrealisedChange, translation } =
    investment;
  const income = sum([coupons, trustInterest, accretion]);
  return { income, premium, realised, unrealisedChange, translation };
}

function hasResult(investment: Investment): boolean {
  return !Object.values(partsOf(investment)).every(isZero);
}

function resultRow(investment: Investment): Row {
  const parts = partsOf(investment);
  return {
    ...identityOf(investment),
    status: investment.level === undefined ? 'Closed' : null,
    ...Object.fromEntries(Object.entries(parts).map(([key, amount]) => [key, amount.toFixed()])),
    result: sum(Object.values(parts)).toFixed(),
  };
}

function resultsTable(investments: readonly Investment[], { currency }: Nav): Table {
  const formula = '{income}+{premium}+{realised}+{unrealisedChange}+{translation}';
  return {
    kind: 'table',
    title: 'Results by investment',
    note:
      `In ${currency}, for the period. A gain or loss is realised by a sale, a repayment, a ` +
      'write-down, a claim paid or a final release. That takes it out of what was unrealised.',
    columns: [
      ...IDENTITY,
      { key: 'status', label: 'Status', isOptional: true },
      summed('income', 'Interest', currency),
      { ...summed('premium', 'Net premium', currency), isOptional: true },
      summed('realised', 'Realised gain', currency),
      summed('unrealisedChange', 'Change in unrealised', currency),
      { ...summed('translation', 'Currency, on income', currency), isOptional: true },
      summed('result', 'Result', currency, formula),
    ],
    rows: investments.filter(hasResult).map(resultRow),
    whenEmpty: 'No investment earned or lost anything.',
  };
}

export function investmentsSection(period: Period, all: readonly Investment[]): Section {
  const nav = closingOf(period);
  const investments = HOLDING_KINDS.flatMap((kind) => ofKind(all, kind));
  return {
    title: 'Schedule of investments',
    startsPage: true,
    blocks: [heldTable(investments, nav), resultsTable(investments, nav)],
  };
}
