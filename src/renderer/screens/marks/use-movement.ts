import { computed, type ComputedRef, shallowRef } from 'vue';
import type { Day } from '@domain/basics/day';
import type { Trend } from '@domain/holdings/trend';
import type { Standing } from '@domain/overview/movers';
import { useQuery } from '@renderer/shell';
import { useSettled } from '../../kit/use-settled';

/** Asked for once the day has come to rest, so that stepping from day to day never waits for it. */
export function useStandings(day: () => Day | null): ComputedRef<ReadonlyMap<string, Standing>> {
  const settled = useSettled(day);
  const query = useQuery('marks.standings', () => (settled.value ? { date: settled.value } : null));
  return computed(() => new Map(query.data?.date === day() ? query.data.standings : []));
}

/** Only of the rows that are drawn, once scrolling has come to rest. */
export function useTrends(day: () => Day | null): {
  trends: ComputedRef<ReadonlyMap<string, Trend>>;
  follow(rows: { id: string }[]): void;
} {
  const ids = shallowRef<string[]>([]);
  const settled = useSettled(() => ({ date: day(), ids: ids.value }));
  const query = useQuery('marks.trends', () => {
    const { date, ids } = settled.value;
    return date && ids.length > 0 ? { date, ids } : null;
  });
  const trends = computed(() => {
    const known = query.data?.date === day() ? query.data.trends : [];
    return new Map(known.map((trend) => [trend.id, trend]));
  });
  return { trends, follow: (rows) => (ids.value = rows.map(({ id }) => id)) };
}
