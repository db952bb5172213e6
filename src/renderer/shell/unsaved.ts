// What has been typed and not yet saved, and the question that is asked before it is dropped.
import { computed, onScopeDispose, shallowReactive, shallowRef, watch } from 'vue';
import { reportedBook } from './call';

const forms = shallowReactive(new Set<() => boolean>());

export const hasUnsaved = computed(() => [...forms].some((isEdited) => isEdited()));

/** Takes the user's answer, while the question is shown. */
export const answerDiscard = shallowRef<((discard: boolean) => void) | null>(null);

// A closed book's screens linger out of sight, and nobody can return to their forms.
watch(
  () => reportedBook.value?.path,
  () => forms.clear(),
  { flush: 'sync' },
);

/** While `isEdited`, the user is asked before the book or the window closes. */
export function useUnsaved(isEdited: () => boolean): void {
  forms.add(isEdited);
  onScopeDispose(() => forms.delete(isEdited));
}

export async function confirmDiscard(): Promise<boolean> {
  const discard = await new Promise<boolean>((resolve) => (answerDiscard.value = resolve));
  answerDiscard.value = null;
  return discard;
}

export async function mayDropForms(): Promise<boolean> {
  return !hasUnsaved.value || confirmDiscard();
}
