<script setup lang="ts">
import { BookOpen, X } from '@lucide/vue';
import { computed } from 'vue';
import { formatDay } from '@domain/basics/format';
import { AppBadge, AppButton, AppCard, EmptyState } from '@renderer/kit';
import { call, useBook, usePreferences } from '@renderer/shell';

const book = useBook();
const preferences = usePreferences();
const recentBooks = computed(() => preferences.values?.recentBooks);
</script>

<template>
  <AppCard v-if="recentBooks" title="Recent books" flush>
    <ul v-if="recentBooks.length > 0" class="plain-list">
      <li v-for="{ path, name, openedOn } in recentBooks" :key="path">
        <button type="button" class="book grow" :title="path" @click="book.open(path)">
          <BookOpen class="muted" :size="18" aria-hidden="true" />
          <span class="names grow">
            <strong class="truncate">{{ name }}</strong>
            <span class="truncate muted small">{{ path }}</span>
          </span>
          <AppBadge v-if="path === book.info?.path" tone="accent">Open now</AppBadge>
          <span v-else class="muted small">Opened {{ formatDay(openedOn) }}</span>
        </button>
        <AppButton
          variant="quiet"
          :icon="X"
          :label="`Take ${name} off this list`"
          @click="call('desktop.forgetBook', { path })"
        />
      </li>
    </ul>
    <EmptyState
      v-else
      :icon="BookOpen"
      title="No books yet"
      text="The books that you make or open will be listed here."
    />
  </AppCard>
</template>

<style scoped>
li {
  display: flex;
  align-items: center;
  padding-right: 10px;
}

li + li {
  border-top: 1px solid var(--border);
}

li:hover {
  background: var(--surface-hover);
}

.book {
  display: flex;
  gap: 12px;
  align-items: center;
  padding: 8px 12px 8px 16px;
  color: inherit;
  text-align: left;
  cursor: pointer;
  background: none;
  border: 0;
  outline-offset: -2px;
}

.names {
  display: grid;
}
</style>
