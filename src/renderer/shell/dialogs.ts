import { ref } from 'vue';

/** The shell's own dialog that is open. The menu, the sidebar and Start all lead to them. */
export const shellDialog = ref<'newBook' | 'takeOn' | 'preferences' | null>(null);

/** A book that would not open, and whose backups are on offer. */
export const lostBook = ref<{ file: string; cause: string } | null>(null);

export function isFormOpen(): boolean {
  return document.querySelector('dialog:modal') !== null;
}
