// The schedule of investments: what each position cost, and what it has gained.
import { remembered } from '../basics/collections';
import { type Big, big, isZero, max, sumOf, ZERO } from '../basics/decimal';
import { convert } from '../facts/fx';
import { figuresOf, type Level, type Mark } from '../holdings/mark';
import { findPosition } from '../holdings/marks';
import { isHoldingKind } from '../holdings/registry';
import { type Account, accountOf, isEquity } from '../ledger/accounts';
import { entriesIn, type Period } from '../nav/period';
import type { PositionAccount, Predecessor } from '../nav/types';

/** In the base currency. `cost + accrued + unrealised = value` */
export interface Investment extends Pick<PositionAccount, 'id' | 'name' | 'kind' | 'currency'> {
  /** Absent once it is closed. */
  level?: Level;
  isOrdinary?: true;
  cost: Big;
  accrued: Big;
  unrealised: Big;
  value: Big;
  /** These four are the period's, and make its whole result. */
  income: Big;
  realised: Big;
  unrealisedChange: Big;
  translation: Big;
}

/** In its own currency, since it was first held. */
interface CostAndGain {
  cost: Big;
  accrued: Big;
  realised: Big;
}

/** A kind that is traded keeps an average cost. Any other has cost what it has not yet paid back. */
function costOf(mark: Mark, account: PositionAccount, { nav, seen }: Predecessor): Big {
  // A mark of rules 1 has no cost, though its facts give one.
  const again = nav.rules === 1 ? findPosition(seen, mark.id)?.markOn(nav.date) : undefined;
  const { cost } = figuresOf(again ?? mark);
  return cost === undefined
    ? max(big(account.interest).minus(account.cash), ZERO)
    : big(String(cost));
}

function costsIn(valued: Predecessor | undefined): Map<string, CostAndGain> {
  if (!valued) return new Map();
  const marks = new Map(valued.nav.positions.map((mark) => [mark.id, mark]));
  const costs = valued.nav.accounts.map((account): [string, CostAndGain] => {
    const { coupons = '0', ...others } = account.gains;
    const gained = sumOf(Object.values(others), big);
    const mark = marks.get(account.id);
    if (!mark) return [account.id, { cost: ZERO, accrued: ZERO, realised: gained }];
    const cost = costOf(mark, account, valued);
    const accrued = big(coupons).minus(account.interest);
    const unrealised = big(mark.value).minus(accrued).minus(cost);
    return [account.id, { cost, accrued, realised: gained.minus(unrealised) }];
  });
  return new Map(costs);
}

type Results = Record<'income' | 'gains' | 'translation', Big>;

const PARTS: Partial<Record<Account, keyof Results>> = {
  coupons: 'income',
  currency: 'translation',
};

function resultsIn(period: Period): Map<string, Results> {
  const results = new Map<string, Results>();
  for (const { postings } of entriesIn(period)) {
    let [on] = postings;
    for (const posting of postings) {
      const { account, baseAmount } = posting;
      if (!isEquity(account)) on = posting;
      else if (isHoldingKind(on.account) && accountOf(account).code.startsWith('4')) {
        const nothing = { income: ZERO, gains: ZERO, translation: ZERO };
        const own = remembered(results, on.subject ?? '', () => nothing);
        const part = PARTS[account] ?? 'gains';
        own[part] = own[part].minus(baseAmount);
      }
    }
  }
  return results;
}

/** Every position that is held at the period's end, or had a result in it. */
export function investmentsOver(
  period: Period,
  opening: Predecessor | undefined,
  closing: Predecessor,
): Investment[] {
  const { nav } = closing;
  const [before, after] = [opening, closing].map(costsIn);
  const results = resultsIn(period);
  const marks = new Map(nav.positions.map((mark) => [mark.id, mark]));
  const navs = [period.opening, ...period.navs];
  const accounts = new Map(
    navs.flatMap((each) => each?.accounts ?? []).map((own) => [own.id, own]),
  );
  const rates = new Map(
    navs.flatMap((each) => each?.cash ?? []).map((own) => [own.currency, own.fxRate]),
  );

  return [...accounts.values()].flatMap(({ id, name, kind, currency }) => {
    const mark = marks.get(id);
    const { income = ZERO, gains = ZERO, translation = ZERO } = results.get(id) ?? {};
    const inBase = (amount = ZERO): Big =>
      convert(amount, rates.get(currency) ?? '1', nav.currency);
    const realisedOwn = (after.get(id)?.realised ?? ZERO).minus(before.get(id)?.realised ?? ZERO);
    const realised = inBase(realisedOwn);
    if (!mark && [income, gains, translation, realised].every(isZero)) return [];
    const [cost, accrued] = [after.get(id)?.cost, after.get(id)?.accrued].map((own) => inBase(own));
    const value = big(mark?.baseValue ?? '0');
    const held = { cost, accrued, value, unrealised: value.minus(cost).minus(accrued) };
    const earned = { income, realised, translation, unrealisedChange: gains.minus(realised) };
    const { isOrdinary } = findPosition(closing.seen, id)?.describe() ?? {};
    return { id, name, kind, currency, isOrdinary, level: mark?.level, ...held, ...earned };
  });
}
