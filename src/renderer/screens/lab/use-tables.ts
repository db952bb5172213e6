import { computed } from 'vue';
import type { Day } from '@domain/basics/day';
import { useBook, useQuery } from '@renderer/shell';

/** The loss tables of the open book: none, if no book is open. */
export function useTables() {
  const book = useBook();
  const tables = useQuery('tables.list', () => (book.info ? {} : null));
  return computed(() => tables.data ?? []);
}

/** The catalogues that the open book has risk on. */
export function useFundCatalogues(day: () => Day | undefined) {
  const book = useBook();
  const found = useQuery('lab.fundCatalogues', () => (book.info ? { date: day() } : null));
  return computed(() => found.data ?? []);
}
