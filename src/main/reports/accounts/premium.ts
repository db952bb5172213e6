import type { Investment } from '@domain/accounts/investments';
import { premiumEarned } from '@domain/accounts/premium';
import { resultsIn } from '@domain/accounts/results';
import { isZero, sumOf, ZERO } from '@domain/basics/decimal';
import { formatMoney } from '@domain/basics/format';
import { summed } from '@domain/basics/table';
import { closingOf, type Period } from '@domain/nav/period';
import type { Section } from '../document';

/** Ties the table to the trial balance. */
function restOfAccount(period: Period, investments: readonly Investment[]): string {
  const { currency } = closingOf(period);
  const posted = sumOf(resultsIn(period), ({ account, amount }) =>
    account === 'premium' ? amount : ZERO,
  );
  const bought = sumOf(investments, ({ isProtection, premium }) => (isProtection ? premium : ZERO));
  const estimated = posted.minus(sumOf(investments, ({ premium }) => premium));
  const parts = [
    { amount: bought, text: 'for protection bought' },
    { amount: estimated, text: 'estimated on participations, which is among their gains' },
  ]
    .filter(({ amount }) => !isZero(amount))
    .map(({ amount, text }) => `${formatMoney(amount.toFixed(), currency)} ${text}`);
  return parts.length > 0 ? ` The ledger's Premium earned also holds ${parts.join(', and ')}.` : '';
}

export function premiumSection(period: Period, investments: readonly Investment[]): Section[] {
  const { currency } = closingOf(period);
  const rows = premiumEarned(investments, currency).map(({ id, name, cedant, ...amounts }) => ({
    id,
    name,
    cedant,
    ...Object.fromEntries(Object.entries(amounts).map(([key, amount]) => [key, amount.toFixed()])),
  }));
  if (rows.length === 0) return [];
  const columns = [
    { key: 'id', label: 'Contract' },
    { key: 'name', label: 'Name' },
    { key: 'cedant', label: 'Cedant', isOptional: true },
    summed('gross', 'Gross premium', currency),
    { ...summed('brokerage', 'Brokerage', currency), isOptional: true },
    { ...summed('tax', 'Tax', currency), isOptional: true },
    { ...summed('costs', 'Other costs', currency), isOptional: true },
    summed('net', 'Net premium', currency, '{gross}+{brokerage}+{tax}+{costs}'),
  ];
  const note =
    `In ${currency}, earned in the period as the risk ran off, with any reinstatement premium.` +
    restOfAccount(period, investments);
  const blocks = [{ kind: 'table' as const, columns, rows }];
  return [{ title: 'Premium by contract', note, startsPage: true, blocks }];
}
