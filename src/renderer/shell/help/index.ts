import { ref } from 'vue';
import { useNavigation } from '../navigation';
import type { ScreenName } from '../screens';
import { TOPICS } from './topics';

/** The place at which the manual was opened, while it is open. */
export const helpTopic = ref<string | null>(null);

export function openHelp(): void {
  const screen = useNavigation().current.screen.name as ScreenName;
  helpTopic.value = TOPICS[screen] ?? 'weekly-routine.md';
}
