// The checks that contracts and participations share, since each is on risk for a term.
import { unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { big } from '../basics/decimal';
import { formatDay, formatFirstFew, formatNumber } from '../basics/format';
import type { Message } from '../basics/refusal';
import { FLAT, isAmong, mainPeril } from '../facts/perils';
import { errorIf, notNegative, unknownPerils } from '../facts/validation';
import type { Snapshot } from '../facts/snapshot';
import type { CollateralRelease, Contract, Covered, Loss, LossTable } from '../facts/types';
import { hazard, perilsOf } from '../risk/season';

export type TermsToCheck = Pick<Contract, 'id' | 'inception' | 'expiry' | 'perils' | 'lossTable'>;

export function termInOrder({ inception, expiry }: TermsToCheck): Message[] {
  return errorIf(
    expiry < inception,
    'expiry',
    `The expiry, ${formatDay(expiry)}, is before the inception, ${formatDay(inception)}.`,
    'Correct one of the two dates.',
  );
}

export function perilsInTerm(
  { perils, inception, expiry }: TermsToCheck,
  book: Snapshot,
): Message[] {
  if (!perils) return [];
  const unknowns = unknownPerils(perils, book);
  if (unknowns.length > 0 || expiry < inception) return unknowns;
  const changes = perils.flatMap(({ curve }) => book.about('curves', curve));
  const days = unique([inception, ...changes.flatMap(({ effective }) => effective ?? [])]);
  const versions = days.flatMap((day) => perilsOf(book, perils, day));
  const outOfSeason = versions.filter((peril) => hazard(peril, inception, expiry) <= 0);
  return unique(outOfSeason.map(({ curve }) => curve)).map((curve) => ({
    field: 'perils',
    cause: `"${curve}" has no hazard from ${formatDay(inception)} to ${formatDay(expiry)}.`,
    remedy: 'Check the term, or take that peril out.',
  }));
}

const MOST_NAMED = 12;

function namesLacking(
  { name }: LossTable,
  what: 'peril' | 'region',
  named: readonly string[] = [],
  known: readonly string[] = [],
): Message[] {
  const field = `covered_${what}s`;
  if (named.length > 0 && known.length === 0) {
    const cause = `The loss table "${name}" does not give each loss's ${what}.`;
    return [{ field, cause, remedy: `Import it with that column, or leave this blank.` }];
  }
  return named
    .filter((each) => !isAmong(known, each))
    .map((each) => ({
      field,
      cause: `The loss table "${name}" has no ${what} "${each}".`,
      remedy: `Use some of these: ${formatFirstFew(known, MOST_NAMED)}.`,
    }));
}

/** `perils` gives only seasons, so a deal that names fewer than its table has could mean either. */
function perilsInDoubt({ name, perils: known = [] }: LossTable, curves: string[]): Message[] {
  const named = known.filter((peril) => isAmong(curves, peril));
  const isFewer = named.length > 0 ? named.length < known.length : curves.length < known.length;
  if (curves.length === 0 || !isFewer) return [];
  const some = named.length > 0 ? `${named.join(';')} to cover only that` : 'those that it covers';
  return [
    {
      field: 'covered_perils',
      cause: `Its perils are ${curves.join(', ')}, and the loss table "${name}" has ${formatFirstFew(known, MOST_NAMED)}. Does it cover them all?`,
      remedy: `Give its covered perils: ${some}, or ${known.join(';')} for all.`,
    },
  ];
}

export function coveredErrors(
  terms: Covered & Pick<TermsToCheck, 'perils' | 'lossTable'>,
  book: Snapshot,
): Message[] {
  const { coveredPerils, coveredRegions, perils = [], lossTable = '' } = terms;
  const curves = unique(perils.flatMap(({ curve }) => (curve === FLAT ? [] : mainPeril(curve))));
  const errors = book
    .about('loss-tables', lossTable)
    .flatMap((table) => [
      ...namesLacking(table, 'peril', coveredPerils, table.perils),
      ...namesLacking(table, 'region', coveredRegions, table.regions),
      ...(coveredPerils ? [] : perilsInDoubt(table, curves)),
    ]);
  return [...new Map(errors.map((error) => [error.cause, error])).values()];
}

export function withinTerm(
  field: string,
  day: Day,
  { id, inception, expiry }: TermsToCheck,
): Message[] {
  return errorIf(
    day < inception || day > expiry,
    field,
    `${formatDay(day)} is outside the term of ${id}, ` +
      `${formatDay(inception)} to ${formatDay(expiry)}.`,
    'Correct the date, or name another contract.',
  );
}

export function reportErrors(loss: Loss, term: TermsToCheck): Message[] {
  return [
    ...withinTerm('event_date', loss.eventDate, term),
    ...errorIf(
      loss.reportedDate < loss.eventDate,
      'reported_date',
      `The report, ${formatDay(loss.reportedDate)}, is before the event, ` +
        `${formatDay(loss.eventDate)}.`,
      'Correct one of the two dates.',
    ),
    ...notNegative('loss', loss.loss),
    ...notNegative('reserve', loss.reserve),
    ...lossOrReserve(loss),
    ...withinAmount(loss),
    ...notNegative('paid', loss.paid),
    ...notNegative('model_mean_loss', loss.modelMeanLoss),
    ...errorIf(
      loss.modelMeanLoss !== undefined && !isAllIbnr(loss),
      'model_mean_loss',
      "Only a reserve that is all IBNR can be a model's.",
      'For an advice, clear this. Otherwise give the reserve, and the same amount as its IBNR.',
    ),
  ];
}

function isAllIbnr({ reserve, ibnr }: Loss): boolean {
  return reserve !== undefined && big(ibnr ?? '0').eq(reserve);
}

function withinAmount({ loss, reserve, high, ibnr }: Loss): Message[] {
  const amount = big(loss ?? reserve ?? '0');
  const what = `the ${loss === undefined ? 'reserve' : 'loss'}, ${formatNumber(amount.toFixed(), 0)}`;
  return [
    ...errorIf(
      high !== undefined && amount.gt(high),
      'high',
      `The high estimate is below ${what}.`,
      'Give the most that it could come to, in the same units, or leave it blank.',
    ),
    ...notNegative('ibnr', ibnr),
    ...errorIf(
      ibnr !== undefined && amount.lt(ibnr),
      'ibnr',
      `The IBNR is more than ${what}, of which it is a part.`,
      'Give the whole amount, with the IBNR in it.',
    ),
  ];
}

function lossOrReserve({ loss, reserve }: Loss): Message[] {
  const both = 'It gives both a loss and a reserve, and only one can count.';
  return errorIf(
    (loss === undefined) === (reserve === undefined),
    'loss',
    loss === undefined ? 'It gives neither a loss nor a reserve.' : both,
    "Give the whole event's loss, or else the fund's own reserve.",
  );
}

export function releaseErrors(
  release: CollateralRelease,
  term: TermsToCheck,
  book: Snapshot,
): Message[] {
  const closing = book.about('collateral', term.id).find(({ final }) => final);
  return [
    ...errorIf(
      release.date < term.inception,
      'date',
      `${term.id} holds no collateral before its inception, ${formatDay(term.inception)}.`,
      'Correct the date.',
    ),
    ...errorIf(
      closing !== undefined && closing.date < release.date,
      'date',
      `${term.id} was closed by a final release before ${formatDay(release.date)}.`,
      'Mark only the last release as final.',
    ),
  ];
}

/** For a position that has no trust of the fund's. */
export function plainReleaseErrors({
  contract,
  released,
  interest,
  to,
}: CollateralRelease): Message[] {
  const cause = `The fund has no collateral in trust for ${contract}.`;
  return [
    ...notNegative('released', released),
    ...errorIf(interest !== undefined, 'interest', cause, 'Leave the interest blank.'),
    ...errorIf(to !== undefined, 'to', cause, 'Enter it as a plain release.'),
  ];
}
