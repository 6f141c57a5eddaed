<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { CodeSummary } from '../../engine/code-tasks.js';
import type { Image } from '../../engine/image-tasks.js';
import DistanceRun from './DistanceRun.vue';
import GroupRun from './GroupRun.vue';
import MatrixPicture from './MatrixPicture.vue';
import { useState } from '../state/use-state.js';
import WeightRun from './WeightRun.vue';

const { summary, image } = defineProps<{ summary: CodeSummary; image: Image }>();
const { go } = useState();

const title = computed(() => (summary.overRing ? 'Gray image' : 'Linear code'));

/** A new key discards the runs of the last image, so that no result can stand beside another. */
const key = computed(() => JSON.stringify(image));

const distance = ref<number>();
watch(key, () => (distance.value = undefined));
const headline = computed(
  () => `[${image.length}, ${image.dimension}${distance.value ? `, ${distance.value}` : ''}]`,
);
</script>

<template>
  <section class="card" :aria-label="title">
    <div class="row spread">
      <h2>
        {{ title }} <span class="parameters">{{ headline }}</span> over GF({{ 2 ** image.m }})
      </h2>
      <label v-if="summary.binaryImage" class="row">
        <input
          type="checkbox"
          :checked="image.binary"
          @change="go({ binary: image.binary ? '' : '1' })"
        />
        Binary image [{{ summary.binaryImage.length }}, {{ summary.binaryImage.dimension }}]
      </label>
    </div>
    <p v-if="image.dimension === 0" class="notice">
      This is the zero code. Its only word is 0, so it has no minimum distance, and its generator
      matrix has no rows.
    </p>
    <div v-else :key class="stack">
      <DistanceRun :image :is-image="summary.overRing !== null" @proven="distance = $event" />
      <GroupRun :image />
      <div class="figures divided">
        <MatrixPicture :image />
        <WeightRun :image :is-self-dual="!!summary.overRing?.families.includes('self-dual')" />
      </div>
    </div>
  </section>
</template>

<style scoped>
.parameters {
  margin: 0 4px;
  color: var(--vp-c-brand-1);
  font-size: 22px;
  white-space: nowrap;
}

.figures {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr));
  gap: 16px 28px;
}
</style>
