<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import BigNumber from '../../display/BigNumber.vue';
import type { SearchRequest } from '../../engine/requests.js';
import AnswerStatus from '../running/AnswerStatus.vue';
import CodeList from './CodeList.vue';
import { FAMILY_LABELS } from './labels.js';
import SearchRun from './SearchRun.vue';
import { ringOf, searchOf } from '../state/state.js';
import { useAnswer } from '../running/use-run.js';
import { useState } from '../state/use-state.js';

const { state, go, ringChange } = useState();
const counts = useAnswer('countFamilies', () => ringOf(state.value));
const countOf = (family: string) => counts.value?.find(({ name }) => name === family);
const chosen = computed(() => countOf(state.value.family));

const isQuantum = ref(false);
const asked = shallowRef<SearchRequest>();
async function findBest() {
  await ringChange.value;
  asked.value = { ...searchOf(state.value), quantum: isQuantum.value };
}
</script>

<template>
  <section class="card" aria-labelledby="family-title">
    <div class="row">
      <h2 id="family-title">Families</h2>
      <span class="note">of {{ state.twist ? 'constacyclic' : 'cyclic' }} codes</span>
    </div>
    <div role="radiogroup" aria-labelledby="family-title">
      <div
        v-for="(label, family) in FAMILY_LABELS"
        :key="family"
        class="family"
        :class="{ chosen: state.family === family }"
      >
        <label class="row">
          <input
            type="radio"
            name="family"
            :checked="state.family === family"
            :aria-describedby="`size-${family}`"
            @change="go({ family, from: '', index: '' })"
          />
          {{ label }}
        </label>
        <span :id="`size-${family}`" class="number">
          <template v-if="!counts.value">…</template>
          <span v-else-if="countOf(family)?.isUndefined" class="note">not for this twist</span>
          <span v-else-if="countOf(family)?.refusal" class="note">past the limit</span>
          <BigNumber v-else :digits="countOf(family)?.size ?? ''" />
        </span>
      </div>
    </div>
    <AnswerStatus v-if="!counts.value" :answer="counts" doing="Counting" />
    <p v-else-if="chosen?.refusal" class="notice" role="status">{{ chosen.refusal }}</p>
    <p v-else-if="chosen?.size === '0'" class="notice" role="status">
      This family is empty: there is no {{ state.family }} code of length {{ state.length }} for k =
      {{ state.k }}.
    </p>
    <div v-else class="row">
      <button type="button" class="button" @click="findBest">Find the best</button>
      <label class="row"><input v-model="isQuantum" type="checkbox" /> by quantum distance</label>
    </div>
    <template v-if="asked">
      <h3>
        The best {{ asked.kind === 'lcd' ? 'LCD' : asked.kind }} codes of length
        {{ asked.ring.length }}
      </h3>
      <SearchRun :asked />
    </template>
    <CodeList
      v-if="counts.value && !chosen?.refusal && chosen?.size !== '0'"
      :size="chosen?.size"
    />
  </section>
</template>

<style scoped>
.family {
  display: flex;
  align-items: baseline;
  gap: 8px;
  padding: 4px 8px;
  border-radius: 6px;
  font-variant-numeric: tabular-nums;
}

.family label {
  flex: 1 0 auto;
  align-self: start;
  cursor: pointer;
}
</style>
