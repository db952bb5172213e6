import { ref } from 'vue';

type TextBox = HTMLInputElement | HTMLTextAreaElement;

/** Whether any text in a form differs from how it was found. Put `listeners` on the form. */
export function useTyping() {
  const firstTexts = new Map<TextBox, string>();
  const hasTyped = ref(false);

  function beforeinput({ target }: Event): void {
    const box = target as TextBox;
    if (!firstTexts.has(box)) firstTexts.set(box, box.value);
  }

  function input(): void {
    hasTyped.value = [...firstTexts].some(([box, text]) => box.value !== text);
  }

  return { hasTyped, listeners: { beforeinput, input } };
}
