<script setup lang="ts">
import { Download, Upload, X } from '@lucide/vue';
import { formatCount } from '@domain/basics/format';
import { AppButton, AppCard } from '@renderer/kit';
import { call, chooseFile, saveAs, useQuery, useToasts } from '@renderer/shell';

const recipes = useQuery('recipes.list', () => ({}));

async function save(name: string, signature?: string): Promise<void> {
  await saveAs({ name, type: 'json' }, 'recipes.save', (file) => ({ file, signature }));
}

async function load(): Promise<void> {
  const file = await chooseFile('Load recipes', [{ name: 'Recipes', extensions: ['json'] }]);
  const done =
    file && (await useToasts().during('Loading recipes', () => call('recipes.load', { file })));
  if (done) useToasts().succeed(`Loaded ${formatCount(done.result.count, 'recipe')}`);
  recipes.reload();
}

async function forget(signature: string): Promise<void> {
  await call('recipes.forget', { signature });
  recipes.reload();
}
</script>

<template>
  <AppCard
    title="Recipes"
    subtitle="What you have said about each layout. A later file with the same headings is read the same way."
  >
    <template #actions>
      <AppButton v-if="recipes.data?.length" small :icon="Download" @click="save('Recipes')"
        >Save all…</AppButton
      >
      <AppButton small :icon="Upload" @click="load">Load…</AppButton>
    </template>
    <ul v-if="recipes.data?.length" class="plain-list recipes" aria-label="Recipes">
      <li v-for="{ signature, source, holds, headings } in recipes.data" :key="signature">
        <span class="grow truncate" :title="headings">
          {{ source || headings }}<span v-if="holds" class="muted"> · {{ holds }}</span>
        </span>
        <AppButton
          small
          variant="quiet"
          :label="`Save the recipe for ${source || headings}`"
          @click="save(`${source} recipe`.trim(), signature)"
          >Save…</AppButton
        >
        <AppButton
          small
          variant="quiet"
          :icon="X"
          :label="`Forget the recipe for ${source || headings}`"
          @click="forget(signature)"
          >Forget</AppButton
        >
      </li>
    </ul>
    <p v-else class="muted">There are none yet. Load those of another book, or import a file.</p>
  </AppCard>
</template>

<style scoped>
.recipes {
  max-height: 170px;
  overflow-y: auto;
}

li {
  display: flex;
  align-items: center;
}
</style>
