// What is unlikely, though it may be true. A doubt stops nothing: it is shown at the import, and
// again at the next strike.
import { formatDay } from '../basics/format';
import { type Message, placeOf } from '../basics/refusal';
import * as bond from '../holdings/bond/unlikely';
import * as participation from '../holdings/participation/unlikely';
import { dateOf, subjectOf } from '../facts/identity';
import type { Snapshot } from '../facts/snapshot';
import type { FactOf, FactSet, Kind } from '../facts/types';
import { cashBeforeLaunch } from './before-launch';
import { bidJump } from './bid-jump';
import { farFromFundsLife } from './far-dates';
import { datedUnlikeItsEvent, outdatedOnArrival } from './loss-reports';
import * as figures from './figures';
import { hurdleWithNoStart } from './hurdle-start';
import { brokerNamedTwice, eventNamedTwice, investorMisspelt } from './near-names';
import { farFromRegister } from './past-prices';
import { looksLikeCorrection, orderRedated } from './repeats';
import type { Rule } from '../facts/unlikely';
import { mistypedCode } from './security-codes';

export interface RowNotice extends Message {
  place: string;
  fact: FactOf[Kind];
}

const RULES: { [K in Kind]?: Rule<FactOf[K]>[] } = {
  contracts: [figures.lossBeyondPay],
  participations: [participation.returnBeyondCapital, figures.shareWithNoTable],
  statements: [participation.statementFarFromCapital],
  losses: [
    participation.lossBeyondCapital,
    eventNamedTwice,
    datedUnlikeItsEvent,
    outdatedOnArrival,
  ],
  bonds: [
    figures.bondWithNoIndex,
    figures.lossBeyondPay,
    mistypedCode,
    bond.bondWithNoPerils,
    bond.calendarEndsFirst,
  ],
  securities: [mistypedCode],
  coupons: [bond.couponFarFromComputed],
  trades: [looksLikeCorrection('trades', ['face', 'price'])],
  prices: [figures.oddQuote, figures.unitPriceJump, bidJump, brokerNamedTwice],
  rates: [figures.indexRateJump],
  fx: [figures.exchangeRateJump],
  register: [hurdleWithNoStart],
  'past-prices': [farFromRegister],
  cash: [looksLikeCorrection('cash', ['amount', 'note', 'type']), cashBeforeLaunch],
  accruals: [figures.costAsIncome],
  dealing: [
    investorMisspelt,
    looksLikeCorrection('dealing', ['amount', 'shares', 'class']),
    orderRedated,
  ],
};

/**
 * The doubts about `facts`, which came together, as in one file. They are the very objects that
 * `snapshot` holds.
 */
export function noticesAbout(snapshot: Snapshot, facts: FactSet): RowNotice[] {
  const kinds = Object.keys(facts) as Kind[];
  return kinds.flatMap((kind) => noticesOfKind(snapshot, kind, facts[kind] ?? []));
}

function noticesOfKind<K extends Kind>(
  book: Snapshot,
  kind: K,
  facts: readonly FactOf[K][],
): RowNotice[] {
  const ofAnyKind: Rule<FactOf[K]> = (fact, around) => farFromFundsLife(kind, fact, around);
  const rules: Rule<FactOf[K]>[] = [...(RULES[kind] ?? []), ofAnyKind];
  const together = new Set<object>(facts);
  const around = { book, cameTogether: (other: object) => together.has(other) };
  const notices: RowNotice[] = [];
  for (const fact of facts) {
    for (const rule of rules) {
      for (const notice of rule(fact, around))
        notices.push({ ...notice, place: nameOf(book, kind, fact), fact });
    }
  }
  return notices;
}

function nameOf<K extends Kind>(book: Snapshot, kind: K, fact: FactOf[K]): string {
  const date = 'id' in fact ? '' : dateOf(kind, fact);
  const subject = subjectOf(kind, fact);
  // A bond's id is often its CUSIP, which nobody knows by heart.
  const name = book.find('bonds', subject)?.name;
  const known = name && name !== subject ? `${subject} (${name})` : subject;
  return placeOf(`The ${kind} row for ${known}`, date && formatDay(date));
}
