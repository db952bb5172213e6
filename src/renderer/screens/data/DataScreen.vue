<script setup lang="ts">
import { computed } from 'vue';
import type { RowKind } from '@domain/facts/types';
import { AppTabs, ScreenPage } from '@renderer/kit';
import { onDroppedFiles } from '@renderer/shell';
import { provideDataScreen, receiveFiles } from './data-screen';
import { TABS } from './tabs';

const props = defineProps<{ tab?: string; kind?: RowKind; files?: string[] }>();

const screen = provideDataScreen({
  tab: props.tab ?? (props.kind ? 'rows' : 'import'),
  kind: props.kind ?? 'contracts',
  queue: [],
  tableFiles: [],
});
const shown = computed(() => TABS.find(({ value }) => value === screen.tab) ?? TABS[0]);

void receiveFiles(screen, props.files ?? []);
onDroppedFiles((files) => void receiveFiles(screen, files));
</script>

<template>
  <ScreenPage title="Data">
    <AppTabs v-model="screen.tab" label="Data" :tabs="TABS" />
    <KeepAlive><component :is="shown.component" :key="shown.value" /></KeepAlive>
  </ScreenPage>
</template>
