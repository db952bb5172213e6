<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { ChangeType } from '@domain/what-if/scenario';
import { AppButton, AppCard, AppForm, DayField, EmptyState, QueryView } from '../../../kit';
import { useQuery } from '../../../shell';
import NoPositions from '../NoPositions.vue';
import { useSettled } from '../../../kit/use-settled';
import ChangeRow from './ChangeRow.vue';
import {
  CHANGE_WORDS,
  changeDraftOf,
  type ScenarioDraft,
  filledChanges,
  scenarioOf,
} from './draft';
import SavedScenarios from './SavedScenarios.vue';
import ScenarioOutcome from './ScenarioOutcome.vue';

const { date } = defineProps<{ date: Day }>();
const draft = defineModel<ScenarioDraft>({ required: true });
const rows = useTemplateRef('rows');

/** The scenario as it stood at the last pause in typing, with the key of each of its changes. */
const settled = useSettled(current);

function current() {
  return {
    scenario: scenarioOf(draft.value),
    keys: filledChanges(draft.value).map(({ key }) => key),
  };
}

const isBlank = computed(() => settled.value.keys.length === 0 && !settled.value.scenario.moveTo);
const outcome = useQuery('scenarios.run', () =>
  isBlank.value ? null : { date, ...settled.value.scenario },
);
const choices = useQuery('scenarios.choices', () => ({ date: draft.value.moveTo || date }));
const lossForm = useQuery('rows.form', () => ({ kind: 'losses' as const }));

const types = computed(() =>
  (Object.keys(CHANGE_WORDS) as ChangeType[]).filter((type) => choices.data?.[type].length),
);
const hasNothing = computed(
  () =>
    choices.data &&
    types.value.length === 0 &&
    draft.value.changes.length === 0 &&
    !draft.value.moveTo,
);
/** The faults of the changes show beside their fields. */
const changeErrors = computed(() =>
  outcome.errors.filter(({ field }) => field?.startsWith('changes.')),
);

async function add(type: ChangeType): Promise<void> {
  const { changes } = draft.value;
  const all = (choices.data?.[type] ?? []).map(({ subject }) => subject);
  const isFree = (subject: string): boolean =>
    !changes.some((other) => other.type === type && other.subject === subject);
  changes.push(changeDraftOf({ type, subject: all.find(isFree) ?? all[0], value: '' }));
  await nextTick();
  rows.value?.lastElementChild?.querySelector('select')?.focus();
}
</script>

<template>
  <div class="stack">
    <NoPositions v-if="hasNothing" :title="`The fund holds nothing on ${formatDay(date)}`" />
    <template v-else>
      <AppCard title="Scenario">
        <template #actions>
          <SavedScenarios :model-value="draft" :can-save="!isBlank" />
        </template>
        <AppForm :errors="changeErrors">
          <div v-if="draft.changes.length > 0" ref="rows" class="stack">
            <ChangeRow
              v-for="(change, index) in draft.changes"
              :key="change.key"
              :model-value="change"
              :name="`changes.${settled.keys.indexOf(change.key)}`"
              :choices="choices.data?.[change.type] ?? []"
              :events="lossForm.data?.names.events ?? []"
              @remove="draft.changes.splice(index, 1)"
            />
          </div>
          <div class="row more">
            <AppButton v-for="type in types" :key="type" :icon="Plus" @click="add(type)">
              {{ CHANGE_WORDS[type].title }}
            </AppButton>
            <DayField v-model="draft.moveTo" class="move" label="Move the date to" />
          </div>
        </AppForm>
      </AppCard>

      <EmptyState
        v-if="isBlank"
        title="Add a change, or move the date"
        text="The book is valued again as you type. You see each mark and share price before and after, what would be side-pocketed, and the collateral that would be trapped."
      />
      <QueryView v-else-if="changeErrors.length === 0" v-slot="{ data }" :query="outcome">
        <ScenarioOutcome :outcome="data" />
      </QueryView>
    </template>
  </div>
</template>

<style scoped>
.more {
  align-items: end;
}

.move {
  width: 170px;
  margin-left: auto;
}
</style>
