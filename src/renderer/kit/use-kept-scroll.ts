import { onActivated, onMounted, type Ref } from 'vue';

/** An element loses its scroll position while its screen is in the background. This restores it. */
export function useKeptScroll(element: Readonly<Ref<HTMLElement | null>>): void {
  let top = 0;
  onMounted(() => {
    const scroller = element.value;
    scroller?.addEventListener('scroll', () => {
      if (scroller.isConnected) top = scroller.scrollTop;
    });
  });
  onActivated(() => element.value?.scrollTo({ top }));
}
