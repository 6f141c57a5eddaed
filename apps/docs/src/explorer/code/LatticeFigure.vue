<script setup lang="ts">
import { computed } from 'vue';
import BigNumber from '../../display/BigNumber.vue';
import MathText from '../../display/MathText.vue';
import type { TaskValue } from '../../engine/tasks.js';
import HasseDiagram from './HasseDiagram.vue';
import ShapeMap from './ShapeMap.vue';

const { lattice } = defineProps<{ lattice: TaskValue<'describeLattice'> }>();
const drawing = computed(() => lattice.drawing);
const shortened = computed(() => drawing.value.nodes.filter(({ name, label }) => name !== label));
</script>

<template>
  <section class="stack divided" aria-label="Lattice">
    <h3>
      The <BigNumber v-if="drawing.idealCount" :digits="drawing.idealCount" /> ideals at f<sub>{{
        lattice.position + 1
      }}</sub>
      =
      <MathText :text="lattice.factor" :most="80" />
    </h3>
    <div class="figures">
      <HasseDiagram :drawing />
      <ShapeMap v-if="!drawing.complete && drawing.form.z" :drawing />
    </div>
    <div class="note">
      <p v-for="{ label, name } in shortened" :key="name">
        <MathText :text="label" /> is <MathText :text="name" :most="120" />
      </p>
      <p>
        A line runs down from an ideal to one inside it.
        <template v-if="!drawing.nodes[0].shape">
          In this ring the ideals have no short list of forms, so only ⟨1⟩, ⟨0⟩ and the marked ones
          are drawn.
        </template>
        <template v-else-if="!drawing.complete">
          This lattice is too large to draw whole, so the ideals between these are left out.
        </template>
        <template v-if="drawing.nodes.some(({ group }) => group)">
          A dashed box holds the other ideals of one form.
        </template>
        <template v-if="drawing.edges.some(({ holds }) => holds === 'for some')">
          A solid line holds for every ideal in a box, and a dashed line only for some.
        </template>
        <template v-if="lattice.partner !== lattice.position">
          The dual’s component here is fixed by the code’s at the reciprocal factor f<sub>{{
            lattice.partner + 1
          }}</sub
          >.
        </template>
      </p>
    </div>
  </section>
</template>

<style scoped>
.figures {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 16px;
}

.figures > * {
  flex: 1 1 300px;
  min-width: 0;
}
</style>
