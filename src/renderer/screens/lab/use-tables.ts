import { computed } from 'vue';
import { useBook, useQuery } from '@renderer/shell';

/** The loss tables of the open book: none, if no book is open. */
export function useTables() {
  const book = useBook();
  const tables = useQuery('tables.list', () => (book.info ? {} : null));
  return computed(() => tables.data ?? []);
}
