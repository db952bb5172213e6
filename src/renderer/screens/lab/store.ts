import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Study } from '@domain/lab/study';
import {
  announceSaved,
  call,
  type CallResult,
  chooseSavePath,
  plain,
  saveAs,
  useValuationDay,
} from '@renderer/shell';
import { useRuns } from './use-runs';

/** Where edits that are not yet saved wait, so that quitting does not lose them. */
const DRAFT_KEY = 'lab-draft-1';

export type LabTab = 'results' | 'inputs';

interface Opening {
  study: Study;
  file?: string;
  tab?: LabTab;
}

/** The one study on the bench. While it is edited, a field may hold whatever was typed. */
export const useLab = defineStore('lab', () => {
  const catalogue = shallowRef<CallResult<'lab.catalogue'>>([]);
  const study = ref<Study | null>(null);
  const file = ref<string>();
  const tab = ref<LabTab>('results');
  const isBrowsing = ref(true);
  /** A study that is waiting for the user to save or discard the present one. */
  const waiting = shallowRef<Opening | null>(null);
  const savedText = ref('');
  const runs = useRuns(study);

  const text = computed(() => JSON.stringify(study.value));
  const isEdited = computed(() => study.value !== null && text.value !== savedText.value);
  const kind = computed(() =>
    catalogue.value.find(({ blank }) => blank.study === study.value?.study),
  );
  const title = computed(() => study.value?.title || kind.value?.title || 'Study');

  function replace(opening: Opening): void {
    study.value = plain(opening.study);
    savedText.value = text.value;
    file.value = opening.file;
    tab.value = opening.tab ?? 'results';
    isBrowsing.value = false;
    waiting.value = null;
    runs.restart();
  }

  function start(opening: Opening): void {
    if (isEdited.value) waiting.value = opening;
    else replace(opening);
  }

  async function open(path: string): Promise<void> {
    start({ study: await call('lab.open', { file: path }), file: path });
  }

  async function startOnTable(table: string): Promise<void> {
    start({ study: await call('lab.starter', { source: 'table', table }) });
  }

  async function startOnFund(catalogue: string): Promise<void> {
    const date = useValuationDay().day;
    start({ study: await call('lab.starter', { source: 'fund', catalogue, date }) });
  }

  /** False if the user cancels. */
  async function save({ anew = false } = {}): Promise<boolean> {
    const path = (!anew && file.value) || (await chooseSavePath(title.value, 'json'));
    if (!path) return false;
    const saving = text.value;
    await call('lab.save', { study: study.value, file: path });
    savedText.value = saving;
    file.value = path;
    announceSaved(path);
    return true;
  }

  async function exportAs(type: 'pdf' | 'xlsx'): Promise<void> {
    const input = (path: string) => ({ study: study.value, file: path });
    await saveAs({ name: title.value, type }, 'lab.export', input);
  }

  void call('lab.catalogue', {}).then((kinds) => (catalogue.value = kinds));
  void call('lab.warm', {});
  const draft = localStorage.getItem(DRAFT_KEY);
  if (draft) {
    replace({ study: JSON.parse(draft) as Study });
    savedText.value = '';
  }
  watch([text, isEdited], () => {
    if (isEdited.value) localStorage.setItem(DRAFT_KEY, text.value);
    else localStorage.removeItem(DRAFT_KEY);
  });

  const state = { catalogue, study, file, tab, isBrowsing, waiting, isEdited, kind, title };
  return { ...state, ...runs, replace, start, open, startOnTable, startOnFund, save, exportAs };
});
