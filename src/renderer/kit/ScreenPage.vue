<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue';
import { useTemplateRef } from 'vue';
import { useNavigation } from '../shell/navigation';
import AppButton from './AppButton.vue';
import { useKeptScroll } from './use-kept-scroll';

defineProps<{
  title: string;
  subtitle?: string;
  /** Offers the way back to the screen that led here. */
  back?: boolean;
}>();

const navigation = useNavigation();
useKeptScroll(useTemplateRef('content'));
</script>

<template>
  <div class="page">
    <header>
      <AppButton
        v-if="back && navigation.previous"
        :icon="ArrowLeft"
        :label="`Back to ${navigation.previous.screen.title}`"
        @click="navigation.back()"
      />
      <div class="titles">
        <div class="row">
          <h1 class="truncate">{{ title }}</h1>
          <slot name="badges" />
        </div>
        <p v-if="subtitle" class="muted">{{ subtitle }}</p>
      </div>
      <div class="row"><slot name="actions" /></div>
    </header>
    <div ref="content" class="content stack" tabindex="0" role="region" :aria-label="title">
      <slot />
    </div>
  </div>
</template>

<style scoped>
.page {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

header {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 12px;
  align-items: center;
  padding: 16px 24px 10px;
}

.titles {
  flex: 1 1 220px;
  min-width: 0;
}

.content {
  position: relative;
  flex: 1;
  padding: 4px 24px 20px;
  overflow-y: auto;
  outline-offset: -2px;
}

.content > :deep(:not(.fill)) {
  flex-shrink: 0;
}
</style>
