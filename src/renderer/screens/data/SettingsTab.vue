<script setup lang="ts">
import { QueryView } from '@renderer/kit';
import { useQuery } from '@renderer/shell';
import SettingsForm from './SettingsForm.vue';

const current = useQuery('settings.get', () => ({}));
</script>

<template>
  <div>
    <QueryView v-slot="{ data }" :query="current">
      <SettingsForm :key="JSON.stringify(data.settings)" v-bind="data" />
    </QueryView>
  </div>
</template>
