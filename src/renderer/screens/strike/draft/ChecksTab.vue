<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import type { RowKind } from '@domain/facts/types';
import { AppButton, AppNotice } from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { useNavigation, useValuationDay } from '@renderer/shell';
import LeaveDialog from '../restating/LeaveDialog.vue';
import { type Review, useStrikeScreen } from '../strike-screen';
import CheckGroup from './CheckGroup.vue';
import { type ListedCheck, groupChecks, type Remedy, withReasons } from './checks';
import PocketAboutToOpen from './PocketAboutToOpen.vue';
import ReasonField from './ReasonField.vue';

const { review } = defineProps<{ review: Review }>();
const emit = defineEmits<{ showTab: [tab: string] }>();

const screen = useStrikeScreen();
const { reasons } = screen;
const navigation = useNavigation();
const valuation = useValuationDay();
const adding = shallowRef<{ kind: RowKind; preset: Record<string, string> }>();
const isLeaving = ref(false);
const groups = computed(() =>
  groupChecks(withReasons(review.nav.checks, review.reasons), review.nav.notices),
);

function putRight(remedy: Remedy, { place = '' }: ListedCheck): void {
  const { date } = review.nav;
  switch (remedy.does) {
    case 'show-due':
      return screen.show();
    case 'restate':
      return screen.restate();
    case 'show-tab':
      return emit('showTab', remedy.tab);
    case 'show-event':
      valuation.day = date;
      return navigation.go('event', { name: place });
    case 'go':
      valuation.day = date;
      return navigation.go(remedy.screen, remedy.params);
    case 'add': {
      const preset: Record<string, string> = remedy.names ? { date, [remedy.names]: place } : {};
      adding.value = { kind: remedy.kind, preset };
    }
  }
}

const isCashAgreed = computed(() => !review.nav.notices.some(({ code }) => code === 'cash-agreed'));
const verdict = computed(() =>
  isCashAgreed.value
    ? 'Every check passes.'
    : 'No check fails, but cash is not agreed to the bank.',
);
</script>

<template>
  <div class="stack checks">
    <AppNotice v-if="review.nav.checks.length === 0" :tone="isCashAgreed ? 'positive' : 'neutral'">
      {{ review.strike ? 'It was struck with no warnings.' : verdict }}
    </AppNotice>
    <CheckGroup
      v-for="group in groups"
      :key="group.code"
      :group
      :on-remedy="review.strike ? undefined : putRight"
      @open="screen.openPosition"
    >
      <PocketAboutToOpen
        v-if="group.code === 'pocket-opens' && !review.strike"
        :date="review.nav.date"
      />
      <p v-if="group.code === 'unrestated'">
        <AppButton small @click="isLeaving = true">Leave it as it was struck…</AppButton>
      </p>
      <ReasonField
        v-model="reasons[group.code]"
        :group
        :shown-date="review.nav.date"
        :asks="!review.strike"
      />
    </CheckGroup>
    <LeaveDialog v-if="isLeaving" :revision="review.revision" @close="isLeaving = false" />
    <RowDialog v-if="adding" v-bind="adding" @close="adding = undefined" />
  </div>
</template>

<style scoped>
.checks {
  gap: 8px;
}
</style>
