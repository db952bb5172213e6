<script setup lang="ts">
import { CircleHelp, CircleUserRound } from '@lucide/vue';
import logo from '../../../resources/icon.svg';
import { useBook } from './book';
import { shellDialog } from './dialogs';
import { openHelp } from './help';
import { useNavigation } from './navigation';
import { usePreferences } from './preferences';
import { SIDEBAR_SCREENS } from './screen';

const book = useBook();
const navigation = useNavigation();
const preferences = usePreferences();
</script>

<template>
  <aside class="sidebar" aria-label="Sidebar">
    <div class="brand">
      <img :src="logo" alt="" width="24" height="24" /> <span class="words">Perilbook</span>
    </div>
    <div class="book words" :title="book.info?.path">
      <strong class="truncate">{{ book.info ? book.name : 'No book is open' }}</strong>
      <span>{{ book.info ? `Base currency ${book.currency}` : 'Open one from Start' }}</span>
    </div>
    <nav aria-label="Screens">
      <button
        v-for="screen in SIDEBAR_SCREENS"
        :key="screen.name"
        type="button"
        :title="screen.title"
        :data-go="screen.name"
        :aria-current="screen.name === navigation.section?.name ? 'page' : undefined"
        :disabled="!navigation.canShow(screen)"
        @click="navigation.go(screen.name)"
      >
        <component :is="screen.icon" :size="16" aria-hidden="true" />
        <span class="words">{{ screen.title }}</span>
      </button>
    </nav>
    <button type="button" title="The manual, at this screen (F1)" @click="openHelp">
      <CircleHelp :size="16" aria-hidden="true" />
      <span class="words">Help</span>
    </button>
    <button
      type="button"
      title="Your name and the theme"
      :aria-label="`Preferences for ${preferences.userName}`"
      @click="shellDialog = 'preferences'"
    >
      <CircleUserRound :size="16" aria-hidden="true" />
      <span class="truncate words">{{ preferences.userName }}</span>
    </button>
  </aside>
</template>

<style scoped>
.sidebar {
  --focus: #8db8ff;
  display: flex;
  flex: none;
  flex-direction: column;
  width: var(--sidebar-width);
  padding: 16px 10px 10px;
  color: var(--sidebar-text);
  background: var(--sidebar);
}

.brand {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 0 8px;
  font-size: 15px;
  font-weight: 600;
  color: #fff;
}

.book {
  display: grid;
  margin: 14px 8px 10px;
  padding-bottom: 12px;
  font-size: var(--text-small);
  border-bottom: 1px solid var(--sidebar-active);
}

.book strong {
  font-size: var(--text-body);
  font-weight: 500;
  color: #fff;
}

nav {
  display: grid;
  flex: 1;
  gap: 2px;
  align-content: start;
  overflow-y: auto;
}

button {
  display: flex;
  gap: 10px;
  align-items: center;
  height: 32px;
  padding: 0 0 0 10px;
  font-weight: 500;
  white-space: nowrap;
  color: inherit;
  cursor: pointer;
  background: none;
  border: 0;
  border-radius: var(--radius);
  outline-offset: -2px;
}

button:hover:enabled,
button[aria-current] {
  color: #fff;
  background: var(--sidebar-active);
}

button:disabled {
  cursor: default;
  opacity: 0.45;
}

/* A narrow window needs the room for its figures. The title bar still names the book. */
@media (width < 1100px) {
  .brand {
    margin-bottom: 14px;
    padding: 0 6px;
  }

  .words {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
}
</style>
