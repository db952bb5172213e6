import { ref } from 'vue';

/** The shell's own dialog that is open. The menu, the sidebar and Start all lead to them. */
export const shellDialog = ref<'newBook' | 'takeOn' | 'preferences' | null>(null);
