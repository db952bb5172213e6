<script setup lang="ts">
import type { Day } from '@domain/basics/day';
import type { Dependence } from '@domain/portfolio/trial-set';
import { QueryView } from '../../../kit';
import { useQuery } from '../../../shell';
import AnswerLead from '../AnswerLead.vue';
import NoPositions from '../NoPositions.vue';
import DependenceSwitch from './DependenceSwitch.vue';
import RiskAnswer from './RiskAnswer.vue';

const { date } = defineProps<{ date: Day }>();
const dependence = defineModel<Dependence>('dependence', { required: true });

const risk = useQuery('risk.run', () => ({ date, dependence: dependence.value }));
</script>

<template>
  <div class="stack">
    <QueryView v-slot="{ data }" :query="risk" label="Measuring the risk">
      <RiskAnswer v-if="data.positions.length > 0" :risk="data">
        <DependenceSwitch v-if="data.assumesLinks" v-model="dependence" />
      </RiskAnswer>
      <AnswerLead
        v-else-if="data.leftOut.some(({ reason }) => reason !== 'not-begun')"
        :summary="data.summary"
        :cautions="data.cautions"
      />
      <NoPositions v-else :title="data.summary" />
    </QueryView>
  </div>
</template>
