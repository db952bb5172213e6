<script setup lang="ts">
import { nextTick, onMounted, shallowRef, useTemplateRef, type VNodeChild } from 'vue';
import { AppDialog } from '../../kit';
import { pageNamed, PAGES, SECTIONS } from './manual';
import { drawMarkdown } from './markdown';

const { topic } = defineProps<{ topic: string }>();
const emit = defineEmits<{ close: [] }>();

const page = shallowRef(PAGES[0]);
const article = useTemplateRef('article');
const contents = useTemplateRef('contents');
const PageText = (): VNodeChild[] => drawMarkdown(page.value.tokens, follow);

async function follow(link: string): Promise<void> {
  const [file, anchor] = link.split('#');
  page.value = pageNamed(file) ?? page.value;
  await nextTick();
  contents.value?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  const text = article.value;
  if (!text) return;
  // A picture above the heading would push it down as it loaded.
  await Promise.allSettled([...text.querySelectorAll('img')].map((image) => image.decode()));
  text.scrollTop = text.querySelector<HTMLElement>(`[data-anchor="${anchor}"]`)?.offsetTop ?? 0;
  text.focus();
}

onMounted(() => follow(topic));
</script>

<template>
  <AppDialog title="Manual" :width="1080" @close="emit('close')">
    <div class="manual">
      <nav ref="contents" aria-label="Pages of the manual">
        <template v-for="{ heading, pages } in SECTIONS" :key="heading">
          <h3>{{ heading }}</h3>
          <button
            v-for="{ file, title } in pages"
            :key="file"
            type="button"
            :aria-current="file === page.file ? 'page' : undefined"
            @click="follow(file)"
          >
            {{ title }}
          </button>
        </template>
      </nav>
      <article ref="article" :key="page.file" tabindex="0" :aria-label="page.title">
        <PageText />
      </article>
    </div>
  </AppDialog>
</template>

<style scoped>
.manual {
  display: grid;
  grid-template-columns: 210px minmax(0, 1fr);
  gap: 24px;
  height: calc(100vh - 130px);
}

nav {
  display: grid;
  gap: 2px;
  align-content: start;
  overflow-y: auto;
}

nav h3 {
  padding: 12px 10px 4px;
  margin: 0;
  font-size: var(--text-small);
}

nav h3:first-child {
  padding-top: 0;
}

nav button {
  padding: 6px 10px;
  color: inherit;
  text-align: left;
  cursor: pointer;
  background: none;
  border: 0;
  border-radius: var(--radius);
  outline-offset: -2px;
}

nav button:is(:hover, [aria-current]) {
  color: var(--accent);
  background: var(--accent-soft);
}

article {
  position: relative;
  padding-right: 16px;
  overflow: auto;
  font-size: 14px;
  line-height: 1.55;
  outline: none;
}

article > :deep(*) {
  margin: 0 0 12px;
}

article :deep(h3) {
  font-size: var(--text-title);
}

article :deep(h4) {
  padding-top: 12px;
  font-size: 16px;
}

article :deep(:is(h5, h6)) {
  padding-top: 6px;
  font-size: inherit;
}

article :deep(:is(code, pre)) {
  padding: 1px 4px;
  font-size: var(--text-small);
  background: var(--surface-sunken);
  border-radius: 4px;
}

article :deep(pre) {
  padding: 10px 12px;
  white-space: pre-wrap;
}

article :deep(img) {
  max-width: 100%;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

article :deep(td) {
  vertical-align: top;
}
</style>
