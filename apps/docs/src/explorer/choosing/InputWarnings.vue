<script setup lang="ts">
// Warnings about ambiguous input, each with links that choose a reading.
import type { InputWarning } from '@chainring/hull';
import { computed } from 'vue';
import { typedCode, type ExplorerState } from '../state/state.js';
import { useState } from '../state/use-state.js';

defineProps<{ warnings: readonly InputWarning[] }>();
const { state, linkTo } = useState();

type Remedies = Partial<Record<InputWarning['kind'], Record<string, Partial<ExplorerState>>>>;

const remedies = computed<Remedies>(() => ({
  integers: {
    'Read integers as bit patterns': { integers: 'bits' },
    'Read them modulo 2': { integers: 'mod-2' },
  },
  coefficients: { 'Read as coefficients': typedCode('coefficients', state.value.generators) },
  'check-matrix': { 'Read as a check matrix': { form: 'check-matrix' } },
  labels: { 'Leave out the labels': { labels: '1' }, 'They are entries': { labels: '0' } },
}));
</script>

<template>
  <div v-for="{ kind, message } in warnings" :key="message" class="notice warning" role="alert">
    <p><b>Warning:</b> {{ message }}</p>
    <p v-if="kind === 'field'">The field is set by m, under Ring.</p>
    <p v-else class="row remedies">
      <a v-for="(changes, label) in remedies[kind]" :key="label" :href="linkTo(changes)">
        {{ label }}
      </a>
    </p>
  </div>
</template>

<style scoped>
.warning {
  background: var(--vp-c-warning-soft);
}

.remedies {
  column-gap: 20px;
}
</style>
