<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed, reactive, ref, shallowRef } from 'vue';
import type { Day } from '@domain/basics/day';
import type { Dependence } from '@domain/portfolio/trial-set';
import type { RowText } from '@main/import/cells/write-cell';
import type { CandidateKind } from '@main/what-if/candidate-forms';
import type { Candidate } from '@main/what-if/candidates';
import { AppButton, AppCard, QueryView } from '../../../kit';
import { shownText } from '../../../rows';
import { useQuery } from '../../../shell';
import DependenceSwitch from '../risk/DependenceSwitch.vue';
import CandidateAnswer from './CandidateAnswer.vue';
import CandidateDialog from './CandidateDialog.vue';
import LabCard from './LabCard.vue';

const { date } = defineProps<{ date: Day }>();
const dependence = defineModel<Dependence>('dependence', { required: true });

const forms = useQuery('risk.candidateForms', () => ({}));
const editing = ref<CandidateKind>();
const candidate = shallowRef<Candidate>();
const typed = reactive<Partial<Record<CandidateKind, RowText>>>({});
const risk = useQuery('risk.run', () =>
  candidate.value ? { date, dependence: dependence.value, candidate: candidate.value } : null,
);

const form = computed(() => candidate.value && forms.data?.[candidate.value.kind]);
const terms = computed(() =>
  (form.value?.columns ?? [])
    .map((column) => ({ column, text: candidate.value?.terms[column.name] ?? '' }))
    .filter(({ text }) => text)
    .map(({ column, text }) => `${column.label}: ${shownText(column, text)}`)
    .join(' · '),
);

function show(tried: Candidate, values: RowText): void {
  candidate.value = tried;
  typed[tried.kind] = values;
}
</script>

<template>
  <div class="stack">
    <template v-if="candidate && form">
      <AppCard :title="form.label">
        <template #actions>
          <AppButton :icon="Pencil" @click="editing = candidate.kind">Change the terms</AppButton>
          <AppButton @click="candidate = undefined">Try another deal</AppButton>
        </template>
        <p class="muted">{{ terms }}</p>
      </AppCard>
      <QueryView v-slot="{ data }" :query="risk" label="Measuring the risk">
        <CandidateAnswer v-if="data.candidate" :risk="data" :candidate="data.candidate">
          <DependenceSwitch v-if="data.candidate.assumesLinks" v-model="dependence" />
        </CandidateAnswer>
      </QueryView>
    </template>
    <AppCard
      v-else
      title="Try a deal"
      subtitle="See what it would do to the fund’s expected return and to its tail."
    >
      <div class="kinds">
        <button
          v-for="({ label, help }, kind) in forms.data"
          :key="kind"
          type="button"
          @click="editing = kind"
        >
          <strong>{{ label }}</strong>
          <span class="muted small">{{ help }}</span>
        </button>
      </div>
    </AppCard>
    <LabCard :date />
    <CandidateDialog
      v-if="editing && forms.data"
      :kind="editing"
      :form="forms.data[editing]"
      :date
      :dependence
      :typed="typed[editing]"
      @tried="show"
      @close="editing = undefined"
    />
  </div>
</template>

<style scoped>
.kinds {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
  gap: 12px;
}

.kinds button {
  display: grid;
  gap: 4px;
  align-content: start;
  padding: 12px 14px;
  color: inherit;
  text-align: left;
  cursor: pointer;
  background: none;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
}

.kinds button:hover {
  background: var(--surface-hover);
}
</style>
