<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { describeTiming } from '../../display/numbers.js';
import FaultNotice from './FaultNotice.vue';
import type { Run } from './use-run.js';

/** A run that was cancelled may have a value, which is partial. */
const { run, isPartial } = defineProps<{
  title: string;
  subject: string;
  run: Run;
  isPartial?: boolean;
}>();

const isComplete = computed(() => !!run.fault || (!!run.value && !isPartial));
const share = computed(() => {
  const { elapsed = 0, remaining = null } = run.progress ?? {};
  return remaining === null ? 0 : elapsed / (elapsed + remaining);
});

// The button goes when the work is done, and the keyboard focus must not be lost with it.
const heading = useTemplateRef('heading');
const button = useTemplateRef('button');
watch(isComplete, () => {
  if (document.activeElement === button.value) heading.value?.focus({ preventScroll: true });
});
</script>

<template>
  <div class="row spread">
    <div class="row">
      <h3 ref="heading" tabindex="-1">{{ title }}</h3>
      <slot />
    </div>
    <button
      v-if="!isComplete"
      ref="button"
      type="button"
      class="button"
      :aria-label="`${run.isBusy ? 'Cancel' : 'Compute'} ${subject}`"
      :aria-disabled="run.status === 'cancelling'"
      @click="run.toggle()"
    >
      {{ run.isBusy ? 'Cancel' : 'Compute' }}
    </button>
  </div>
  <div v-if="run.isBusy">
    <progress :value="share" :aria-label="`Progress of ${subject}`" />
    <p class="note">{{ run.progress ? describeTiming(run.progress) : 'Starting…' }}</p>
  </div>
  <FaultNotice v-if="run.fault" :fault="run.fault" />
</template>
