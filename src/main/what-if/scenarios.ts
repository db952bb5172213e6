import type { Day } from '@domain/basics/day';
import { formatDay, formatMoney } from '@domain/basics/format';
import { type Message, Refusal } from '@domain/basics/refusal';
import type { FactSet } from '@domain/facts/types';
import type { Nav } from '@domain/nav/types';
import { baseCautions } from '@domain/portfolio/base';
import { type ScenarioComparison, comparisonOf } from '@domain/what-if/comparison';
import { type ScenarioEffect, outcomeOf } from '@domain/what-if/outcome';
import type { Scenario } from '@domain/what-if/scenario';
import { idleChanges, obstacles, summaryOf, unmentioned } from '@domain/what-if/wording';
import type { Book } from '../book/book';
import type { Context } from '../session/context';
import { currentDraft, draftOn } from '../valuation/navs';
import { pause } from '../valuation/pause';
import { SAVED_SCENARIOS } from './saved';
import { factsOf } from './scenario-facts';

export interface ScenarioResult extends ScenarioEffect {
  summary: string;
  cautions: string[];
  /** What an administrator would record if it really happened. */
  facts: FactSet;
}

/** A scenario that cannot run on the day has faults in place of a result. */
export interface Compared {
  name: string;
  result: ScenarioResult | null;
  errors: Message[];
}

export async function runScenario(
  context: Context,
  date: Day,
  { moveTo = date, changes }: Scenario,
): Promise<ScenarioResult> {
  const { book } = context.session;
  const snapshot = book.snapshot();
  const columnsOf = book.tables.columns.bind(book.tables);
  const facts = factsOf(changes, { snapshot, date: moveTo, columnsOf });
  const changed = snapshot.with(facts);

  // A draft even on a struck day, so that the changes are all that the two sides differ by.
  const before = (await currentDraft(context, date)).nav;
  const unchanged = moveTo === date ? before : (await draftOn(context, snapshot, moveTo)).nav;
  const after = changes.length > 0 ? (await draftOn(context, changed, moveTo)).nav : unchanged;
  const outcome = outcomeOf({ before, unchanged, after }, facts, changed);
  const cautions = [
    ...baseCautions(outcome.base),
    ...struckCautions(book, before),
    ...idleChanges(facts, changed, after),
    ...unmentioned(facts, changed, moveTo),
    ...obstacles(after),
  ];
  return { summary: summaryOf(outcome), ...outcome, cautions, facts };
}

export function struckCautions(book: Book, draft: Nav): string[] {
  const row = book.strikes.on(draft.date);
  const struck = row && book.strikes.navOf(row).netAssets;
  if (struck === undefined || struck === draft.netAssets) return [];
  const [then, now] = [struck, draft.netAssets].map((each) => formatMoney(each, draft.currency));
  return [
    `${formatDay(draft.date)} was struck at ${then}. This starts from ${now}, which has the facts entered since.`,
  ];
}

export async function compareScenarios(
  context: Context,
  date: Day,
  names: readonly string[],
): Promise<ScenarioComparison & { scenarios: Compared[] }> {
  const scenarios = names.map((name) => SAVED_SCENARIOS.named(context.session.book, name));
  const compared: Compared[] = [];
  for (const [index, { name, ...scenario }] of scenarios.entries()) {
    await pause(context, `Valuing ${name}`, index / names.length);
    try {
      compared.push({ name, result: await runScenario(context, date, scenario), errors: [] });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      compared.push({ name, result: null, errors: error.errors });
    }
  }
  return { ...comparisonOf(compared), scenarios: compared };
}
