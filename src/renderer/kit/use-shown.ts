import { onActivated, onDeactivated, type Ref, ref } from 'vue';

/** False while the screen is kept in the background, to be found as it was left. */
export function useShown(): Ref<boolean> {
  const isShown = ref(true);
  onActivated(() => (isShown.value = true));
  onDeactivated(() => (isShown.value = false));
  return isShown;
}
