import type { RowKind } from '@domain/facts/types';
import * as bond from './bond-kinds';
import { candidates } from './candidates';
import * as capital from './capital-kinds';
import * as claim from './claim-kinds';
import type { ImportField, KindSpec } from './column';
import * as contract from './contract-kinds';
import * as currency from './currency-kinds';
import * as fund from './fund-kinds';
import * as participation from './participation-kinds';
import { securities } from './security-kinds';
import * as takeOn from './take-on-kinds';
import * as trust from './trust-kinds';
import { indexes } from './index-kinds';
import * as journal from './journal-kinds';
import { limits } from './limits';
import * as reconciling from './reconciling-kinds';

/** Every kind of row. A kind comes after those that it names, which is the order of import. */
export const SPECS: Record<RowKind, KindSpec> = {
  curves: contract.curves,
  indexes,
  rates: bond.rates,
  contracts: contract.contracts,
  participations: participation.participations,
  statements: participation.statements,
  events: claim.events,
  losses: claim.losses,
  remodels: claim.remodels,
  market: contract.market,
  premiums: trust.premiums,
  'trust-statements': trust.trustStatements,
  collateral: claim.collateral,
  buffers: contract.buffers,
  holidays: bond.holidays,
  bonds: bond.bonds,
  securities,
  resets: bond.resets,
  trades: bond.trades,
  prices: bond.prices,
  'manual-prices': bond.manualPrices,
  writedowns: bond.writedowns,
  repayments: bond.repayments,
  coupons: bond.coupons,
  'bank-balances': reconciling.bankBalances,
  'bank-lines': reconciling.bankLines,
  fx: fund.fx,
  'forward-rates': currency.forwardRates,
  classes: capital.classes,
  exchanges: currency.exchanges,
  'their-values': reconciling.theirValues,
  overrides: participation.overrides,
  investors: capital.investors,
  dealing: capital.dealing,
  'dealing-days': capital.dealingDays,
  distributions: capital.distributions,
  elections: capital.elections,
  pockets: capital.pockets,
  accounts: journal.accounts,
  accruals: fund.accruals,
  cash: fund.cash,
  journals: journal.journals,
  'part-payments': capital.partPayments,
  'restatement-payments': capital.restatementPayments,
  register: takeOn.register,
  balances: takeOn.balances,
  'past-prices': takeOn.pastPrices,
  limits,
  candidates,
};

export const ROW_KINDS = Object.keys(SPECS) as RowKind[];

/** The columns that a file of this kind is read by: those that are booked, and those that check them. */
export function readColumnsOf(kind: RowKind): ImportField[] {
  const { columns, checks = [] } = SPECS[kind];
  return [...columns, ...checks];
}

export function columnOf(kind: RowKind, name: string): ImportField {
  const column = readColumnsOf(kind).find((each) => each.name === name);
  if (!column) throw new Error(`${kind} has no column ${name}.`);
  return column;
}
