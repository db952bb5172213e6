// Cat bonds.
import { big, ZERO } from '../../basics/decimal';
import type { HoldingKind } from '../kind';
import * as checks from './checks';
import * as display from './display';
import { explainBond } from './explain';
import { bondHistory } from './history';
import type { BondValue } from './mark';
import { BondPosition } from './position';
import { bondStake } from './stake';
import { bondHits, bondWarnings } from './warnings';

export const bonds: HoldingKind<BondValue, BondPosition> = {
  name: 'bond',
  one: 'bond',
  many: 'Cat bonds',
  account: { code: '1200', name: 'Cat bonds at fair value' },
  usualLevel: 2,
  canBePocketed: true,
  terms: 'bonds',
  checks: {
    bonds: checks.checkBond,
    trades: checks.checkTrade,
    prices: checks.checkQuote,
    'manual-prices': checks.checkManualPrice,
    writedowns: checks.checkWriteDown,
    repayments: checks.checkRepayment,
  },
  positionsIn: (snapshot) => snapshot.all('bonds').map((bond) => new BondPosition(snapshot, bond)),
  explain: explainBond,
  historyOf: bondHistory,
  hitsOn: bondHits,
  warningsOn: bondWarnings,
  stakeOn: bondStake,
  exposureOf: ({ perils, face, factor, maturity }, day) => ({
    perils: perils.filter(({ weight }) => ZERO.lt(weight)),
    cover: day < maturity ? big(face).times(factor) : ZERO,
    expectedLoss: ZERO,
  }),
  ...display,
};
