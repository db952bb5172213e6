// Cat bonds, and ordinary bonds.
import { earlierOf } from '../../basics/day';
import { openingDateOf } from '../../facts/opening-date';
import { formatMoney } from '../../basics/format';
import type { HoldingKind } from '../kind';
import { CostHistory } from '../traded/cost';
import { tradedHistory } from '../traded/history';
import { PER_POINT } from '../traded/trades';
import { bondCashToCome } from './cash-to-come';
import * as checks from './checks';
import * as display from './display';
import { bondPriceFall } from './event-cost';
import { explainBond } from './explain';
import type { BondValue } from './mark';
import { bondOutcomes } from './outcomes';
import { BondPosition } from './position';
import { bondExposure, bondStake } from './stake';
import { checkBond } from './terms-checks';
import { bondHits, bondWarnings, isPricedBefore, withdrawnMarket } from './warnings';
import { bondYields } from './yield';

export const bonds: HoldingKind<BondValue, BondPosition> = {
  name: 'bond',
  one: 'bond',
  many: 'Cat bonds',
  others: { many: 'Ordinary bonds', together: 'Bonds' },
  account: { code: '1200', name: 'Bonds at fair value' },
  usualLevel: 2,
  canBePocketed: true,
  terms: 'bonds',
  checks: {
    bonds: checkBond,
    trades: checks.checkTrade,
    prices: checks.checkQuote,
    'manual-prices': checks.checkManualPrice,
    writedowns: checks.checkWriteDown,
    repayments: checks.checkRepayment,
    resets: checks.checkReset,
    coupons: checks.checkCoupon,
    losses: checks.checkErosion,
  },
  positionsIn: (snapshot) => snapshot.all('bonds').map((bond) => new BondPosition(snapshot, bond)),
  explain: explainBond,
  historyOf: (position, today) =>
    tradedHistory(position, today, {
      quoted: 'From bids',
      unquoted: 'Model or held',
      value: 'Value with accrued interest',
      face: (face) => formatMoney(face, position.currency),
    }),
  measuresOn: bondYields,
  cashToCome: bondCashToCome,
  costsOf: ({ snapshot, id, currency, trades }) =>
    new CostHistory(currency, PER_POINT, [...trades, ...snapshot.about('writedowns', id)]).steps,
  outcomesOf: bondOutcomes,
  hitsOn: bondHits,
  unobservableInputsOf: ({ price }) => [{ name: 'Price', type: 'factor', figure: Number(price) }],
  warningsOn: bondWarnings,
  priceFallOn: bondPriceFall,
  isSilentOn: isPricedBefore,
  dealingErrorsOn: withdrawnMarket,
  // A bid moves cash only by saying whether the bond was repaid, or what it was taken on at.
  firstDayAffected: ({ snapshot, schedule: { maturity } }, kind, date) => {
    if (kind !== 'prices') return date;
    return date <= (openingDateOf(snapshot) ?? '') ? earlierOf(date, maturity) : maturity;
  },
  stakeOn: bondStake,
  exposureOf: bondExposure,
  ...display,
};
