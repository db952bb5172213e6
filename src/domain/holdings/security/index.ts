// Bills, and funds or shares that are held in units.
import { about, type Warning, warning } from '../../basics/check';
import { upTo } from '../../basics/collections';
import { type Day, daysBetween } from '../../basics/day';
import { formatDay, formatPrice } from '../../basics/format';
import { type ExpectedCash, expectedFrom } from '../expected-cash';
import type { HoldingKind } from '../kind';
import type { MarkFigures } from '../mark';
import { CostHistory } from '../traded/cost';
import { tradedHistory } from '../traded/history';
import { brokerGap } from '../traded/warnings';
import { accretionOn } from './accretion';
import { checks } from './checks';
import * as display from './display';
import { explainSecurity } from './explain';
import type { SecurityValue } from './mark';
import { securityOutcomes } from './outcomes';
import { SecurityPosition } from './position';

/** A bill's line to par needs no quote, but a fund's last price only grows older. */
function oldPrice(position: SecurityPosition, day: Day): Warning[] {
  const { anchor } = position.markOn(day);
  const { staleBidDays } = position.snapshot.policyOn(day);
  if (!anchor || daysBetween(anchor.date, day) <= staleBidDays) return [];
  const cause = `Its last price is ${formatPrice(anchor.price)} of ${formatDay(anchor.date)}.`;
  return [warning('old-price', about(position, cause, 'Record its latest price.'))];
}

function billYield(position: SecurityPosition, day: Day): MarkFigures {
  const { price, maturity } = position.markOn(day);
  if (maturity === undefined || Number(price) === 0) return {};
  return { yield: ((100 / Number(price) - 1) * 360) / daysBetween(day, maturity) };
}

function cashToCome(position: SecurityPosition, day: Day, last: Day): ExpectedCash[] {
  const asTraded = new SecurityPosition(
    position.snapshot,
    position.security,
    upTo(position.trades, day),
  );
  return asTraded
    .movementsBetween(day, last)
    .flatMap((movement) => expectedFrom(position, movement))
    .map((cash) => (cash.type === 'repayment' ? { ...cash, type: 'maturity' } : cash));
}

export const securities: HoldingKind<SecurityValue, SecurityPosition> = {
  name: 'security',
  one: 'bill or fund',
  many: 'Bills and funds',
  account: { code: '1250', name: 'Bills and funds at fair value' },
  usualLevel: 2,
  canBePocketed: false,
  terms: 'securities',
  checks,
  positionsIn: (snapshot) =>
    snapshot.all('securities').map((security) => new SecurityPosition(snapshot, security)),
  explain: explainSecurity,
  historyOf: (position, today) =>
    tradedHistory(position, today, {
      quoted: 'Quoted',
      unquoted: position.isBill ? 'Line to par' : 'Last price',
      value: 'Value',
      face: (face) => display.quantityInWords(position.security, face),
    }),
  warningsOn: (held, day) =>
    held.flatMap((position) => (position.isBill ? brokerGap : oldPrice)(position, day)),
  measuresOn: billYield,
  cashToCome,
  costsOf: ({ currency, perPoint, trades }) => new CostHistory(currency, perPoint, trades).steps,
  accretionOn,
  outcomesOf: securityOutcomes,
  unobservableInputsOf: ({ price }) => [{ name: 'Price', type: 'factor', figure: Number(price) }],
  ...display,
};
