import { computed, reactive, shallowRef } from 'vue';
import type { Day } from '@domain/basics/day';
import type { Decimal } from '@domain/basics/decimal';
import { formatCount } from '@domain/basics/format';
import type { NamedCandidate } from '@main/what-if/candidate-rows';
import { call, useQuery, useToasts } from '../../../shell';

export type Candidates = ReturnType<typeof useCandidates>;

function describe(names: string[]): string {
  return names.length === 1 ? names[0] : formatCount(names.length, 'deal');
}

/** The saved candidates, with those that have been typed or changed since and not saved. */
export function useCandidates() {
  const toasts = useToasts();
  const saved = useQuery('deals.list', () => ({}));
  const drafts = shallowRef<NamedCandidate[]>([]);
  const isDraft = (name: string): boolean => drafts.value.some((draft) => draft.name === name);
  const isStored = (name: string): boolean => !!saved.data?.some((each) => each.name === name);
  const all = computed(() =>
    [...(saved.data ?? []).filter(({ name }) => !isDraft(name)), ...drafts.value].sort((a, b) =>
      a.name.localeCompare(b.name, 'en', { numeric: true }),
    ),
  );
  const named = (names: string[]): NamedCandidate[] =>
    all.value.filter(({ name }) => names.includes(name));

  function dropDrafts(names: string[]): void {
    drafts.value = drafts.value.filter(({ name }) => !names.includes(name));
  }

  function add(...candidates: NamedCandidate[]): void {
    dropDrafts(candidates.map(({ name }) => name));
    drafts.value = [...drafts.value, ...candidates];
  }

  /** False if one is refused. */
  async function save(candidates = drafts.value): Promise<boolean> {
    const done = await toasts.during('Saving', async () => {
      for (const each of candidates) await call('deals.save', { ...each, replace: true });
    });
    await saved.reload();
    if (done) dropDrafts(candidates.map(({ name }) => name));
    return done !== null;
  }

  async function remove(names: string[]): Promise<void> {
    const typed = named(names.filter(isDraft));
    const stored = { names: names.filter(isStored) };
    const done = await toasts.during('Removing', async () =>
      stored.names.length > 0 ? call('deals.remove', stored) : [],
    );
    if (!done) return;
    dropDrafts(names);
    await saved.reload();
    const putBack = async (): Promise<void> => {
      await save(done.result);
      add(...typed);
    };
    toasts.succeed(`Removed ${describe(names)}`, [{ label: 'Undo', run: putBack }]);
  }

  /** `lapsing` are the positions that the fund will not renew. */
  async function book(
    date: Day,
    shares: Record<string, Decimal>,
    lapsing: string[] = [],
  ): Promise<void> {
    const names = Object.keys(shares);
    const chosen = named(names);
    const lines = chosen.map((candidate) => ({ ...candidate, share: shares[candidate.name] }));
    const done = await toasts.during('Booking', (options) =>
      call('deals.book', { date, lines, lapsing }, options),
    );
    if (!done) return;
    dropDrafts(names);
    await saved.reload();
    const undo = async (): Promise<void> => {
      const { change } = done.result;
      await call('changes.undo', { change, reason: 'Undone straight after it was booked' });
      await save(chosen);
    };
    toasts.succeed(`Booked ${describe(names)}`, [{ label: 'Undo', run: undo }]);
  }

  const isLoaded = computed(() => saved.data !== undefined);
  return reactive({ all, isLoaded, isDraft, named, add, save, remove, book });
}
