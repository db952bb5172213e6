// A side pocket never owes more than it has. What it cannot repay the main pool is written off at
// once, so that nobody deals at a price which counts on it, and is the first call on a recovery.
import { allocate, type Big, isZero, max, min, sum, ZERO } from '../basics/decimal';
import { formatMoney } from '../basics/format';
import { placesOf } from '../basics/money';
import { MAIN_POOL } from '../holdings/mark';
import type { Fund, Pool } from './fund';
import type { OwnPart } from './own-items';
import type { Series } from './series';

/** The main-pool series that a pocket's was split from, or the lead once that has gone. */
export function parentOf(fund: Fund, twin: Series): Series | undefined {
  const ofClass = fund.mainSeriesOf(twin.shareClass.class);
  return ofClass.find(({ name }) => twin.name === `${name} (${twin.pool})`) ?? ofClass.at(0);
}

/** A class takes back no more than the pocket has paid for that class's own losses. */
function takeBackByClasses(fund: Fund, pocket: Pool, debt: Big): OwnPart[] {
  const owners = fund.seriesIn(pocket);
  const drawn = owners.map((series) =>
    parentOf(fund, series) ? max(series.ownCash.neg(), ZERO) : ZERO,
  );
  const total = min(debt, sum(drawn));
  const due = isZero(total)
    ? owners.map(() => ZERO)
    : allocate(total, drawn, placesOf(fund.currency));
  return owners.flatMap((series, index) => {
    const part = series.takenBack.minus(due[index]);
    const parent = parentOf(fund, series);
    series.takenBack = due[index];
    return parent && !isZero(part) ? { series: parent, part } : [];
  });
}

function tellOf(fund: Fund, pocket: Pool, rise: Big): void {
  const amount = formatMoney(rise.abs().toFixed(), fund.currency);
  fund.notices.push({
    code: 'pocket-debt',
    place: `Side pocket "${pocket.name}"`,
    cause: rise.gt(ZERO)
      ? `It owes ${amount} more than it has, which the main pool writes off.`
      : `It repays ${amount} that the main pool had written off.`,
    remedy:
      'A class bears the part that paid for its own hedges and items, and the whole main pool the rest.',
  });
}

/** Brings what is written off to what the pocket lacks, and gives the classes' parts of the change. */
export function writeOffDebt(fund: Fund, pocket: Pool): OwnPart[] {
  const { ledger, date, snapshot } = fund;
  if (!snapshot.rules.sharesWithPockets) return [];
  const before = pocket.writtenOff ?? ZERO;
  const debt = max(before.minus(fund.worthOf(pocket)), ZERO);
  const rise = debt.minus(before);
  if (isZero(rise)) return [];
  pocket.writtenOff = isZero(debt) ? undefined : debt;
  const heading = { date, type: 'pocket-debt', pool: MAIN_POOL, note: pocket.name } as const;
  ledger.transfer(heading, pocket.name, [ledger.line('cash', rise)]);
  tellOf(fund, pocket, rise);
  return takeBackByClasses(fund, pocket, debt);
}
