// The fund's claims on one catalogue, event by event, in the trials that its risk is measured on.
import { remembered } from '../../basics/collections';
import { type Day, daysBetween } from '../../basics/day';
import { FLAT } from '../../facts/perils';
import type { LossTable } from '../../facts/types';
import type { Term } from '../../holdings/outlook';
import { furtherRecovery, type RetrocessionHolding, type TableHolding } from '../../holdings/stake';
import { type Course, LossSource } from '../../portfolio/source';
import type { LayerOnTable } from '../../risk/table-risk';
import { OUTSIDE_TERM } from '../../risk/tables/calendar';
import type { TableColumns } from '../../risk/tables/columns';
import type { UndatedYears } from '../../risk/tables/dating';
import { type EventNamer, eventNamer, tableRowOf } from './event-names';
import { startsOf } from './listing';

export interface FundQuestion {
  /** The book is taken at the close of this day. */
  day: Day;
  horizon: Term;
  held: TableHolding[];
  retrocession: RetrocessionHolding[];
  industry: LossTable[];
  tables: Map<string, TableColumns>;
}

/** An industry table's events in the same trials, with the fund's claims from each. */
export interface IndustryYears extends UndatedYears {
  claims: Float64Array;
}

/** A loss is below 0 where the fund's hedges recover more than it pays. */
export interface FundYears extends UndatedYears {
  industry: Map<string, IndustryYears>;
}

interface FundEvent {
  /** Counted from the day of the book. */
  day: number;
  claims: number;
}

/** For each trial, its events by name. */
type TrialEvents = Map<string, FundEvent>[];

interface Following extends FundQuestion {
  source: LossSource;
  nameOf: EventNamer;
}

export function fundYears(question: FundQuestion, report: (done: number) => void): FundYears {
  const { day, horizon, held, industry, tables } = question;
  const source = new LossSource(held[0], tables, day, horizon.expiry);
  const following = { ...question, source, nameOf: eventNamer(tables) };
  const trials: TrialEvents = Array.from({ length: source.years }, () => new Map());
  for (const [place, holding] of held.entries()) {
    addClaims(trials, holding, following);
    report((place + 1) / (held.length + industry.length));
  }
  for (const events of trials) cede(events, question);
  const claims = trials.map((events) =>
    [...events.values()].map((event) => event.claims).filter((amount) => amount !== 0),
  );
  const chances = Float64Array.from(trials, (_, trial) => source.chanceOf(trial));
  return {
    firstRow: startsOf(claims.map(({ length }) => length)),
    loss: Float64Array.from(claims.flat()),
    weight: source.isWeighted ? chances : undefined,
    industry: new Map(
      industry.map((table) => [table.name, industryYears(table, trials, following)]),
    ),
  };
}

function addClaims(trials: TrialEvents, holding: TableHolding, following: Following): void {
  const { source, nameOf, tables } = following;
  const table = tables.get(holding.table.name) as TableColumns;
  const course = source.courseOf(holding.exposure);
  const { years } = course.trials;
  const daysToOrigin = daysBetween(following.day, course.origin);
  source.eachYear(holding, (trial, { events }) => {
    // Where an event comes twice on one day, the two are taken as one.
    const add = (event: number, recovery: number): void => {
      const [row, day] = [events.rows[event], events.days[event]];
      let name = '';
      eachEventOf(course, trial, (year, place, itsDay) => {
        if (itsDay !== day || tableRowOf(years, place) !== row) return;
        name = nameOf(table, years, year, place);
      });
      const fresh = (): FundEvent => ({ day: daysToOrigin + day, claims: 0 });
      remembered(trials[trial], name, fresh).claims += holding.side * holding.scale * recovery;
    };
    events.recoveryFrom(0, add);
  });
}

/** Takes off each event what it adds to the recovery on those before it. */
function cede(events: Map<string, FundEvent>, { day, retrocession }: FundQuestion): void {
  if (events.size === 0 || retrocession.length === 0) return;
  const inOrder = [...events.values()].sort((a, b) => a.day - b.day);
  const gross = inOrder.map(({ claims }) => claims);
  for (const { term, cover } of retrocession) {
    const [first, last] = [term.inception, term.expiry].map((end) => daysBetween(day, end));
    let total = 0;
    for (const [place, event] of inOrder.entries()) {
      if (event.day < first || event.day > last) continue;
      const before = furtherRecovery(cover, total);
      total += gross[place];
      event.claims -= furtherRecovery(cover, total) - before;
    }
  }
}

function eachEventOf(
  { trials, stretches }: Course,
  trial: number,
  visit: (year: number, place: number, day: number) => void,
): void {
  const { firstRow, day } = trials.years;
  for (const { days, years } of stretches) {
    const year = years[trial];
    for (let place = firstRow[year]; place < firstRow[year + 1]; place++) {
      if (days[day[place]] !== OUTSIDE_TERM) visit(year, place, days[day[place]]);
    }
  }
}

/** All of each event. A table with no dates takes the seasons of the fund's largest position. */
function wholeOf(table: LossTable, { held, horizon }: FundQuestion): LayerOnTable {
  const seasonal = held.filter(({ exposure }) => exposure.perils.length > 0);
  const [{ exposure } = held[0]] = seasonal.toSorted((a, b) => b.amount - a.amount);
  const perils =
    exposure.perils.length > 0 ? exposure.perils : [{ curve: FLAT, weight: 1, passed: null }];
  const everything = { coveredPerils: undefined, coveredRegions: undefined, inuring: [] };
  return { ...exposure, ...horizon, ...everything, table, perils };
}

function industryYears(table: LossTable, trials: TrialEvents, following: Following): IndustryYears {
  const { source, nameOf, tables } = following;
  const columns = tables.get(table.name) as TableColumns;
  const course = source.courseOf(wholeOf(table, following));
  const { years } = course.trials;
  const firstRow = new Uint32Array(trials.length + 1);
  const [loss, claims]: number[][] = [[], []];
  for (const [trial, events] of trials.entries()) {
    eachEventOf(course, trial, (year, place) => {
      const own = events.size > 0 ? events.get(nameOf(columns, years, year, place)) : undefined;
      loss.push(years.loss[place]);
      claims.push(own?.claims ?? 0);
    });
    firstRow[trial + 1] = loss.length;
  }
  return { firstRow, loss: Float64Array.from(loss), claims: Float64Array.from(claims) };
}
