import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { reportedBook } from './call';
import { screenNamed } from './screen';
import type { Screen, ScreenName } from './screens';

const LONGEST_TRAIL = 50;

export type Params = Record<string, unknown>;

interface Visit {
  screen: Screen;
  params: Params;
  /** Visits with the same key find the screen as it was left. */
  key: string;
}

export const useNavigation = defineStore('navigation', () => {
  let booksOpened = 0;
  let visitsWithParams = 0;

  function visitTo(name: ScreenName, params: Params = {}): Visit {
    const screen = screenNamed(name);
    const book = screen.withoutBook ? 0 : booksOpened;
    const visit = Object.keys(params).length > 0 && !screen.isSingle ? ++visitsWithParams : 0;
    return { screen, params, key: `${screen.name}/${book}/${visit}` };
  }

  function home(): ScreenName {
    return reportedBook.value ? 'overview' : 'start';
  }

  const trail = shallowRef([visitTo(home())]);
  const current = computed(() => trail.value[trail.value.length - 1]);
  const previous = computed(() => trail.value.at(-2));

  /** The screen that the sidebar marks: this one, or the one that led to it. */
  const section = computed(() => trail.value.findLast(({ screen }) => screen.icon)?.screen);

  function canShow(screen: Screen): boolean {
    return screen.withoutBook === true || reportedBook.value !== null;
  }

  function go(name: ScreenName, params?: Params): void {
    const visit = visitTo(name, params);
    if (!canShow(visit.screen) || visit.key === current.value.key) return;
    trail.value = [...trail.value, visit].slice(-LONGEST_TRAIL);
  }

  function goHome(): void {
    go(home());
  }

  function back(): void {
    if (previous.value) trail.value = trail.value.slice(0, -1);
  }

  watch(
    () => reportedBook.value?.path,
    () => {
      booksOpened++;
      trail.value = [visitTo(home())];
    },
    { flush: 'sync' },
  );

  return { current, previous, section, canShow, go, goHome, back };
});
