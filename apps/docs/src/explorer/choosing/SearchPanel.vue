<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { SearchRequest } from '../../engine/requests.js';
import { NO_CODE, searchOf, type ExplorerState } from '../state/state.js';
import { useDraft, useState } from '../state/use-state.js';
import { FAMILY_LABELS, FORMS } from './labels.js';
import SearchRun from './SearchRun.vue';

const LIMIT = 5;
const CIRCULANTS = ['double-circulant', 'four-circulant', 'bordered-double-circulant'] as const;
const KINDS = { ...FAMILY_LABELS, cyclic: 'Linear' };
const EXAMPLES: Record<string, Partial<ExplorerState>> = {
  '[62, 31, 12]': { k: '1', length: '62', construction: 'group', group: '30+30+2' },
  '[64, 32, 12]': { k: '2', length: '32', construction: 'four-circulant' },
  '[68, 34, 12]': { k: '1', length: '68', construction: 'group', group: '11*6+2' },
  '[[24, 4, 7]]': {
    ...{ m: '2', k: '1', length: '24', hermitian: '1', construction: 'group', group: '4*6' },
    ...{ kind: 'dual-containing', quantum: '1', dimension: '4', least: '7' },
  },
};

const { state, go, ringChange } = useState();
const draft = useDraft(() => {
  const { construction, kind, group, quantum, dimension, least, searchSeed } = state.value;
  return { construction, kind, group, quantum, dimension, least, searchSeed };
});
const hasGroup = computed(() => draft.construction === 'group');
const scope = computed(() =>
  hasGroup.value
    ? `${draft.kind === 'lcd' ? 'LCD' : draft.kind} G-invariant`
    : `self-dual ${draft.construction}`,
);

const asked = shallowRef<SearchRequest>();

async function search(isSample: boolean, changes: Partial<ExplorerState> = {}) {
  await ringChange.value;
  go({ ...draft, ...changes });
  const { construction, group, quantum, dimension, searchSeed: seed } = state.value;
  const kind = construction === 'group' ? state.value.kind : 'self-dual';
  const least = isSample ? '' : state.value.least.trim();
  asked.value = {
    ...searchOf(state.value),
    ...{ construction, kind, group, least, seed },
    quantum: quantum === '1',
    dimension: kind === 'self-dual' ? '' : dimension,
    limit: isSample || least ? LIMIT : undefined,
  };
}

function runExample(example: Partial<ExplorerState>) {
  const ring = { m: '1', modulus: '', twist: '', hermitian: '', weight: '', binary: '' };
  const usual = { kind: 'self-dual', quantum: '', least: '12', from: '', factor: '' };
  return search(false, { ...NO_CODE, ...ring, ...usual, ...example });
}
</script>

<template>
  <form
    class="card"
    aria-labelledby="search-title"
    autocapitalize="off"
    spellcheck="false"
    @submit.prevent="search(false)"
  >
    <div class="row">
      <h2 id="search-title">Search</h2>
      <span class="note">at random, beyond cyclic codes</span>
    </div>
    <div class="row examples">
      <span class="note">Try</span>
      <button
        v-for="(example, name) in EXAMPLES"
        :key="name"
        type="button"
        class="button"
        :aria-label="`Find a ${name} code`"
        @click="runExample(example)"
      >
        {{ name }}
      </button>
    </div>
    <select v-model="draft.construction" aria-label="Construction">
      <option value="group">G-invariant codes</option>
      <option v-for="form in CIRCULANTS" :key="form" :value="form">
        {{ FORMS[form].label }}, self-dual
      </option>
    </select>
    <div class="fields">
      <template v-if="hasGroup">
        <label>
          Kind
          <select v-model="draft.kind">
            <option
              v-for="(label, name) in KINDS"
              :key="name"
              :value="name === 'cyclic' ? 'linear' : name"
            >
              {{ label }}
            </option>
          </select>
        </label>
        <label title="auto, a cycle type such as 30+30+2, a name such as C9xS3, or generators">
          Group
          <input v-model="draft.group" type="text" placeholder="auto" />
        </label>
      </template>
      <label>
        Least distance
        <input v-model="draft.least" type="text" inputmode="numeric" placeholder="ever higher" />
      </label>
      <label>Seed <input v-model="draft.searchSeed" type="text" inputmode="numeric" /></label>
      <label v-if="hasGroup && draft.kind !== 'self-dual'">
        {{ draft.quantum ? 'Logical qudits' : 'Dimension' }}
        <input v-model="draft.dimension" type="text" inputmode="numeric" placeholder="any" />
      </label>
    </div>
    <p class="note">
      It draws {{ scope }} codes of length {{ state.length }} over the ring above. They need not be
      cyclic or in the family above, and none is proven best.
    </p>
    <div class="row">
      <label class="row">
        <input v-model="draft.quantum" type="checkbox" true-value="1" false-value="" />
        Quantum
      </label>
      <label v-if="state.m !== '1'" class="row">
        <input
          type="checkbox"
          :checked="state.binary === '1'"
          @change="go({ binary: state.binary ? '' : '1' })"
        />
        Over GF(2)
      </label>
      <span class="row last">
        <button type="button" class="button" @click="search(true)">Draw {{ LIMIT }}</button>
        <button type="submit" class="button">Find codes</button>
      </span>
    </div>
    <SearchRun v-if="asked" :asked />
  </form>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 8px;
}

.fields label {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  font-size: 13px;
}

.tool .examples .button {
  padding-inline: 6px;
}
</style>
