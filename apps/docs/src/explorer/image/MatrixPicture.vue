<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import type { Image } from '../../engine/image-tasks.js';
import AnswerStatus from '../running/AnswerStatus.vue';
import { useAnswer } from '../running/use-run.js';

/** A colour that shows on the light theme and on the dark one. */
const INK = [35, 147, 158];
const LARGEST_ENTRY = 20;

const { image } = defineProps<{ image: Image }>();
const picture = useAnswer('drawMatrix', () => image);
const canvas = useTemplateRef('canvas');

watchPostEffect(() => {
  if (!picture.value || !canvas.value) return;
  const { width, height, shades } = picture.value;
  const pixels = new ImageData(width, height);
  shades.forEach((shade, at) => {
    pixels.data.set(INK, 4 * at);
    pixels.data[4 * at + 3] = shade;
  });
  canvas.value.getContext('2d')?.putImageData(pixels, 0, 0);
});

const caption = computed(() => {
  const block = picture.value?.block ?? 1;
  const size = `${image.dimension} × ${image.length}`;
  if (block > 1) return `${size}. A dot is the share of nonzero entries in ${block} × ${block}.`;
  if (image.m === 1) return `${size}. A filled square is a 1.`;
  return `${size}. Zero is blank, and a larger bit pattern is stronger.`;
});
</script>

<template>
  <div class="stack">
    <h3>Generator matrix</h3>
    <AnswerStatus :answer="picture" doing="Building the matrix" />
    <template v-if="picture.value">
      <canvas
        ref="canvas"
        role="img"
        aria-label="The generator matrix"
        :width="picture.value.width"
        :height="picture.value.height"
        :class="{ enlarged: picture.value.width <= 300 }"
        :style="{ maxWidth: `${picture.value.width * LARGEST_ENTRY}px` }"
      />
      <p class="note">{{ caption }}</p>
    </template>
  </div>
</template>

<style scoped>
canvas {
  width: 100%;
  min-height: 4px;
  background: var(--vp-c-bg-soft);
}

.enlarged {
  image-rendering: pixelated;
}
</style>
