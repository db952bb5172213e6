// Collateralised reinsurance and industry loss warranties, written or bought.
import type { HoldingKind } from '../kind';
import { isReported } from '../loss-reports';
import { estimatesOf } from '../range';
import { contractCashToCome } from './cash-to-come';
import { checkContract } from './checks';
import * as display from './display';
import { explainContract } from './explain';
import { costOfDearerRisk, exposureOf } from './exposure';
import { contractHistory } from './history';
import { contractClaims, contractHits } from './hits';
import { unobservableInputsOf } from './inputs';
import { unreportedInuring } from './inuring';
import type { ContractValue } from './mark';
import { overduePremium } from './money-warnings';
import { checkBuffer, checkLoss, checkPremium, checkRelease, checkRemodel } from './news-checks';
import { ContractPosition } from './position';
import { contractOutcomes, costOfGreaterLosses, ibnrOn } from './reserves';
import { contractStake } from './stake';
import { contractWarnings } from './warnings';

export const contracts: HoldingKind<ContractValue, ContractPosition> = {
  name: 'contract',
  one: 'contract',
  many: 'Contracts',
  account: { code: '1100', name: 'Reinsurance contracts at fair value' },
  usualLevel: 3,
  canBePocketed: true,
  terms: 'contracts',
  checks: {
    contracts: checkContract,
    losses: checkLoss,
    remodels: checkRemodel,
    collateral: checkRelease,
    premiums: checkPremium,
    buffers: checkBuffer,
  },
  positionsIn: (snapshot) =>
    snapshot
      .all('contracts')
      .filter(({ side }) => side !== 'inuring')
      .map((contract) => new ContractPosition(snapshot, contract)),
  tablesNeeded: (position, from, to) => position.tablesNeeded(from, to),
  explain: explainContract,
  historyOf: contractHistory,
  hitsOn: contractHits,
  claimsOn: contractClaims,
  ibnrOn,
  costOfGreaterLosses,
  deductionsOf: ({ contract: { brokerage = '0', tax = '0', costs } }) => ({
    brokerage,
    tax,
    costs,
  }),
  outcomesOf: contractOutcomes,
  estimatesOn: estimatesOf,
  isSilentOn: ({ reports }, { event }, day) => !isReported(reports, event, day),
  errorsOn: unreportedInuring,
  warningsOn: contractWarnings,
  noticesOn: overduePremium,
  stakeOn: contractStake,
  cashToCome: contractCashToCome,
  exposureOf,
  isProtection: (mark) => mark.side === 'bought',
  trustOf: (mark) => (mark.side === 'bought' ? undefined : mark),
  costOfDearerRisk,
  unobservableInputsOf,
  ...display,
};
