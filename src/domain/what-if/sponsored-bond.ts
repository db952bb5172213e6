// A cat bond that the fund sponsors, as the protection bought that pays the same.
import { addDays, addMonths, daysBetween } from '../basics/day';
import { type Big, big, type Decimal, fromNumber } from '../basics/decimal';
import { moneyText } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import type { Bond, Contract, Trade } from '../facts/types';
import { maturityOf } from '../holdings/bond/terms';
import { yearsOfRisk } from '../holdings/contract/risk';
import type { Term } from '../holdings/outlook';
import { mixedHazardAfter, perilsOf } from '../risk/season';
import type { Offer } from './offer';

const SHARE_PLACES = 16;
const RATE_PLACES = 8;

type Layer = Pick<Contract, 'type' | 'limit'> & Partial<Contract>;

/** Undefined for an aggregate bond that no contract can stand for. */
export function sponsoredCover(snapshot: Snapshot, bond: Bond, trade: Trade): Contract | undefined {
  const term = termOnRisk(snapshot, bond);
  const layer =
    bond.lossTable === undefined
      ? layerOnCurves(snapshot, bond, trade.face, term)
      : layerOnTable(snapshot, bond, trade.face, term);
  if (!layer) return undefined;
  const { id, name, currency, perils } = bond;
  const share = layer.share ?? '1';
  return {
    ...{ id, name, currency, perils, ...term, side: 'bought', share, costs: '0' },
    ...{ reinstatements: 0, reinstatementRate: '0', eventDeductible: '0', franchise: '0' },
    ...{ pricing: 'multiple', marketAdjust: false },
    ...layer,
    premium: moneyText(costOf(snapshot, bond, trade).div(share), currency),
  };
}

/** At par its whole cost is its spread, so it is quoted as a bond is. */
export function sponsoredOffer(asCover: Offer, asBond: Offer, trade: Trade): Offer {
  const { price, rateOnLine, years } = asBond;
  return big(trade.price).eq('100') ? { ...asCover, price, rateOnLine, years } : asCover;
}

/** Its spread for the days to maturity over 360, and any discount at which it is issued. */
function costOf(snapshot: Snapshot, bond: Bond, { face, price }: Trade): Big {
  const days = daysBetween(bond.issueDate, maturityOf(snapshot, bond));
  const spread = big(bond.spread).times(String(days)).div('360');
  const discount = big('100').minus(price).div('100');
  return spread.plus(discount).times(face);
}

/** A bond that matures on its anniversary is on risk for whole years, and not a day more. */
function termOnRisk(snapshot: Snapshot, bond: Bond): Term {
  const { issueDate, maturity } = bond;
  const isWholeYears = issueDate.slice(5) === maturity.slice(5);
  const expiry = isWholeYears ? addDays(maturity, -1) : maturityOf(snapshot, bond);
  return { inception: issueDate, expiry };
}

/** A bond states its expected loss for a year, and a short contract for its term. */
function layerOnCurves(snapshot: Snapshot, bond: Bond, face: Decimal, term: Term): Layer {
  const perils = perilsOf(snapshot, bond.perils ?? [], term.inception);
  const seasons = mixedHazardAfter(perils, addDays(term.inception, -1), term.expiry);
  const factor = fromNumber(seasons / yearsOfRisk(snapshot, term, perils));
  const [expectedLoss, attachmentProbability] = [bond.expectedLoss, bond.attachmentProbability].map(
    (rate) => rate && factor.times(rate).round(RATE_PLACES).toFixed(),
  );
  return { type: 'occurrence', limit: face, expectedLoss, attachmentProbability };
}

function layerOnTable(
  snapshot: Snapshot,
  bond: Bond,
  face: Decimal,
  term: Term,
): Layer | undefined {
  const { lossTable = '', attachment = '0', exhaustion = '0', franchise = '0' } = bond;
  const { coveredPerils, coveredRegions, eventDeductible = '0' } = bond;
  const onTable = { lossTable, attachment, franchise, coveredPerils, coveredRegions };
  const width = big(exhaustion).minus(attachment);
  const fits = width.gte(face);
  const share = big(face).div(width).round(SHARE_PLACES).toFixed();
  const ofLayer = { ...onTable, limit: width.toFixed(), share };
  if (bond.basis === 'aggregate') {
    // A contract's sum never starts again, as a bond's does on each anniversary.
    const isOneYear = term.expiry < addMonths(term.inception, 12);
    return isOneYear && fits ? { ...ofLayer, type: 'aggregate', eventDeductible } : undefined;
  }
  const isIndustry = snapshot.find('loss-tables', lossTable)?.industry;
  if (fits && !isIndustry) return { ...ofLayer, type: 'occurrence' };
  return { ...onTable, type: 'ilw', limit: face, exhaustion };
}
