<script setup lang="ts">
import MathText from '../../display/MathText.vue';
import type { TaskValue } from '../../engine/tasks.js';
import FactorList from './FactorList.vue';
import FaultNotice from '../running/FaultNotice.vue';
import { ringOf } from '../state/state.js';
import type { Run } from '../running/use-run.js';
import { useDraft, useState } from '../state/use-state.js';

defineProps<{ ring: Run<TaskValue<'describeRing'>> }>();
const { state, go } = useState();
const draft = useDraft(() => ringOf(state.value));

function apply() {
  if (JSON.stringify(draft) === JSON.stringify(ringOf(state.value))) return;
  // A modulus has the degree m, so it goes with the m that it was for.
  const isOutdated = draft.m !== state.value.m && draft.modulus === state.value.modulus;
  if (isOutdated) draft.modulus = '';
  if (Number(draft.m) % 2 === 1) draft.hermitian = '';
  // Rows stay, since a user may well type them first and set their ring afterwards.
  go({ ...draft, from: '', index: '', generators: '', factor: '' });
}
</script>

<template>
  <section class="card" aria-labelledby="ring-title">
    <h2 id="ring-title">Ring</h2>
    <!-- A text field reports a change on Enter and on leaving it, and so needs no button. -->
    <form class="fields" autocapitalize="off" spellcheck="false" @change="apply" @submit.prevent>
      <label>m <input v-model="draft.m" type="text" inputmode="numeric" /></label>
      <label>k <input v-model="draft.k" type="text" inputmode="numeric" /></label>
      <label>Length <input v-model="draft.length" type="text" inputmode="numeric" /></label>
      <label v-if="state.m !== '1' || state.modulus" class="wide">
        Modulus
        <input v-model="draft.modulus" type="text" :placeholder="ring.value?.modulus ?? ''" />
      </label>
      <label class="twist">Twist <input v-model="draft.twist" type="text" placeholder="1" /></label>
      <label v-if="Number(state.m) % 2 === 0 || state.hermitian">
        <input v-model="draft.hermitian" type="checkbox" true-value="1" false-value="" />
        Hermitian
      </label>
    </form>
    <FaultNotice
      v-if="ring.fault"
      :fault="ring.fault"
      :source="state.twist ? undefined : state.modulus"
    />
    <template v-else>
      <p v-if="ring.value">Ideals of <MathText :text="ring.value.name" /></p>
      <p v-else class="note" role="status">Opening…</p>
      <FactorList />
    </template>
  </section>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 1fr 1fr 2fr;
  gap: 8px;
}

label {
  display: flex;
  align-items: center;
  gap: 6px;
  min-width: 0;
}

input[type='text'] {
  width: 100%;
}

.twist {
  grid-column: 1 / 3;
}

.wide {
  grid-column: 1 / -1;
}
</style>
