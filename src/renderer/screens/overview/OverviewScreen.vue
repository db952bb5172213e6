<script setup lang="ts">
import { ChartBar } from '@lucide/vue';
import { computed, ref } from 'vue';
import ExportMenu from '@renderer/exports/ExportMenu.vue';
import { AppButton, AppCard, QueryView, ScreenPage } from '@renderer/kit';
import { useNavigation, useQuery } from '@renderer/shell';
import AttentionList from './AttentionList.vue';
import ExposureCard from './ExposureCard.vue';
import HeadlineTiles from './HeadlineTiles.vue';
import HistoryCard from './HistoryCard.vue';
import LimitsCard from './LimitsCard.vue';
import LimitsDialog from './LimitsDialog.vue';
import MovesCard from './MovesCard.vue';
import SetUpList from './SetUpList.vue';
import TakeOnNotice from './TakeOnNotice.vue';

const navigation = useNavigation();
const struck = useQuery('overview.struck', () => ({}));
const today = useQuery('overview.today', () => ({}));
const lastStruck = computed(() => struck.data?.history.at(-1)?.date);
const nav = computed(() => today.data?.nav);
const isSettingLimits = ref(false);
</script>

<template>
  <ScreenPage title="Overview">
    <template v-if="lastStruck" #actions>
      <AppButton :icon="ChartBar" @click="navigation.go('returns', { date: lastStruck })">
        What made the return
      </AppButton>
      <ExportMenu :date="lastStruck" />
    </template>

    <QueryView v-slot="{ data }" :query="struck">
      <HeadlineTiles v-if="lastStruck" :struck="data" :nav />
      <TakeOnNotice v-else-if="data.openingDate" :date="data.openingDate" />
      <SetUpList v-else :counts="data.counts" />

      <div v-if="lastStruck || today.data?.concerns.length" :class="{ 'columns lead': lastStruck }">
        <HistoryCard v-if="lastStruck" :struck="data" />
        <AppCard title="Needs attention" flush>
          <QueryView
            v-slot="{ data: { concerns, date, cashAgreed } }"
            :query="today"
            label="Valuing the book"
          >
            <AttentionList :concerns :cash-agreed :day="date" />
          </QueryView>
        </AppCard>
      </div>

      <LimitsCard
        v-if="nav && data.counts.limits > 0"
        :date="nav.date"
        @edit="isSettingLimits = true"
      />

      <div v-if="nav && lastStruck" class="columns lead">
        <MovesCard :nav />
        <ExposureCard :exposure="nav.exposure" @limits="isSettingLimits = true" />
      </div>
      <ExposureCard
        v-else-if="nav?.exposure.length"
        :exposure="nav.exposure"
        @limits="isSettingLimits = true"
      />
    </QueryView>
    <LimitsDialog v-if="isSettingLimits" @close="isSettingLimits = false" />
  </ScreenPage>
</template>
