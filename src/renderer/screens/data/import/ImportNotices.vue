<script setup lang="ts">
import { formatCount } from '@domain/basics/format';
import { type Message, placeOf } from '@domain/basics/refusal';
import { AppNotice } from '@renderer/kit';

defineProps<{ notices: Message[] }>();
</script>

<template>
  <AppNotice
    v-if="notices.length > 0"
    tone="warning"
    :title="`${formatCount(notices.length, 'thing')} to check, which the next strike will repeat`"
  >
    <ul class="plain-list notices" tabindex="0" aria-label="Things to check">
      <li v-for="({ place, field, cause, remedy }, index) in notices" :key="index">
        <strong>{{ placeOf(place, field) }}: </strong>{{ cause }} {{ remedy }}
      </li>
    </ul>
  </AppNotice>
</template>

<style scoped>
.notices {
  max-height: 3lh;
  overflow-y: auto;
}
</style>
