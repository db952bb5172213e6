<script setup lang="ts">
import type { Day } from '@domain/basics/day';
import { QueryView } from '../../../kit';
import { useQuery } from '../../../shell';
import AnswerLead from '../AnswerLead.vue';
import NoPositions from '../NoPositions.vue';
import DependenceSwitch from './DependenceSwitch.vue';
import HorizonSwitch from './HorizonSwitch.vue';
import type { RiskChoices } from './options';
import RenewalsCard from './RenewalsCard.vue';
import RiskAnswer from './RiskAnswer.vue';

const { date } = defineProps<{ date: Day }>();
const choices = defineModel<RiskChoices>({ required: true });

const risk = useQuery('risk.run', () => ({ date, ...choices.value }));
</script>

<template>
  <div class="stack">
    <div class="row"><HorizonSwitch :model-value="choices" /></div>
    <QueryView v-slot="{ data }" :query="risk" label="Measuring the risk">
      <RiskAnswer v-if="data.positions.length > 0" :risk="data">
        <DependenceSwitch v-if="data.assumesLinks" v-model="choices.dependence" />
      </RiskAnswer>
      <AnswerLead
        v-else-if="data.leftOut.length > 0"
        :summary="data.summary"
        :cautions="data.cautions"
      />
      <NoPositions v-else :title="data.summary" />
      <RenewalsCard v-if="data.renewals.length > 0" :renewals="data.renewals" />
    </QueryView>
  </div>
</template>
