<script setup lang="ts">
import BigNumber from '../../display/BigNumber.vue';
import type { Image } from '../../engine/image-tasks.js';
import RunControl from '../running/RunControl.vue';
import { useRun } from '../running/use-run.js';

/** For words of up to this many bits the group is found quickly, so the run starts automatically. */
const MAX_AUTOMATIC_BITS = 72;

const { image } = defineProps<{ image: Image }>();
const run = useRun('findGroupOrder', () => image);
if (image.length * image.m <= MAX_AUTOMATIC_BITS) run.start();
</script>

<template>
  <div class="stack tight">
    <RunControl title="Automorphism group" subject="the group" :run>
      <output aria-label="Automorphism group">
        <template v-if="run.value">order <BigNumber :digits="run.value" /></template>
        <template v-else-if="run.status === 'idle'">not computed</template>
        <template v-else-if="run.status === 'ended' && !run.fault"
          >cancelled, so the order is not known</template
        >
      </output>
    </RunControl>
    <p v-if="run.value" class="note">The permutations of coordinates that preserve the code.</p>
  </div>
</template>
