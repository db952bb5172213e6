import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { reportedBook } from './call';
import { type Screen, screenNamed, SIDEBAR_SCREENS } from './screen';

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

  function visitTo(screen: Screen, params: Params = {}): Visit {
    const book = screen.withoutBook ? 0 : booksOpened;
    const visit = Object.keys(params).length > 0 ? ++visitsWithParams : 0;
    return { screen, params, key: `${screen.name}/${book}/${visit}` };
  }

  function home(): Screen {
    const first = SIDEBAR_SCREENS.find(({ withoutBook }) => !withoutBook);
    return (reportedBook.value && first) ?? screenNamed('start');
  }

  const trail = shallowRef([visitTo(home())]);
  const current = computed(() => trail.value[trail.value.length - 1]);
  const previous = computed(() => trail.value.at(-2));

  /** The screen that the sidebar marks: this one, or the one that led to it. */
  const section = computed(() => trail.value.findLast(({ screen }) => screen.icon)?.screen);

  function canShow(screen: Screen): boolean {
    return screen.withoutBook === true || reportedBook.value !== null;
  }

  function go(name: string, params?: Params): void {
    const visit = visitTo(screenNamed(name), params);
    if (!canShow(visit.screen) || visit.key === current.value.key) return;
    trail.value = [...trail.value, visit].slice(-LONGEST_TRAIL);
  }

  function goHome(): void {
    go(home().name);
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
