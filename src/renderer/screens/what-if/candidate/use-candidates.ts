import { computed, reactive, shallowRef } from 'vue';
import type { NamedCandidate } from '@main/what-if/candidates';
import { call, useQuery, useToasts } from '../../../shell';

/** The saved candidates, with those that have been typed or changed since and not saved. */
export function useCandidates() {
  const toasts = useToasts();
  const saved = useQuery('deals.list', () => ({}));
  const drafts = shallowRef<NamedCandidate[]>([]);
  const isDraft = (name: string): boolean => drafts.value.some((draft) => draft.name === name);
  const isStored = (name: string): boolean => !!saved.data?.some((each) => each.name === name);
  const all = computed(() =>
    [...(saved.data ?? []).filter(({ name }) => !isDraft(name)), ...drafts.value].sort((a, b) =>
      a.name.localeCompare(b.name),
    ),
  );

  function dropDraft(name: string): void {
    drafts.value = drafts.value.filter((draft) => draft.name !== name);
  }

  function add(candidate: NamedCandidate): void {
    dropDraft(candidate.name);
    drafts.value = [...drafts.value, candidate];
  }

  async function save(candidate: NamedCandidate): Promise<void> {
    const done = await toasts.during('Saving', () =>
      call('deals.save', { ...candidate, replace: true }),
    );
    if (!done) return;
    await saved.reload();
    dropDraft(candidate.name);
    toasts.succeed(`Saved "${candidate.name}"`);
  }

  async function remove(candidate: NamedCandidate): Promise<void> {
    const { name } = candidate;
    const wasStored = isStored(name);
    if (wasStored && !(await toasts.during('Removing', () => call('deals.remove', { name }))))
      return;
    dropDraft(name);
    await saved.reload();
    const putBack = async (): Promise<void> => (wasStored ? save(candidate) : add(candidate));
    toasts.succeed(`Removed "${name}"`, [{ label: 'Undo', run: putBack }]);
  }

  async function book(candidate: NamedCandidate, date: string): Promise<void> {
    const done = await toasts.during('Booking', () => call('deals.book', { date, ...candidate }));
    if (!done) return;
    const { id, change } = done.result;
    dropDraft(candidate.name);
    await saved.reload();
    const undo = async (): Promise<void> => {
      await call('changes.undo', { change, reason: 'Undone straight after it was booked' });
      await save(candidate);
    };
    toasts.succeed(`Booked ${id}`, [{ label: 'Undo', run: undo }]);
  }

  return reactive({ all, isDraft, add, save, remove, book });
}
