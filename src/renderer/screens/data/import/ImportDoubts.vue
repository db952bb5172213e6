<script setup lang="ts">
import { formatCount } from '@domain/basics/format';
import { type Fault, placeOf } from '@domain/basics/refusal';
import { AppNotice } from '@renderer/kit';

defineProps<{ doubts: Fault[] }>();
</script>

<template>
  <AppNotice
    v-if="doubts.length > 0"
    tone="warning"
    :title="`${formatCount(doubts.length, 'thing')} to check, which the next strike will repeat`"
  >
    <ul class="plain-list doubts" tabindex="0" aria-label="Things to check">
      <li v-for="({ place, field, cause, remedy }, index) in doubts" :key="index">
        <strong>{{ placeOf(place, field) }}: </strong>{{ cause }} {{ remedy }}
      </li>
    </ul>
  </AppNotice>
</template>

<style scoped>
.doubts {
  max-height: 3lh;
  overflow-y: auto;
}
</style>
