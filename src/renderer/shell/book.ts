import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import type { Day } from '@domain/basics/day';
import { Refusal } from '@domain/basics/refusal';
import { call, reportedBook } from './call';
import { lostBook } from './dialogs';
import { chooseFile, FILE_TYPES, fileNameOf } from './files';
import { useNavigation } from './navigation';
import { useToasts } from './toasts';
import { mayDropForms } from './unsaved';

export const useBook = defineStore('book', () => {
  const info = computed(() => reportedBook.value);
  const name = computed(() => info.value?.settings.name ?? '');
  const currency = computed(() => info.value?.settings.currency ?? 'USD');
  const today = computed(() => info.value?.today ?? '');

  /** Asks which book, if no path is given. */
  async function open(path?: string): Promise<void> {
    const file = path ?? (await chooseFile('Open a book', [FILE_TYPES.perilbook]));
    if (!file) return;
    if (file === info.value?.path) return useNavigation().goHome();
    if (!(await mayDropForms())) return;
    await useToasts().during(`Opening ${fileNameOf(file)}`, async (options) => {
      try {
        await call('book.open', { file }, options);
      } catch (error) {
        const message = error instanceof Refusal ? error.errors[0] : undefined;
        if (!message?.choices) throw error;
        lostBook.value = { file, cause: message.cause };
      }
    });
  }

  async function close(): Promise<void> {
    if (await mayDropForms()) await call('book.close', {});
  }

  return { info, name, currency, today, open, close };
});

/** The day that every screen values the book on: the NAV that is due, or else today. */
export const useValuationDay = defineStore('valuationDay', () => {
  const book = useBook();
  const opening = computed(() => book.info?.due ?? book.today);
  const day = ref<Day>(opening.value);
  watch(
    [() => book.info?.path, opening],
    ([path], [pathBefore, openingBefore]) => {
      // A day that the user chose stays for as long as the book is open.
      if (path !== pathBefore || day.value === openingBefore) day.value = opening.value;
    },
    { flush: 'sync' },
  );
  return { day };
});
