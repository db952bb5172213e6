// What a book records. A field is its file column in camel case; rates are fractions.
import type * as bond from './rows/bonds';
import type { Candidate } from './rows/candidates';
import type * as capital from './rows/capital';
import type * as cash from './rows/cash';
import type * as contract from './rows/contracts';
import type * as currency from './rows/currencies';
import type * as event from './rows/events';
import type { Limit } from './rows/limits';
import type * as reconciling from './rows/reconciling';
import type * as override from './rows/overrides';
import type * as participation from './rows/participations';
import type * as risk from './rows/risk';
import type * as strike from './rows/strikes';
import type * as takeOn from './rows/take-on';
import type { PolicyChange, StoredSettings } from './settings';

export type * from './rows/bonds';
export type * from './rows/candidates';
export type * from './rows/capital';
export type * from './rows/cash';
export type * from './rows/contracts';
export type * from './rows/currencies';
export type * from './rows/events';
export type * from './rows/limits';
export type * from './rows/reconciling';
export type * from './rows/overrides';
export type * from './rows/participations';
export * from './rows/risk';
export type * from './rows/strikes';
export type * from './rows/take-on';

/** The kinds that users import, export and edit as rows. */
export interface RowFacts {
  curves: risk.Curve;
  classes: capital.ShareClass;
  investors: capital.Investor;
  register: takeOn.RegisterEntry;
  balances: takeOn.OpeningBalance;
  'past-prices': takeOn.PastPrice;
  fx: currency.ExchangeRate;
  'forward-rates': currency.ForwardRate;
  exchanges: currency.Exchange;
  indexes: bond.IndexTerms;
  rates: bond.IndexRate;
  market: contract.MarketObservation;
  contracts: contract.Contract;
  participations: participation.Participation;
  statements: participation.SponsorStatement;
  overrides: override.Override;
  events: event.LossEvent;
  losses: contract.Loss;
  remodels: contract.Remodel;
  collateral: contract.CollateralRelease;
  premiums: contract.PremiumReceived;
  'trust-statements': contract.TrustStatement;
  buffers: contract.Buffer;
  holidays: bond.Holiday;
  bonds: bond.Bond;
  securities: bond.Security;
  resets: bond.Reset;
  coupons: bond.CouponReceived;
  trades: bond.Trade;
  prices: bond.Quote;
  'manual-prices': bond.ManualPrice;
  writedowns: bond.WriteDown;
  repayments: bond.Repayment;
  accruals: cash.Accrual;
  cash: cash.CashEntry;
  accounts: cash.UserAccount;
  journals: cash.JournalLine;
  'bank-balances': cash.BankBalance;
  'bank-lines': reconciling.BankLine;
  'their-values': reconciling.TheirValue;
  limits: Limit;
  candidates: Candidate;
  dealing: capital.Dealing;
  'dealing-days': capital.DealingDay;
  distributions: capital.Distribution;
  elections: capital.Election;
  pockets: capital.PocketAction;
  'part-payments': capital.PartPayment;
  'restatement-payments': capital.RestatementPayment;
}

export interface FactOf extends RowFacts {
  settings: StoredSettings;
  policies: PolicyChange;
  'loss-tables': risk.LossTable;
  approvals: strike.Approval;
  withdrawals: strike.Withdrawal;
  'left-unrestated': event.LeftUnrestated;
  people: strike.PeopleChange;
  restores: strike.Restore;
  'bank-matches': reconciling.BankMatch;
  'break-notes': reconciling.BreakNote;
  'trust-breaks': contract.TrustBreak;
  'restated-cash': capital.RestatedCash;
}

export type RowKind = keyof RowFacts;
export type Kind = keyof FactOf;

/** Some facts of each of some kinds. */
export type FactSet = { [K in Kind]?: readonly FactOf[K][] };
