<script setup lang="ts">
import { withBase } from 'vitepress';
import { computed } from 'vue';
import atlas from '../../atlas/atlas.json';
import cyclic from '../../atlas/cyclic.json';
import { useAddress } from '../display/use-address.js';
import BinaryTable from './BinaryTable.vue';
import CyclicTable from './CyclicTable.vue';
import type { AtlasEntry } from './entries.js';
import { readState, writeState, type AtlasState } from './state.js';

const { state, go } = useAddress(readState, writeState, '');

const nameOf = (ring: AtlasState['cyclic']) =>
  ring ? `Cyclic, m = ${ring.m}, k = ${ring.k}` : 'Binary images';
const tables = new Map([null, ...cyclic].map((ring) => [nameOf(ring), ring]));
/** A link to a ring that has no table shows the binary images. */
const shown = computed(() => nameOf(tables.get(nameOf(state.value.cyclic)) ?? null));
const cyclicEntries = computed(() => cyclic.filter((entry) => nameOf(entry) === shown.value));
const file = computed(() => (cyclicEntries.value.length > 0 ? 'cyclic' : 'atlas'));

function choose(entry: AtlasEntry | null) {
  go({ cyclic: null, length: entry?.imageLength ?? null, type: entry?.selfDualType ?? null });
}
</script>

<template>
  <main class="tool stack atlas">
    <header class="row spread">
      <h1>Atlas of self-dual codes</h1>
      <p class="row">
        Download
        <a
          v-for="format in ['json', 'csv']"
          :key="format"
          :href="withBase(`/data/${file}.${format}`)"
          download
          >{{ format.toUpperCase() }}</a
        >
      </p>
    </header>
    <div class="row tables" role="radiogroup" aria-label="Table">
      <label
        v-for="[name, ring] in tables"
        :key="name"
        class="row"
        :class="{ chosen: name === shown }"
      >
        <input type="radio" name="table" :checked="name === shown" @change="go({ cyclic: ring })" />
        {{ name }}
      </label>
    </div>
    <CyclicTable v-if="cyclicEntries.length > 0" :entries="cyclicEntries" />
    <BinaryTable
      v-else
      :entries="atlas as unknown as AtlasEntry[]"
      :chosen="state"
      @choose="choose"
    />
    <p class="note">
      In a checkout, <code>pnpm atlas:prove</code> proves every entry again, and
      <code>pnpm atlas --length 104 --seconds 600</code> looks for a better one. A downloaded file
      is input for the command line, as in <code>chainring group --input atlas.json</code>.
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

@media (width < 860px) {
  .atlas :deep(.optional) {
    display: none;
  }
}
</style>
