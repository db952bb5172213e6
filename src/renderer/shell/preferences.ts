import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { CallResult } from '@main/desktop/contract';
import { call } from './call';

export const usePreferences = defineStore('preferences', () => {
  const values = shallowRef<CallResult<'desktop.preferences'>>();

  /** The name that the history records. */
  const userName = computed(() => values.value?.userName ?? '');

  async function load(): Promise<void> {
    values.value = await call('desktop.preferences', {});
  }

  return { values, userName, load };
});
