<script setup lang="ts">
import { withBase } from 'vitepress';
import { computed, useTemplateRef, watch } from 'vue';
import atlas from '../../atlas/atlas.json';
import cyclic from '../../atlas/cyclic.json';
import { useAddress } from '../display/use-address.js';
import BinaryTable from './BinaryTable.vue';
import CyclicTable from './CyclicTable.vue';
import { cyclicFile, type AtlasEntry } from './entries.js';
import QubitTable from './QubitTable.vue';
import { readState, writeState, type AtlasState } from './state.js';

const { state, show } = useAddress(readState, writeState, '');

/** Each table, by the name of its downloads. */
const tables = new Map<string, { name: string; link: AtlasState }>([
  ['atlas', { name: 'Binary self-dual', link: {} }],
  ['qubit', { name: 'Qubit', link: { table: 'qubit' } }],
]);
for (const { m, k } of cyclic)
  tables.set(cyclicFile({ m, k }), {
    name: `Cyclic, m = ${m}, k = ${k}`,
    link: { table: 'cyclic', m, k },
  });

/** A link to a table that does not exist shows the first. */
const shown = computed(() => {
  const { table = '', m = 1, k = 2 } = state.value;
  const file = table === 'cyclic' ? cyclicFile({ m, k }) : table;
  return tables.has(file) ? file : 'atlas';
});

const page = useTemplateRef('page');
const reveal = () => page.value?.querySelector('.full')?.scrollIntoView({ block: 'nearest' });
watch(state, reveal, { flush: 'post' });
</script>

<template>
  <main ref="page" class="tool stack atlas">
    <header class="row spread">
      <h1>Atlas of codes</h1>
      <p class="row">
        Download
        <a
          v-for="format in ['json', 'csv']"
          :key="format"
          :href="withBase(`/data/${shown}.${format}`)"
          download
          >{{ format.toUpperCase() }}</a
        >
      </p>
    </header>
    <div class="row tables" role="radiogroup" aria-label="Table">
      <label
        v-for="[file, { name, link }] in tables"
        :key="file"
        class="row"
        :class="{ chosen: file === shown }"
      >
        <input type="radio" name="table" :checked="file === shown" @change="show(link)" />
        {{ name }}
      </label>
    </div>
    <BinaryTable
      v-if="shown === 'atlas'"
      :entries="atlas as unknown as AtlasEntry[]"
      :chosen="state"
      @choose="show({ length: $event?.imageLength, type: $event?.selfDualType })"
    />
    <QubitTable
      v-else-if="shown === 'qubit'"
      :chosen="state"
      @choose="show({ table: 'qubit', ...$event })"
    />
    <CyclicTable v-else :entries="cyclic.filter((entry) => cyclicFile(entry) === shown)" />
    <p class="note">
      In a checkout, <code>pnpm atlas:prove</code> proves every entry again, and
      <code>pnpm atlas --length 104 --seconds 600</code> looks for a better self-dual code. A
      downloaded file is input for the command line, as in
      <code>chainring group --input atlas.json</code>.
    </p>
  </main>
</template>

<style scoped>
.atlas {
  max-width: 1180px;
  gap: 16px;
}

.atlas :deep(.about) {
  max-width: 760px;
  color: var(--vp-c-text-2);
}

.atlas :deep(.chart) {
  cursor: pointer;
}

.tables label {
  padding: 4px 12px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 6px;
  cursor: pointer;
}

.atlas :deep(table .text-button) {
  font-size: inherit;
}

.atlas :deep(.full) {
  scroll-margin: 140px 0 24px;
}

/* The headings stay under the site's bar, which is lower on a narrow screen. */
.atlas :deep(thead th) {
  position: sticky;
  top: 48px;
  z-index: 1;
  background: var(--vp-c-bg);
  box-shadow: 0 1px var(--vp-c-divider);
}

@media (width >= 960px) {
  .atlas :deep(thead th) {
    top: var(--vp-nav-height);
  }
}

@media (width < 860px) {
  .atlas :deep(.optional) {
    display: none;
  }
}
</style>
