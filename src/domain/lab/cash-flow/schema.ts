import { z } from 'zod';
import { isDay } from '../../basics/day';
import { formatNumber } from '../../basics/format';
import * as field from '../fields';

export const LIMITS = {
  fewestYears: 100,
  years: 50_000_000,
  covers: 20,
  steps: 20,
  events: 500_000_000,
  coverYears: 250_000_000,
  /** For years that are held in memory whole: stratified ones, and those drawn from a table. */
  listedYears: 10_000_000,
  listedEvents: 20_000_000,
};

const common = {
  id: field.name,
  /** A quoted premium, to use in place of the fair one. */
  premium: field.amount.optional(),
};

const reinsurance = z.strictObject({
  ...common,
  type: z.literal('reinsurance'),
  attachment: field.amount,
  limit: field.positive,
  aggregateDeductible: field.amount.default(0),
  reinstatements: field.count(0, 1000).default(0),
  reinstatementRate: field.amount.default(0),
});

const correlation = field.between(-1, 1);
const steps = field.count(1, LIMITS.steps);

const table = z.string('This needs a loss table').min(1, 'This needs a loss table');

const bond = z.strictObject({
  ...common,
  type: z.literal('bond'),
  principal: field.positive,
  triggers: field.ascendingList(field.amount, LIMITS.steps).optional(),
  steps: steps.optional(),
  sameCostAs: field.name.optional(),
  forfeits: field.listOf(field.fraction, LIMITS.steps).optional(),
  reissue: z.boolean().default(false),
  correlation: correlation.default(1),
  /** The industry table whose loss in each event is its index. */
  industry: table.optional(),
  /** What its steps divide between them. Its principal, unless given. */
  width: field.positive.optional(),
});

const part = z.strictObject({
  cover: field.name,
  share: field.fraction.refine((share) => share > 0, 'This must be above 0').default(1),
});

const programme = z.strictObject({
  id: field.name,
  type: z.literal('programme'),
  parts: z
    .array(part, 'This needs a list of covers')
    .min(2, 'A programme needs at least two covers')
    .max(LIMITS.covers),
});

const cover = z.discriminatedUnion(
  'type',
  [reinsurance, bond.superRefine(field.crossCheck(checkBond)), programme],
  'This needs a type: reinsurance, bond or programme',
);

const date = z.string().refine(isDay, 'This is not a real date in the form YYYY-MM-DD').optional();

const losses = z.discriminatedUnion(
  'source',
  [
    z.strictObject({
      source: z.literal('model').optional(),
      frequency: field.frequency,
      severity: field.severity,
    }),
    z.strictObject({ source: z.literal('table'), table }),
    z.strictObject({ source: z.literal('book'), table, date }),
    z.strictObject({
      source: z.literal('fund'),
      catalogue: z.string('This needs a catalogue').min(1, 'This needs a catalogue'),
      date,
    }),
  ],
  'This needs a frequency and a severity, or a source: table, book or fund',
);

const sweepOf = <Over extends string>(over: Over, value: z.ZodNumber) =>
  z.strictObject({
    over: z.literal(over),
    cover: field.name,
    values: field.distinctList(value, 10),
    /** What a sweep of trigger or principal holds fixed. The first cover's, unless given. */
    premium: field.amount.optional(),
  });

const sweep = z.discriminatedUnion(
  'over',
  [
    sweepOf('steps', steps),
    sweepOf('correlation', correlation),
    sweepOf('trigger', field.amount),
    sweepOf('principal', field.positive),
  ],
  'A sweep is over steps, correlation, trigger or principal',
);

const study = z.strictObject({
  study: z.literal('cash-flow'),
  ...field.heading,
  years: field.count(LIMITS.fewestYears, LIMITS.years).default(100_000),
  seed: field.seed,
  sampling: z.enum(['random', 'stratified']).default('random'),
  loading: field.amount.lt(1, 'This must be below 100% (1 in a file)').default(0),
  insurer: z.strictObject({
    premiums: field.amount,
    otherClaims: field.amount.default(0),
    expenses: field.amount.default(0),
  }),
  losses,
  covers: field.listOf(cover, LIMITS.covers),
  sweep: sweep.optional(),
});

export const cashFlowSchema = study
  .superRefine(field.crossCheck(checkNames))
  .superRefine(field.crossCheck(checkProgrammes))
  .superRefine(field.crossCheck(checkIndustry))
  .superRefine(field.crossCheck(checkSize));

export type CashFlowStudy = z.output<typeof study>;
export type TableLosses = Extract<CashFlowStudy['losses'], { table: string }>;
export type FundLosses = Extract<CashFlowStudy['losses'], { source: 'fund' }>;
export type StudyBond = z.output<typeof bond>;
export type Cover = z.output<typeof cover>;
export type Programme = z.output<typeof programme>;
export type SingleCover = Exclude<Cover, Programme>;
export type Sweep = z.output<typeof sweep>;

export function isSingle(one: Cover): one is SingleCover {
  return one.type !== 'programme';
}

function checkBond(terms: StudyBond, complain: field.Complain): void {
  const { triggers, sameCostAs, forfeits } = terms;
  if (triggers && (sameCostAs || terms.steps)) {
    complain(['triggers'], 'Give triggers, or steps at the cost of another cover, but not both');
  } else if (!triggers && !sameCostAs) {
    complain([terms.steps ? 'sameCostAs' : 'triggers'], 'A bond needs triggers or a cost to match');
  }
  if (!forfeits) return;
  const wanted = triggers?.length ?? terms.steps ?? 1;
  if (forfeits.length !== wanted) {
    complain(['forfeits'], `This needs one share for each trigger, so ${wanted} in all`);
  } else if (forfeits.some((share, index) => share < (forfeits[index - 1] ?? 0))) {
    complain(['forfeits'], 'These are cumulative, so none can be below the one before');
  }
}

function checkNames({ covers, sweep }: CashFlowStudy, complain: field.Complain): void {
  const named = (id: string): Cover | undefined => covers.find((other) => other.id === id);
  for (const [index, one] of covers.entries()) {
    if (named(one.id) !== one) complain(['covers', index, 'id'], 'Another cover has this name');
    if (one.type !== 'bond' || !one.sameCostAs) continue;
    const path = ['covers', index, 'sameCostAs'];
    const target = named(one.sameCostAs);
    if (!target) complain(path, `No cover is named "${one.sameCostAs}"`);
    else if (!isSingle(target)) complain(path, 'This must be one cover, and not a programme');
    else if (leadsInCircle(one, named)) complain(path, 'This must lead to a cover with set terms');
  }
  if (sweep && named(sweep.cover)?.type !== 'bond') {
    complain(['sweep', 'cover'], `No bond is named "${sweep.cover}"`);
  }
}

function checkProgrammes({ covers }: CashFlowStudy, complain: field.Complain): void {
  const singles = covers.filter(isSingle).map(({ id }) => id);
  for (const [index, one] of covers.entries()) {
    if (isSingle(one)) continue;
    const names = one.parts.map(({ cover: name }) => name);
    const path = ['covers', index, 'parts'];
    const unknown = names.find((name) => !singles.includes(name));
    if (unknown) complain(path, `No reinsurance or bond is named "${unknown}"`);
    else if (new Set(names).size < names.length) complain(path, 'The same cover is here twice');
  }
}

function checkIndustry(asked: CashFlowStudy, complain: field.Complain): void {
  for (const [index, one] of asked.covers.entries()) {
    if (one.type !== 'bond' || one.industry === undefined) continue;
    const blame = (key: string, message: string): void => complain(['covers', index, key], message);
    const sweptOver = asked.sweep?.cover === one.id ? asked.sweep.over : undefined;
    if (asked.losses.source !== 'fund') {
      blame('industry', 'Only the fund’s claims on a catalogue have an industry table beside them');
    }
    if (one.correlation !== 1 || sweptOver === 'correlation') {
      blame('industry', 'An industry table gives the index itself, so no correlation can be set');
    }
    if (one.width === undefined && ((one.steps ?? 1) > 1 || sweptOver === 'steps')) {
      blame('width', 'This needs the range of industry loss that the steps are spread over');
    }
  }
}

function leadsInCircle(start: Cover, named: (id: string) => Cover | undefined): boolean {
  const seen = new Set<Cover>();
  let next: Cover | undefined = start;
  while (next?.type === 'bond' && next.sameCostAs && !seen.has(next)) {
    seen.add(next);
    next = named(next.sameCostAs);
  }
  return next !== undefined && seen.has(next);
}

function checkSize(asked: CashFlowStudy, complain: field.Complain): void {
  const { years, losses: source, sampling } = asked;
  const atMost = (size: number, limit: number, what: string): void => {
    if (size <= limit) return;
    complain(['years'], `The limit is ${formatNumber(limit, 0)} ${what}, so use fewer years`);
  };
  const isModel = 'frequency' in source;
  const events = isModel ? years * source.frequency : 0;
  const covers = asked.covers.length + (asked.sweep?.values.length ?? 0);
  atMost(years * covers, LIMITS.coverYears, 'for years times covers');
  if (isModel && sampling === 'random') return atMost(events, LIMITS.events, 'events');
  atMost(years, LIMITS.listedYears, 'years that are stratified or drawn from a table');
  atMost(events, LIMITS.listedEvents, 'stratified events');
  if (!isModel && sampling === 'stratified') {
    complain(['sampling'], 'Only losses from a frequency and a severity can be stratified');
  }
}
