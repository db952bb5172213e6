// Another administrator's valuation of one day beside the book's, with the notes on its breaks.
import { latest, remembered } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { big, type Decimal, ONE, sum } from '@domain/basics/decimal';
import type { BreakNote } from '@domain/facts/types';
import type { NavView } from '@domain/nav/types';
import {
  BREAK_CAUSES,
  type BreakCause,
  type ComparedPosition,
  type Gap,
  compareValues,
  type ValuationComparison,
  theirDates,
  theirValuesOn,
} from '@domain/reconciling/their-values';
import type { Context } from '../session/context';
import { navOn } from '../valuation/navs';

export interface NotedPosition extends ComparedPosition {
  /** Its causes in words, the largest first. */
  why: string;
  note?: BreakNote;
}

type Compared = ValuationComparison & Pick<NavView, 'status'>;

export interface ValuesView extends Pick<NavView, 'status'> {
  positions: NotedPosition[];
  /** Of the positions, and then each other that their valuation gives. */
  totals: (Gap & { name: string })[];
  /** The positions' differences, by cause. */
  causes: { cause: BreakCause; label: string; amount: Decimal }[];
}

const TOTALS = {
  total: 'All positions',
  cash: 'Cash',
  owing: 'Receivable and payable',
  netAssets: 'Net assets',
} as const;

function causesOver(positions: ComparedPosition[]): ValuesView['causes'] {
  return (Object.keys(BREAK_CAUSES) as BreakCause[]).flatMap((cause) => {
    const amounts = positions.flatMap(({ causes }) => causes[cause] ?? []).map(big);
    if (amounts.every((amount) => amount.abs().lt(ONE))) return [];
    return { cause, label: BREAK_CAUSES[cause], amount: sum(amounts).toFixed() };
  });
}

function causesInWords(position: ComparedPosition): string {
  const causes = causesOver([position]).sort((a, b) =>
    big(b.amount).abs().cmp(big(a.amount).abs()),
  );
  return causes.map(({ label }, index) => (index > 0 ? label.toLowerCase() : label)).join(', ');
}

/** Null on a day that they have not valued. */
export async function valuesView(context: Context, date: Day): Promise<ValuesView | null> {
  const snapshot = context.session.book.snapshot();
  const dates = theirDates(snapshot);
  if (!dates.includes(date)) return null;

  const compared = new Map<Day, Promise<Compared>>();
  const compare = (day: Day): Promise<Compared> =>
    remembered(compared, day, async () => {
      const { nav, status } = await navOn(context, day);
      return { ...compareValues(nav, theirValuesOn(snapshot, day)), status };
    });

  /** A note carries forward until a valuation of theirs on which the break has cleared. */
  const noteOn = async ({ id, isBreak }: ComparedPosition): Promise<BreakNote | undefined> => {
    const note = latest(snapshot.about('break-notes', id), date);
    if (!isBreak || !note?.note) return undefined;
    for (const day of dates.filter((each) => each > note.date && each < date)) {
      const { positions } = await compare(day);
      if (!positions.some((each) => each.id === id && each.isBreak)) return undefined;
    }
    return note;
  };

  const view = await compare(date);
  const positions: NotedPosition[] = [];
  for (const position of view.positions) {
    positions.push({ ...position, why: causesInWords(position), note: await noteOn(position) });
  }
  const totals = (Object.keys(TOTALS) as (keyof typeof TOTALS)[]).flatMap((key) => {
    const gap = view[key];
    return gap ? [{ ...gap, name: TOTALS[key] }] : [];
  });
  return { status: view.status, positions, totals, causes: causesOver(positions) };
}
