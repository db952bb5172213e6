// Sidecars, quota shares and segregated-account notes, valued from their sponsors' statements.
import { big, ZERO } from '../../basics/decimal';
import { cashOnInception } from '../expected-cash';
import type { HoldingKind } from '../kind';
import { estimatesOf } from '../range';
import { checks } from './checks';
import * as display from './display';
import { explainParticipation } from './explain';
import { participationHistory } from './history';
import { unobservableInputsOf } from './inputs';
import type { ParticipationValue } from './mark';
import * as news from './news';
import { ParticipationPosition } from './position';
import * as reserves from './reserves';
import { participationStake } from './stake';

export const participations: HoldingKind<ParticipationValue, ParticipationPosition> = {
  name: 'participation',
  one: 'participation',
  many: 'Participations',
  account: { code: '1150', name: 'Participations at fair value' },
  usualLevel: 3,
  canBePocketed: true,
  terms: 'participations',
  checks,
  positionsIn: (snapshot) =>
    snapshot.all('participations').map((terms) => new ParticipationPosition(snapshot, terms)),
  explain: explainParticipation,
  historyOf: participationHistory,
  estimatesOn: estimatesOf,
  cashToCome: cashOnInception,
  stakeOn: participationStake,
  exposureOf: ({ perils, expiry, value, el = '0' }, day) => ({
    perils,
    cover: day < expiry ? big(value) : ZERO,
    expectedLoss: big(el),
  }),
  unobservableInputsOf,
  ...news,
  ...reserves,
  ...display,
};
