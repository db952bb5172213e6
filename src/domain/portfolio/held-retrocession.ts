// Retrocession that the fund holds. In each trial it pays on what the other holdings lose in its term.
import { remembered } from '../basics/collections';
import { daysBetween } from '../basics/day';
import { sumFloatsOf } from '../basics/floats';
import { FLAT, mainPeril } from '../facts/perils';
import {
  type AssumedHolding,
  furtherRecovery,
  isOnTable,
  isRetrocession,
  type OwnClaimsCover,
  type PositionAtRisk,
  type RetrocessionHolding,
  type TableHolding,
} from '../holdings/stake';
import { eachAssumedLoss } from './assumed-losses';
import { addLoss, type Losses } from './losses';
import type { Portfolio, Simulation } from './simulation';
import { sourceName } from './source';
import { meanOf } from './tail';

/** A cover, and in each trial the claims that it pays on. */
export interface CoverTrials {
  cover: OwnClaimsCover;
  subject: Float64Array;
}

export interface Ceded extends CoverTrials {
  holding: RetrocessionHolding;
  recoveries: Float64Array;
}

/** By trial, or by a source's year: in all, and for each peril alone. */
class Subject {
  readonly all: Float64Array;
  readonly alone = new Map<string, Float64Array>();

  constructor(count: number) {
    this.all = new Float64Array(count);
  }

  of(peril: string): Float64Array {
    return remembered(this.alone, mainPeril(peril), () => new Float64Array(this.all.length));
  }
}

type Trials = Pick<Portfolio, 'dependence'> & { simulation: Simulation };

/** The claims of `holdings` that fall in a cover's term. */
export function subjectOf(
  retrocession: RetrocessionHolding,
  holdings: readonly PositionAtRisk[],
  trials: Trials,
): Subject {
  const { simulation } = trials;
  const { inception, expiry } = retrocession.term;
  const subject = new Subject(simulation.trials.count);
  const bySource = new Map<string, Subject>();
  for (const holding of holdings) {
    const { term } = holding;
    if (isRetrocession(holding) || term.expiry < inception || term.inception > expiry) continue;
    if (isOnTable(holding)) {
      const source = simulation.sourceOf(holding);
      const byYear = remembered(
        bySource,
        sourceName(holding.table),
        () => new Subject(source.years),
      );
      addOnTable(byYear, holding, retrocession, simulation);
    } else addAssumed(subject, holding, retrocession, trials);
  }
  for (const [name, byYear] of bySource) {
    const yearOf = simulation.layout.yearOf.get(name) as Uint32Array;
    const layOver = (byTrial: Float64Array, amounts: Float64Array): void =>
      yearOf.forEach((year, trial) => (byTrial[trial] += amounts[year]));
    layOver(subject.all, byYear.all);
    for (const [peril, amounts] of byYear.alone) layOver(subject.of(peril), amounts);
  }
  return subject;
}

function addOnTable(
  byYear: Subject,
  holding: TableHolding,
  { term }: RetrocessionHolding,
  simulation: Simulation,
): void {
  const source = simulation.sourceOf(holding);
  const { origin } = source.courseOf(holding.exposure);
  const [first, last] = [term.inception, term.expiry].map((day) => daysBetween(origin, day));
  source.eachYear(holding, (year, loss) => {
    const { events } = loss;
    let inTerm = 0;
    const whole = events.recoveryFrom(0, (event, recovery) => {
      if (events.days[event] >= first && events.days[event] <= last) inTerm += recovery;
    });
    const part = holding.side * (whole > 0 ? inTerm / whole : 1);
    byYear.all[year] += part * loss.claims;
    for (const [place, peril] of loss.perils.entries()) {
      byYear.of(peril)[year] += part * loss.alone(place).claims;
    }
  });
}

function addAssumed(
  subject: Subject,
  holding: AssumedHolding,
  { term, cover: { seasons } }: RetrocessionHolding,
  { simulation, dependence }: Trials,
): void {
  const isWithin = term.inception <= holding.term.inception && holding.term.expiry <= term.expiry;
  eachAssumedLoss(holding, simulation.trials, dependence, (trial, peril, loss, time) => {
    const { name } = holding.perils[peril];
    const season = seasons.get(name) ?? seasons.get(FLAT);
    if (!isWithin && !(season && season.from <= time && time < season.to)) return;
    subject.all[trial] += holding.side * loss;
    subject.of(name)[trial] += holding.side * loss;
  });
}

function recoveriesOn({ cover, subject }: CoverTrials): Float64Array {
  return subject.map((claims) => furtherRecovery(cover, claims));
}

function takeOff(losses: Losses, recoveries: Float64Array): void {
  recoveries.forEach((amount, trial) => addLoss(losses, trial, -amount, -amount));
}

/** Takes each cover's recoveries off the simulation's losses. No cover is net of another. */
export function cede({ held, dependence }: Portfolio, simulation: Simulation): Ceded[] {
  const { chance } = simulation.trials;
  return held.filter(isRetrocession).map((holding) => {
    const { cover } = holding;
    const { all: subject, alone } = subjectOf(holding, held, { simulation, dependence });
    const recoveries = recoveriesOn({ cover, subject });
    takeOff(simulation.losses, recoveries);
    for (const [peril, claims] of alone) {
      const losses = simulation.alone.get(peril);
      if (losses) takeOff(losses, recoveriesOn({ cover, subject: claims }));
    }
    const loss = meanOf(recoveries, chance);
    const perils = perilsBehind(recoveries, alone, chance) ?? holding.perils;
    simulation.expected.set(holding, { loss, cost: loss, perils });
    return { holding, cover, subject, recoveries };
  });
}

/** Each peril's part in the claims of the trials in which the cover pays, by how much it pays. */
function perilsBehind(
  recoveries: Float64Array,
  alone: Subject['alone'],
  chance: Float64Array,
): { name: string; share: number }[] | undefined {
  const weights = recoveries.map((amount, trial) => amount * chance[trial]);
  const parts = [...alone]
    .map(([name, claims]) => ({ name, share: meanOf(claims, weights) }))
    .filter(({ share }) => share > 0);
  const total = sumFloatsOf(parts, ({ share }) => share);
  return total > 0 ? parts.map(({ name, share }) => ({ name, share: share / total })) : undefined;
}

/** The claims before these covers. */
export function grossOf(claims: Float64Array, covers: readonly CoverTrials[]): Float64Array {
  if (covers.length === 0) return claims;
  return claims.map(
    (amount, trial) =>
      amount + sumFloatsOf(covers, ({ cover, subject }) => furtherRecovery(cover, subject[trial])),
  );
}
