<script setup lang="ts">
import { computed, ref } from 'vue';
import { CheckField, FormDialog, TextField } from '../../../kit';
import { useAction, useToasts } from '../../../shell';
import CatalogueFields from './CatalogueFields.vue';
import { INDUSTRY_LABEL, type ListedTable } from './tables';

const { table, tables, joining } = defineProps<{
  table: ListedTable;
  tables: ListedTable[];
  /** The other tables that go into the catalogue with it. */
  joining: Pick<ListedTable, 'name' | 'catalogue'>[];
}>();
const emit = defineEmits<{ close: [] }>();

const save = useAction('tables.setCatalogue');
const catalogue = ref([table, ...joining].find((each) => each.catalogue)?.catalogue ?? '');
const industry = ref(table.industry ?? false);
const names = computed(() => [table, ...joining].map(({ name }) => name));
const isJoin = computed(() => joining.length > 0);

async function submit(): Promise<void> {
  const given = { catalogue: catalogue.value, industry: isJoin.value ? undefined : industry.value };
  if (!(await save.run({ names: names.value, ...given }))) return;
  useToasts().succeed(`Set the catalogue of ${names.value.join(', ')}`);
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="isJoin ? 'Join the tables in one catalogue' : 'Set the catalogue'"
    :description="`${names.join(', ')}. No mark or NAV moves.`"
    :submit-label="isJoin ? 'Join' : 'Save'"
    :action="save"
    @submit="submit"
    @close="emit('close')"
  >
    <TextField
      v-if="isJoin"
      v-model="catalogue"
      name="catalogue"
      label="Catalogue"
      hint="A name for the model and version that simulated them."
      required
    />
    <template v-else
      ><CatalogueFields v-model:catalogue="catalogue" :tables /><CheckField
        v-model="industry"
        :label="INDUSTRY_LABEL"
    /></template>
  </FormDialog>
</template>
